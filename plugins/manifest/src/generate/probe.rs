//! Expressions that try operators on the values which implementations most often disagree about.
//!
//! A given mistake may show with only one operator and one pair of values. There are thousands of
//! those, so one expression tries dozens. Shrinking isolates the one that fails.

use super::dice::Dice;
use crate::condition::{REGISTERS, Registers, Token};

/// The limits of narrower number types, and leading zeros that could be misread as octal.
pub const EDGES: [&str; 16] = [
    "10",
    "010",
    "0077",
    "09",
    "255",
    "256",
    "32768",
    "65535",
    "65536",
    "16777217",
    "2147483647",
    "2147483648",
    "4294967296",
    "9007199254740991",
    "9007199254740992",
    "000000000000000000000012",
];

/// Values that no literal can have. `1,!` is a zero that may be divided by without a warning.
pub const COMPUTED: [&str; 13] = [
    "0,1,!,/",                 // NaN
    "0,1,-",                   // negative
    "0,7,-,2,/",               // a negative fraction
    "1,2,/",                   // between 0 and 1
    "1,3,/",                   // inexact
    "1,1,!,/",                 // Infinity
    "0,1,-,1,!,/",             // -Infinity
    "0,1,-,0,*",               // -0
    "1,9007199254740992,/",    // too small for any tolerance
    "9007199254740992,1,/",    // the same, where operands are taken in the wrong order
    "1,1099511627776,/,1,+",   // just over 1
    "4294967296,4294967297,*", // past 64 bits
    "1,!",                     // a truth value
];

const ARITHMETIC: [&str; 4] = ["/", "*", "+", "-"];
const TESTS: [&str; 5] = ["=", "<", ">", "&", "|"];

/// The most pairs of values in one expression, which keeps it quick to shrink.
const MOST_PAIRS: usize = 20;

/// An expression that counts the true probes, over as many pairs of values as the entropy allows.
pub fn sum_of_probes(registers: &Registers, dice: &mut Dice<'_>) -> String {
    let index = dice.up_to(REGISTERS - 1);
    let first = format!("_{index},{},=", registers[index]);
    let pairs = (0..MOST_PAIRS).map_while(|_| (!dice.is_spent()).then(|| probes(dice)));
    pairs.flatten().fold(first, |sum, probe| sum + "," + &probe + ",+")
}

/// `left` and `right` under `operator`, avoiding the warning for a literal divisor of 0.
pub fn applied(left: &str, right: &str, operator: &str, dice: &mut Dice<'_>) -> String {
    let by_zero = operator == "/" && Token::parse(right) == Some(Token::Literal(0.0));
    let right = if by_zero && !dice.warns_one_in(1) { "1,!" } else { right };
    format!("{left},{right},{operator}")
}

/// Arithmetic that shows any difference in rounding.
pub fn rounding(dice: &mut Dice<'_>) -> String {
    let [left, right] = [(); 2].map(|()| match dice.one_in(2) {
        true => dice.pick(&EDGES).into(),
        false => (1 + dice.up_to(254)).to_string(),
    });
    let operator = if dice.one_in(2) { dice.pick(&ARITHMETIC) } else { "/" };
    format!("{left},{right},{operator}")
}

/// Probes, which are expressions worth 0 or 1: one pair of values under each operator of a kind.
fn probes(dice: &mut Dice<'_>) -> Vec<String> {
    let left = value(dice);
    let right = if dice.one_in(5) { left } else { value(dice) };
    if dice.one_in(2) {
        let tests = TESTS.map(|operator| format!("{left},{right},{operator}"));
        return tests.into_iter().chain([format!("{left},!")]).collect();
    }
    let view = dice.up_to(3);
    let results = ARITHMETIC.map(|operator| applied(left, right, operator, dice));
    let observe = |result: String| match view {
        0 => format!("{result},{left},="),
        1 => format!("{result},!"),
        2 => format!("{result},0,>"),
        // This tells 0 from -0.
        _ => format!("1,{result},/,0,>"),
    };
    results.map(observe).into()
}

fn value(dice: &mut Dice<'_>) -> &'static str {
    if dice.warns_one_in(4) {
        return dice.pick(&["_5", "_9"]);
    }
    match dice.up_to(7) {
        0 | 1 => dice.pick(&["1", "0", "0", "2"]),
        2 => dice.pick(&EDGES),
        _ => dice.pick(&COMPUTED),
    }
}
