//! The words for what a schema demands, and for the value that was found.

use conform_sdk::text::{count, escape, quote, truncate};
use jsonschema::JsonType;
use serde_json::Value;

use crate::read::Node;

/// How many characters of a value, and how many choices of a list, are shown.
const SHOWN_CHARACTERS: usize = 60;
const SHOWN_CHOICES: usize = 12;

/// Each value that would satisfy a keyword, in words that can follow "expected".
pub fn expected(keyword: &str, demand: &Value) -> Vec<String> {
    let each = demand.as_array().map_or(std::slice::from_ref(demand), Vec::as_slice);
    let text = || quote(demand.as_str().unwrap_or_default());
    vec![match keyword {
        "type" => return each.iter().filter_map(Value::as_str).map(with_article).collect(),
        "enum" => return each.iter().map(show_value).collect(),
        "const" => show_value(demand),
        "minimum" => format!("at least {demand}"),
        "maximum" => format!("at most {demand}"),
        "exclusiveMinimum" => format!("more than {demand}"),
        "exclusiveMaximum" => format!("less than {demand}"),
        "multipleOf" => format!("a multiple of {demand}"),
        "minLength" if *demand == 1 => "a string that is not empty".into(),
        "minLength" => format!("at least {}", count(demand, "character")),
        "maxLength" => format!("at most {}", count(demand, "character")),
        "minItems" => format!("at least {}", count(demand, "item")),
        "maxItems" => format!("at most {}", count(demand, "item")),
        "minProperties" => format!("at least {}", count(demand, "member")),
        "maxProperties" => format!("at most {}", count(demand, "member")),
        "minContains" => format!("at least {} to match `contains`", count(demand, "item")),
        "maxContains" => format!("at most {} to match `contains`", count(demand, "item")),
        "contains" => "an item that matches `contains`".into(),
        "uniqueItems" => "no item twice".into(),
        "pattern" => format!("a match of {}", text()),
        "format" => format!("the format {}", text()),
        "contentEncoding" | "contentMediaType" => format!("content in {}", text()),
        "items" | "additionalItems" => "no more items than the schema lists".into(),
        "unevaluatedItems" => "only items that the schema allows".into(),
        "not" => format!("a value that does not match {}", show_value(demand)),
        "oneOf" => "a match of exactly one branch of a `oneOf`".into(),
        "false" => "no value here".into(),
        _ => format!("a value that satisfies `{keyword}`"),
    }]
}

/// Joins choices as in `a, b or c`, each once, and cuts a long list short.
pub fn any_of(choices: impl IntoIterator<Item = String>) -> String {
    let mut seen = foldhash::HashSet::default();
    let mut choices = Vec::from_iter(choices.into_iter().filter(|it| seen.insert(it.clone())));
    if choices.len() > SHOWN_CHOICES + 1 {
        let more = choices.drain(SHOWN_CHOICES..).count();
        choices.push(format!("one of {more} others"));
    }
    let last = choices.pop().unwrap_or_else(|| "no value here".into());
    if choices.is_empty() { last } else { format!("{} or {last}", choices.join(", ")) }
}

/// A value as a message names it after "is", with its size if the keyword is about that.
pub(crate) fn describe(node: Node<'_>, keyword: &str) -> String {
    match (node.kind(), keyword) {
        (JsonType::Object, "minProperties" | "maxProperties") => {
            format!("an object of {}", count(node.count(), "member"))
        }
        (JsonType::Array, "minItems" | "maxItems" | "additionalItems") => {
            format!("an array of {}", count(node.count(), "item"))
        }
        (JsonType::Object | JsonType::Array, _) => with_article(node.kind().as_str()),
        _ => show(node.raw()),
    }
}

pub(crate) fn show_value(value: &Value) -> String {
    show(&value.to_string())
}

pub(crate) fn show(json: &str) -> String {
    let shown = truncate(json, SHOWN_CHARACTERS);
    format!("{}{}", escape(shown), if shown.len() < json.len() { "..." } else { "" })
}

fn with_article(name: &str) -> String {
    match name {
        "null" => name.into(),
        "array" | "integer" | "object" => format!("an {name}"),
        _ => format!("a {name}"),
    }
}
