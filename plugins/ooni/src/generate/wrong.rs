//! The values that a shape does not allow.

use conform_json::generate::Document;
use conform_sdk::rule;
use serde_json::{Value, json};

use super::shape::{Shape, TYPES, generator_of};

/// For each form in the schemas, strings that only just miss it.
#[rustfmt::skip]
const NEAR_MISSES: [(&str, &[&str]); 10] = [
    ("time", &[
        "2023-06-14T08:15:42", "2023-06-14 08:15:42Z", "2023-06-14 08:15:42.5",
        "2023-02-29 00:00:00", "2100-02-29 00:00:00", "2023-04-31 00:00:00",
        "2023-13-01 00:00:00", "2023-06-00 00:00:00", "2023-06-14 24:00:00",
        "2023-06-14 08:60:00", "2023-06-14 08:15:60", "2023-6-14 08:15:42", "2023-06-14 8:15:42",
        "2023-06-14 08:15:4", "2023-06-14  08:15:42", "2023-06-14", "2023-06-14 08:15:42\n",
        " 2023-06-14 08:15:42", "２０２３-06-14 08:15:42", "2023-06-14 08:15:42+00:00", "",
    ]),
    ("date", &[
        "2023-02-29", "2023-6-14", "20230614", "2023-06-14 00:00:00", "2023-06-31",
        "2023-06-14\n", "",
    ]),
    ("asn", &[
        "64500", "as64500", "AS", "AS12345678901", "AS-1", "AS1\n", " AS1", "AS1.5", "AS١٢",
        "AS1x", "xAS1", "AS 1",
    ]),
    ("country", &["nl", "Nl", "N", "NLD", "N1", "NL\n", "ÑL", " NL", ""]),
    ("address", &[
        "example.org", "192.0.2", "192.0.2.256", "192.0.2.1:443", "192.0.2.1.5", "2001:db8:::1",
        "[::1]", "192.0.2.1\n", "scrubbed",
    ]),
    ("base64", &[
        "/w", "/w=", "+/8", "AAAA/w", "-_8=", "/w==\n", "/w===", "A", "====", "/w==/w==",
        "AAAA AAAA", "AA\nAA", "é===",
    ]),
    ("digits", &["1a", "", "-1", "1.5"]),
    ("binary-format", &["hex", "BASE64", "base64url", ""]),
    ("version", &["0.2", "0.2.2", "0.3.5", "0.5.0", "1.0.0", "0.2.0 ", "v0.2.0", ""]),
    ("signature", &["", "00", "XXXTODO "]),
];

/// For each other type, some values: among them those that a loose check takes for the right one.
pub fn other_types(shape: &Shape) -> impl Iterator<Item = Vec<Value>> {
    let is_allowed = |name: &str| {
        shape.allowed.contains(&name)
            || (name == "integer" && shape.allowed.contains(&"number"))
            || (name == "null" && shape.absent_rule.is_some())
    };
    TYPES.into_iter().filter(move |name| !is_allowed(name)).map(|name| match name {
        "null" => vec![Value::Null],
        "boolean" => vec![json!(true), json!(false)],
        "integer" => vec![json!(1), json!(0)],
        "number" => vec![json!(1.5)],
        "string" => vec![json!("1"), json!(""), json!("true")],
        "array" => vec![json!([]), json!(["a"])],
        _ => vec![json!({}), json!({"format": "base64", "data": "YQ=="})],
    })
}

/// Values of the right type that only just miss its form or its limits.
pub fn near_misses(shape: &Shape) -> Vec<Value> {
    let near_misses = NEAR_MISSES.iter().filter(|(title, _)| *title == shape.title);
    let mut values: Vec<_> =
        near_misses.flat_map(|(_, texts)| texts.iter().copied().map(Value::from)).collect();
    if shape.title == "signature" {
        values.extend(
            ["0".repeat(159), "0".repeat(161), "0".repeat(128), "g".repeat(160)].map(Value::from),
        );
    }
    if shape.rule == Some(rule!("ooni.base.probe-ip")) {
        // Every other address may be one of these.
        values.extend(["", "[scrubbed]", "[REDACTED]"].map(Value::from));
    }
    for &(keyword, limit) in shape
        .limits
        .iter()
        .filter(|(keyword, limit)| *keyword != "not" || limit.get("const").is_some())
    {
        let schema = json!({"type": shape.allowed, "items": {"type": "string"}, keyword: limit});
        let generator = generator_of(schema);
        let breaks_it =
            |it: &Document| it.aim.is_some_and(|site| generator.place(site).ends_with(keyword));
        let documents = generator.plan(&|_, _| true).documents.into_iter();
        values.extend(documents.filter(breaks_it).map(|document| document.value));
    }
    values
}
