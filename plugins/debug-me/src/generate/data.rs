//! The texts and times of generated messages.

use conform_sdk::generate::Dice;
use serde_json::{Value, json};

const TEXTS: [&str; 13] = [
    "y",
    "$ ",
    "ls\r",
    "\r\n",
    "ok\r\n$ ",
    "\u{1b}[2J",
    "\u{0}\u{7f}",
    "\"\\/",
    "é☃𝄞",
    "\u{2028}\u{fffd}",
    "\u{feff}e\u{301}",
    " \t ",
    "",
];
/// Edge cases of the text that a time is hashed as.
const TIMES: [f64; 16] = [
    0.0,
    1.0,
    120.0,
    0.1,
    0.09999999999999999,
    0.01,
    1e-9,
    9999999.0,
    9999999.999999998,
    1e7,
    12345678.9,
    -1.5,
    -0.01,
    5e-324,
    1e23,
    2.9802322387695312e-8,
];

/// The data of a step.
pub fn text(dice: &mut Dice) -> Value {
    if dice.between(0..=4) < 4 {
        return json!(dice.pick(&TEXTS));
    }
    // A short pattern leaves entropy for the rest of the session.
    let (length, pattern): (_, [u8; 3]) = (dice.pick(&[1, 2, 3, 8, 130, 300]), dice.bytes());
    let bytes = Vec::from_iter(pattern.into_iter().cycle().take(length));
    json!({"hex": base16ct::lower::encode_string(&bytes)})
}

/// Overrides for an Activity's elapsed time. Often there are none.
pub fn time(dice: &mut Dice) -> Value {
    let seconds = match dice.between(0..=23) {
        0..=15 => return json!({}),
        16..=20 => json!(dice.pick(&TIMES)),
        21 => json!(f64::from(dice.any::<u32>()) / 1e9),
        22 => json!(dice.pick(&["NaN", "Infinity"])),
        _ => json!(Some(f64::from_bits(dice.any())).filter(|it| it.is_finite())),
    };
    json!({"elapsed": seconds})
}
