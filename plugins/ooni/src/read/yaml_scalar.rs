//! What an unquoted YAML scalar means.
//!
//! This is YAML 1.2's core schema, so `NO` is Norway. PyYAML, which wrote OONI's reports, leaves
//! strings such as `089` and `12e45678` unquoted, and no writer spells a number so: they stay text.

use serde_json::Value;

/// The scalar as JSON, or `None` for a number that is not finite.
pub fn to_json(text: &str) -> Option<String> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    Some(match text {
        "" | "~" | "null" | "Null" | "NULL" => "null".into(),
        "true" | "True" | "TRUE" => "true".into(),
        "false" | "False" | "FALSE" => "false".into(),
        ".nan" | ".NaN" | ".NAN" => return None,
        _ if matches!(unsigned, ".inf" | ".Inf" | ".INF") => return None,
        _ => number(text, unsigned).unwrap_or_else(|| Value::from(text).to_string()),
    })
}

fn number(text: &str, unsigned: &str) -> Option<String> {
    if let Some(digits) = text.strip_prefix("0x").filter(|digits| !digits.starts_with('+')) {
        return u64::from_str_radix(digits, 16).ok().map(|number| number.to_string());
    }
    let is_decimal = match unsigned.as_bytes() {
        [b'0', b'0'..=b'9', ..] => false,
        [first, ..] => first.is_ascii_digit() || *first == b'.',
        [] => false,
    };
    let number = text.parse::<f64>().ok().filter(|number| is_decimal && number.is_finite())?;
    // An integer keeps all its digits.
    let is_integer = unsigned.bytes().all(|byte| byte.is_ascii_digit());
    Some(if is_integer {
        text.trim_start_matches('+').into()
    } else {
        Value::from(number).to_string()
    })
}
