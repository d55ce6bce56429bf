//! The `format`s of the schemas: what a pattern cannot say exactly, or not fast enough.

use conform_json::FormatCheck;
use fearless_simd::{Level, dispatch};
use serde_json::Value;

use super::expand;
use crate::settings::Profile;
use crate::{address, time};

pub fn all(profile: Profile) -> Vec<(&'static str, FormatCheck)> {
    let listed: Vec<_> = listed_failures(profile).collect();
    let is_failure = move |text: &str| {
        listed.contains(&text)
            || text.strip_prefix("unknown_failure").is_some_and(|rest| rest.starts_with([' ', ':']))
    };
    let is_ipv6 = |text: &str| text.as_bytes().contains(&b':') && address::parse(text).is_some();
    let is_scrubbed_address = |text: &str| {
        text.is_empty() || address::parse(text).is_some() || address::has_placeholder(text)
    };
    vec![
        ("ooni-time", Box::new(|text| time::parse(text, time::TIME).is_some())),
        ("ooni-date", Box::new(|text| time::parse(text, time::DATE).is_some())),
        ("ooni-base64", Box::new(is_base64)),
        ("ooni-address", Box::new(|text| address::parse(text).is_some())),
        ("ooni-ipv4", Box::new(|text| address::parse_v4(text).is_some())),
        ("ooni-ipv6", Box::new(is_ipv6)),
        ("ooni-scrubbed-address", Box::new(is_scrubbed_address)),
        ("ooni-failure", Box::new(is_failure)),
    ]
}

/// The failure strings that a revision lists.
pub fn listed_failures(profile: Profile) -> impl Iterator<Item = &'static str> {
    let lists = [
        "#/definitions/draft-failures",
        "#/definitions/later-failures",
        "#/definitions/engine-failures",
    ];
    let known = lists.into_iter().take(if profile == Profile::Draft { 1 } else { lists.len() });
    let names =
        known.flat_map(|list| expand::list(&expand::resolve(list, "common.schema.json").1["enum"]));
    names.filter_map(Value::as_str)
}

fn is_base64(text: &str) -> bool {
    let digits = text.strip_suffix("==").or_else(|| text.strip_suffix('=')).unwrap_or(text);
    let is_digit = |byte: u8| {
        ((byte | 0x20).wrapping_sub(b'a') < 26) | (byte.wrapping_sub(b'/') < 11) | (byte == b'+')
    };
    // With no early exit the loop is vectorised, and a fifth of real records' bytes pass through it.
    text.len().is_multiple_of(4)
        && dispatch!(Level::new(), _ => digits.bytes().fold(true, |all, byte| all & is_digit(byte)))
}
