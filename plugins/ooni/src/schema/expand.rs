//! Makes an embedded schema stand alone, and turns its warnings into ordinary keywords.
//!
//! To other validators `x-should` and `x-warn` are annotations, so they see the errors alone.
//! Here both become constraints, and one pass over a record finds errors and warnings together.

use std::sync::{LazyLock, OnceLock};

use serde_json::{Map, Value, json};

use crate::catalogue::RESOURCES;

const FOLDER: &str = "specs/schemas/";
/// Left out of the schemas that refer to it, so that only the nettests in hand are compiled.
const NETTESTS: &str = "nettests.schema.json";

/// The schema at `FILE` or `FILE#POINTER`, with no reference left in it.
pub fn standalone(reference: &str) -> Value {
    let (file, schema) = resolve(reference, "");
    let mut schema = expand(schema, file);
    if let (Some(keywords), Some(rule)) = (schema.as_object_mut(), document(file).get("x-rule")) {
        keywords.entry("x-rule").or_insert_with(|| rule.clone());
    }
    schema
}

/// Each `test_name` that has keys of its own, and the reference to their schema.
pub fn nettests() -> impl Iterator<Item = (&'static str, String)> {
    list(&document(NETTESTS)["allOf"]).iter().flat_map(|case| {
        let keys = case["then"]["properties"]["test_keys"]["$ref"].as_str().unwrap_or_default();
        let names = list(&case["if"]["properties"]["test_name"]["enum"]).iter();
        names.filter_map(Value::as_str).map(move |name| (name, format!("{NETTESTS}{keys}")))
    })
}

/// The file and the schema that a reference in the file `from` names.
pub fn resolve<'a>(reference: &'a str, from: &'a str) -> (&'a str, &'static Value) {
    let (file, pointer) = reference.split_once('#').unwrap_or((reference, ""));
    let file = if file.is_empty() { from } else { file };
    (file, document(file).pointer(pointer).expect("the tests follow every reference"))
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn document(file: &str) -> &'static Value {
    static PARSED: LazyLock<Vec<OnceLock<Value>>> =
        LazyLock::new(|| vec![OnceLock::new(); RESOURCES.len()]);
    let index = RESOURCES.iter().position(|(path, _)| path.strip_prefix(FOLDER) == Some(file));
    let index = index.expect("the tests follow every reference");
    PARSED[index].get_or_init(|| serde_json::from_slice(RESOURCES[index].1).expect("JSON"))
}

fn expand(schema: &Value, file: &str) -> Value {
    let source = match schema {
        Value::Object(source) => source,
        Value::Array(schemas) => {
            return schemas.iter().map(|schema| expand(schema, file)).collect();
        }
        boolean => return boolean.clone(),
    };
    let mut keywords = match source.get("$ref").and_then(Value::as_str) {
        None | Some(NETTESTS) => Map::new(),
        Some(reference) => {
            let (file, target) = resolve(reference, file);
            into_object(expand(target, file))
        }
    };
    for (keyword, value) in source {
        let value = match keyword.as_str() {
            "$ref" | "$schema" | "$comment" | "definitions" | "allOf" | "x-should" => continue,
            // Each format is stricter than the pattern beside it, and much faster.
            "pattern" if source.contains_key("format") => continue,
            "properties" | "patternProperties" => {
                let members = value.as_object().into_iter().flatten();
                members.map(|(name, schema)| (name.clone(), expand(schema, file))).collect()
            }
            "items" | "additionalProperties" | "not" | "if" | "then" | "else" => {
                expand(value, file)
            }
            _ => value.clone(),
        };
        keywords.insert(keyword.clone(), value);
    }
    for branch in list(&schema["allOf"]) {
        absorb(&mut keywords, into_object(expand(branch, file)));
    }
    for advice in list(&schema["x-should"]) {
        add_to(&mut keywords, "allOf", expand(advice, file));
    }
    enforce_warnings(&mut keywords);
    keywords.into()
}

/// Adds an `allOf` branch. One that only describes members is merged, which saves a pass over them.
fn absorb(keywords: &mut Map<String, Value>, mut branch: Map<String, Value>) {
    let mergeable = ["properties", "patternProperties", "required", "allOf", "x-rule"];
    let has_patterns = branch.contains_key("patternProperties");
    if !branch.keys().all(|keyword| mergeable.contains(&keyword.as_str()))
        || keywords.contains_key("additionalProperties")
        || (has_patterns && keywords.contains_key("patternProperties"))
    {
        return add_to(keywords, "allOf", branch.into());
    }
    let rule = branch.remove("x-rule");
    let with_rule = |mut schema: Value| {
        if let (Some(keywords), Some(rule)) = (schema.as_object_mut(), &rule) {
            keywords.entry("x-rule").or_insert_with(|| rule.clone());
        }
        schema
    };
    for (keyword, value) in branch {
        match value {
            Value::Array(items) => {
                items.into_iter().for_each(|item| add_to(keywords, &keyword, with_rule(item)))
            }
            members => {
                let known = keywords.entry(keyword).or_insert_with(|| json!({}));
                for (name, schema) in into_object(members) {
                    known[&name] = match known[&name].take() {
                        Value::Null => with_rule(schema),
                        other => json!({"allOf": [other, with_rule(schema)]}),
                    };
                }
            }
        }
    }
}

/// Forbids the types that `x-warn` names, and requires the members that it says may be missing.
fn enforce_warnings(keywords: &mut Map<String, Value>) {
    if let (Some(warned), Some(Value::Array(types))) =
        (keywords.get("x-warn").cloned(), keywords.get_mut("type"))
    {
        types.retain(|name| name.as_str().is_none_or(|name| warned.get(name).is_none()));
    }
    let properties = keywords.get("properties").and_then(Value::as_object).into_iter().flatten();
    let expected = properties.filter(|(_, schema)| schema["x-warn"].get("missing").is_some());
    for name in expected.map(|(name, _)| Value::from(name.as_str())).collect::<Vec<_>>() {
        add_to(keywords, "required", name);
    }
}

fn add_to(keywords: &mut Map<String, Value>, keyword: &str, item: Value) {
    if let Value::Array(items) = keywords.entry(keyword).or_insert_with(|| json!([]))
        && !items.contains(&item)
    {
        items.push(item);
    }
}

fn into_object(schema: Value) -> Map<String, Value> {
    if let Value::Object(keywords) = schema { keywords } else { Map::new() }
}
