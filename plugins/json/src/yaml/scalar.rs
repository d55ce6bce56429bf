//! What an unquoted YAML scalar means, which depends on the library that wrote it.

use serde_json::Value;

/// The ways to read an unquoted scalar.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scalars {
    /// YAML 1.1 as PyYAML reads it: `1e3` is text and `yes` is true.
    /// The one exception is `NO`, which stays Norway. PyYAML never writes false that way.
    PyYaml,
    /// YAML 1.2's core schema: `1e3` is a number and `yes` is text.
    Core,
    /// The same, but `089`, `0o17` and `1e999` are text.
    Unpadded,
}

/// The scalar as JSON, or `None` for a number that is not finite.
pub fn to_json(text: &str, scalars: Scalars) -> Option<String> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let is_pyyaml = scalars == Scalars::PyYaml;
    let json = match text {
        "" | "~" | "null" | "Null" | "NULL" => Some("null".into()),
        "true" | "True" | "TRUE" => Some("true".into()),
        "false" | "False" | "FALSE" => Some("false".into()),
        "yes" | "Yes" | "YES" | "on" | "On" | "ON" if is_pyyaml => Some("true".into()),
        "no" | "No" | "off" | "Off" | "OFF" if is_pyyaml => Some("false".into()),
        ".nan" | ".NaN" | ".NAN" => return None,
        _ if matches!(unsigned, ".inf" | ".Inf" | ".INF") => return None,
        _ if is_pyyaml => pyyaml_number(text, unsigned),
        _ if scalars == Scalars::Unpadded => unpadded_number(text, unsigned),
        _ => core_number(text, unsigned),
    };
    Some(match json {
        Some(json) if text.starts_with('-') => format!("-{json}"),
        json => json.unwrap_or_else(|| Value::from(text).to_string()),
    })
}

/// A scalar with the tag of a null, a boolean or a number, in any spelling, if it fits the tag.
pub fn tagged(text: &str, tag: &str, scalars: Scalars) -> Option<Option<String>> {
    let fits = |json: &Option<String>| match (tag, json.as_deref()) {
        ("null", Some("null")) | ("bool", Some("true" | "false")) | ("float", None) => true,
        ("int", Some(json)) => json.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-'),
        ("float", Some(json)) => json.parse::<f64>().is_ok(),
        _ => false,
    };
    let read = |scalars| to_json(&text.to_ascii_lowercase(), scalars);
    [scalars, Scalars::PyYaml, Scalars::Unpadded].map(read).into_iter().find(fits)
}

/// The magnitude of a number as JSON. An integer keeps all its digits.
fn core_number(text: &str, unsigned: &str) -> Option<String> {
    match (text.as_bytes(), unsigned.as_bytes()) {
        ([b'0', b'o', ..], _) => integer(&text[2..], 8).map(|number| number.to_string()),
        ([b'0', b'x', ..], _) => unpadded_number(text, unsigned),
        (_, digits @ [_, ..]) if digits.iter().all(u8::is_ascii_digit) => {
            let zeros = unsigned.len() - unsigned.trim_start_matches('0').len();
            Some(unsigned[zeros.min(unsigned.len() - 1)..].into())
        }
        // One that is too large stays a number, for the reader of the JSON to object to.
        (_, [b'0'..=b'9' | b'.', ..]) => {
            float(unsigned).or_else(|| unsigned.parse::<f64>().ok().map(|_| "1e999".into()))
        }
        _ => None,
    }
}

fn unpadded_number(text: &str, unsigned: &str) -> Option<String> {
    match (text.as_bytes(), unsigned.as_bytes()) {
        ([b'0', b'x', ..], _) => integer(&text[2..], 16).map(|number| number.to_string()),
        (_, [b'0', b'0'..=b'9', ..]) => None,
        (_, digits @ [_, ..]) if digits.iter().all(u8::is_ascii_digit) => Some(unsigned.into()),
        (_, [b'0'..=b'9' | b'.', ..]) => float(unsigned),
        _ => None,
    }
}

/// The same in YAML 1.1, which also has the bases 2, 8 and 60, and `_` between digits.
fn pyyaml_number(text: &str, unsigned: &str) -> Option<String> {
    let bare = |part: &str| part.replace('_', "");
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_');
    let number = match (text.as_bytes(), unsigned.as_bytes(), unsigned.split_once('.')) {
        ([b'.', b'0'..=b'9', ..], _, Some((whole, rest)))
        | (_, [b'0'..=b'9', ..], Some((whole, rest))) => {
            let (fraction, exponent) = rest.split_at(rest.find(['e', 'E']).unwrap_or(rest.len()));
            let whole = match exponent.as_bytes() {
                [] if whole.contains(':') => &base_60(whole)?.to_string(),
                [] | [_, b'+' | b'-', ..] => whole,
                _ => return None,
            };
            (is_digits(whole) && is_digits(fraction)).then_some(())?;
            return float(&format!("{}.{}{exponent}", bare(whole), bare(fraction)));
        }
        (_, [b'0', b'x', ..], _) => integer(&bare(&unsigned[2..]), 16),
        (_, [b'0', b'b', ..], _) => integer(&bare(&unsigned[2..]), 2),
        (_, [b'0', ..], _) => integer(&bare(unsigned), 8),
        (_, [b'1'..=b'9', ..], _) if is_digits(unsigned) => return Some(bare(unsigned)),
        (_, [b'1'..=b'9', ..], _) => base_60(unsigned),
        _ => None,
    };
    number.map(|number| number.to_string())
}

fn base_60(text: &str) -> Option<u128> {
    let (first, rest) = text.split_once(':')?;
    rest.split(':').try_fold(integer(&first.replace('_', ""), 10)?, |number, part| {
        let digit = integer(part, 10).filter(|digit| *digit < 60 && part.len() <= 2)?;
        number.checked_mul(60)?.checked_add(digit)
    })
}

fn integer(digits: &str, base: u32) -> Option<u128> {
    u128::from_str_radix(digits, base).ok().filter(|_| !digits.starts_with('+'))
}

fn float(text: &str) -> Option<String> {
    let number = text.parse::<f64>().ok().filter(|number| number.is_finite())?;
    Some(Value::from(number).to_string())
}
