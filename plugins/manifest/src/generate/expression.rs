//! Expressions, valid and broken.

use conform_sdk::rule;

use super::dice::Dice;
use super::probe::{self, COMPUTED, EDGES, applied};
use crate::condition::{Registers, STACK_LIMIT};

const OPERATORS: [&str; 9] = ["-", "/", "<", ">", "=", "&", "|", "+", "*"];

/// A valid expression for `eval`. Its value is compared, so it is chosen to expose wrong values.
pub fn to_evaluate(registers: &Registers, dice: &mut Dice<'_>) -> String {
    let text = match dice.up_to(5) {
        0 | 1 => return valid(dice),
        2 => probe::rounding(dice),
        _ => probe::sum_of_probes(registers, dice),
    };
    if dice.warns_one_in(3) { format!("7,{text}") } else { text }
}

pub fn valid(dice: &mut Dice<'_>) -> String {
    let text = match dice.up_to(19) {
        18 => {
            let any = 1 + dice.up_to(STACK_LIMIT - 1);
            let depth = dice.pick(&[STACK_LIMIT, any]);
            stacked(depth, dice)
        }
        19 => chained(dice),
        _ => small(dice),
    };
    let has_room = text.len() < STACK_LIMIT;
    if has_room && dice.warns_one_in(3) { format!("{},{text}", operand(dice)) } else { text }
}

/// An expression whose only error is `rule`, if that is a rule of expressions.
pub fn breaking(rule: &str, dice: &mut Dice<'_>) -> Option<String> {
    let operands: &[&str] = match rule {
        rule!("manifest.condition.empty-token") => return Some(with_empty_token(dice)),
        rule!("manifest.condition.operator-syntax") => return Some(with_long_operator(dice)),
        rule!("manifest.condition.stack-underflow") => return Some(underflowing(dice)),
        rule!("manifest.condition.stack-depth") => {
            let depth = STACK_LIMIT + dice.pick(&[1, 1, 2, 50]);
            return Some(stacked(depth, dice));
        }
        rule!("manifest.condition.unknown-token") if dice.one_in(2) => {
            let operator = dice.in_turn(&["%", "^", "~", "?", " +", "and", "x", "\u{2212}", "\\"]);
            return Some(embedded(
                &format!("{},{},{operator}", operand(dice), operand(dice)),
                dice,
            ));
        }
        rule!("manifest.condition.unknown-token") => &[
            "x", " 1", "\t1", ".5", "(1)", "$1", "r1", "true", "NaN", "Infinity", "\u{FF11}",
            "\u{663}", "\u{B2}", " _1",
        ],
        rule!("manifest.condition.literal-syntax") => {
            &["1x", "1.5", "1.0", "1.", "1e3", "0x10", "0b1", "1_0", "1 ", "1 2", "1;2", "1\u{663}"]
        }
        rule!("manifest.condition.register-syntax") => {
            &["_", "_10", "_01", "_00", "_1x", "_x", "_-1", "_+1", "__1", "_ 1", "_1 ", "_\u{661}"]
        }
        _ => return None,
    };
    Some(embedded(dice.in_turn(operands), dice))
}

fn small(dice: &mut Dice<'_>) -> String {
    let height = dice.pick(&[0, 1, 1, 1, 2, 2, 3, 5]);
    tree(height, dice)
}

fn tree(height: usize, dice: &mut Dice<'_>) -> String {
    if height == 0 {
        return if dice.one_in(5) { dice.pick(&COMPUTED).into() } else { operand(dice) };
    }
    let left = tree(height - 1, dice);
    if dice.one_in(8) {
        return format!("{left},!");
    }
    // Equal operands tell `<` from `<=`.
    let right = if dice.one_in(5) { left.clone() } else { tree(dice.up_to(height - 1), dice) };
    combined(&left, &right, dice)
}

fn combined(left: &str, right: &str, dice: &mut Dice<'_>) -> String {
    let operator = dice.pick(&OPERATORS);
    applied(left, right, operator, dice)
}

fn operand(dice: &mut Dice<'_>) -> String {
    if dice.warns_one_in(8) {
        let endless = "9".repeat(320);
        let suspect = ["_5", "_9", "9007199254740993", "18446744073709551616", &endless];
        return dice.pick(&suspect).into();
    }
    match dice.up_to(7) {
        0..=2 => dice.pick(&["1", "0", "2", "3", "4", "7"]).into(),
        3..=5 => format!("_{}", dice.up_to(4)),
        6 => dice.pick(&EDGES).into(),
        _ => dice.up_to(999).to_string(),
    }
}

/// Pushes `depth` values before the first operator.
fn stacked(depth: usize, dice: &mut Dice<'_>) -> String {
    let (operand, operator) = (dice.pick(&["1", "2", "_1"]), dice.pick(&["+", "-", "|"]));
    [vec![operand; depth], vec![operator; depth - 1]].concat().join(",")
}

/// More operands than the stack holds, though only two at a time.
fn chained(dice: &mut Dice<'_>) -> String {
    format!("1{}", format!(",{},+", dice.pick(&["1", "_0"])).repeat(STACK_LIMIT + dice.up_to(50)))
}

/// Puts `part`, which stands for one value, anywhere in a larger expression.
fn embedded(part: &str, dice: &mut Dice<'_>) -> String {
    let mut text = part.to_owned();
    for _ in 0..dice.up_to(2) {
        let other = tree(dice.up_to(1), dice);
        let (left, right) = if dice.one_in(2) { (&text, &other) } else { (&other, &text) };
        text = combined(left, right, dice);
    }
    text
}

fn with_empty_token(dice: &mut Dice<'_>) -> String {
    match dice.up_to(4) {
        0 => String::new(),
        1 => format!("{},", small(dice)),
        2 => format!(",{}", small(dice)),
        3 => embedded(&format!("{},,{},+", operand(dice), operand(dice)), dice),
        // Balanced for a reader that takes the empty token for 0.
        _ => embedded(&format!("{},,+", operand(dice)), dice),
    }
}

fn with_long_operator(dice: &mut Dice<'_>) -> String {
    let part = match dice.up_to(2) {
        0 | 1 => {
            let spellings =
                ["<=", ">=", "==", "!=", "<>", "&&", "||", "**", "//", "+-", "+ ", "-5"];
            let operator = dice.in_turn(&spellings);
            format!("{},{},{operator}", operand(dice), operand(dice))
        }
        _ => dice.in_turn(&["-5", "+5", "-5", "+5", "-0", "-_1", "!1", "1,!!"]).into(),
    };
    embedded(&part, dice)
}

fn underflowing(dice: &mut Dice<'_>) -> String {
    // A lone `-` may be taken for a sign.
    let operator = if dice.one_in(4) { "-" } else { dice.pick(&OPERATORS) };
    match dice.up_to(5) {
        0 => operator.into(),
        1 => "!".into(),
        2 => format!("{},{operator}", small(dice)),
        // These leave one value, so only a reader that tracks the stack sees the fault.
        3 => format!("{},{operator},{}", small(dice), small(dice)),
        4 => format!("{operator},{},{}", small(dice), small(dice)),
        _ => format!("!,{}", small(dice)),
    }
}
