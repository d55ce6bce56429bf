//! The texts and times of generated messages.

use arbitrary::{Result, Unstructured};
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
/// Each is on an edge of the text that a time is hashed as.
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
pub fn text(entropy: &mut Unstructured) -> Result<Value> {
    if entropy.int_in_range(0..=4)? < 4 {
        return Ok(json!(entropy.choose(&TEXTS)?));
    }
    // A short pattern leaves entropy for the rest of the story.
    let (length, pattern): (_, [u8; 3]) =
        (*entropy.choose(&[1, 2, 3, 8, 130, 300])?, entropy.arbitrary()?);
    let bytes = Vec::from_iter(pattern.into_iter().cycle().take(length));
    Ok(json!({"hex": base16ct::lower::encode_string(&bytes)}))
}

/// The adverbs of an Activity, which often leave its time as usual.
pub fn time(entropy: &mut Unstructured) -> Result<Value> {
    let seconds = match entropy.int_in_range(0..=23)? {
        0..=15 => return Ok(json!({})),
        16..=20 => json!(entropy.choose(&TIMES)?),
        21 => json!(f64::from(entropy.arbitrary::<u32>()?) / 1e9),
        22 => json!(entropy.choose(&["NaN", "Infinity"])?),
        _ => json!(Some(f64::from_bits(entropy.arbitrary()?)).filter(|it| it.is_finite())),
    };
    Ok(json!({"elapsed": seconds}))
}
