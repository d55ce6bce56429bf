//! The places in a document that its schemas describe, each with the rule that a wrong value breaks.
//! So every documented field is broken without being listed a second time.

use std::sync::OnceLock;

use conform_json::generate::Generator;
use serde_json::{Value, json};

use crate::catalogue::SEVERITIES;
use crate::schema::{Schema, list, listed_failures};
use crate::settings::Profile;

pub const TYPES: [&str; 7] = ["null", "boolean", "integer", "number", "string", "array", "object"];
/// Some names that the templates' pattern for `*_failure` covers.
const FAILURE_KEYS: [&str; 3] = ["control_failure", "signal_backend_failure", "xml_failure"];

#[derive(Default)]
pub struct Shape {
    /// The rule that a wrong type or form breaks. A value that can only get a warning has none.
    pub rule: Option<&'static str>,
    /// The rule that a missing or null value breaks.
    pub absent_rule: Option<&'static str>,
    /// The types that get no finding. `None` is all of them.
    pub types: Option<Vec<&'static str>>,
    /// The types that get no error.
    pub allowed: Vec<&'static str>,
    /// Whether it must be there to get no error.
    pub required: bool,
    /// The name of its form, such as `time`.
    pub title: &'static str,
    /// The keywords that can give an error, such as `minimum`.
    pub limits: Vec<(&'static str, &'static Value)>,
    pub children: Vec<(Step, Shape)>,
    /// The subschemas that apply here, each with its profile.
    schemas: Vec<(&'static Value, Profile)>,
    /// The members whose shapes were narrowed by further schemas.
    narrowed: Vec<(&'static str, &'static Schema)>,
    generators: [OnceLock<Generator>; 3],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Member(&'static str),
    /// A member of any name.
    AnyMember,
    Item,
    /// One item of a pair.
    PairItem(usize),
}

/// What a value that is drawn for a shape must be.
#[derive(Clone, Copy)]
pub enum Wanted {
    Anything,
    Array,
    Object,
}

/// What a schema passes on to its subschemas.
#[derive(Clone, Copy)]
struct Scope {
    rule: Option<&'static str>,
    profile: Profile,
}

impl Scope {
    fn gives_errors(self) -> bool {
        self.rule.is_none_or(|rule| SEVERITIES.is_error(rule, self.profile.name()))
    }
}

impl Shape {
    pub fn of(schema: &'static Schema) -> Self {
        let mut shape = Self::default();
        shape.add(schema.tree(), Scope { rule: None, profile: schema.profile });
        shape
    }

    /// Narrows the shape of a member by a further schema.
    pub fn narrow(&mut self, name: &'static str, schema: &'static Schema) {
        self.narrowed.push((name, schema));
        self.child(Step::Member(name))
            .add(schema.tree(), Scope { rule: None, profile: schema.profile });
    }

    /// Makes values that get no finding from the schemas.
    pub fn generator(&self, wanted: Wanted) -> &Generator {
        self.generators[wanted as usize].get_or_init(|| {
            let own = self.schemas.iter().map(|(schema, profile)| with_examples(schema, *profile));
            let members = self.narrowed.iter().map(|(name, schema)| {
                json!({"properties": {*name: with_examples(schema.tree(), schema.profile)}})
            });
            let kind = [json!({}), json!({"type": "array"}), json!({"type": "object"})];
            let all = Vec::from_iter(own.chain(members).chain([kind[wanted as usize].clone()]));
            generator_of(json!({"allOf": all})).keeping_to_examples()
        })
    }

    fn add(&mut self, schema: &'static Value, scope: Scope) {
        self.schemas.push((schema, scope.profile));
        self.merge(schema, scope);
    }

    fn child(&mut self, step: Step) -> &mut Self {
        let at = self.children.iter().position(|(known, _)| *known == step).unwrap_or_else(|| {
            self.children.push((step, Self::default()));
            self.children.len() - 1
        });
        &mut self.children[at].1
    }

    fn merge(&mut self, schema: &'static Value, outer: Scope) {
        let scope = Scope { rule: schema["x-rule"].as_str().or(outer.rule), ..outer };
        self.merge_value(schema, scope);
        self.merge_children(schema, scope);
        let conditional = ["then", "else"].iter().filter_map(|key| schema.get(key));
        for branch in list(&schema["allOf"]).iter().chain(conditional) {
            self.merge(branch, scope);
        }
        if schema["if"]["type"] == "null" {
            self.allowed.push("null");
        }
    }

    fn merge_value(&mut self, schema: &'static Value, scope: Scope) {
        if let Some(types) = schema.get("type") {
            let named =
                |name: &&str| types == *name || list(types).iter().any(|known| known == *name);
            let types: Vec<_> = TYPES.into_iter().filter(named).collect();
            if self.rule.is_none() && scope.gives_errors() {
                let warned = TYPES.into_iter().filter(|name| schema["x-warn"].get(name).is_some());
                (self.rule, self.allowed) = (scope.rule, warned.chain(types.clone()).collect());
            }
            self.types.get_or_insert_with(|| types.clone()).retain(|name| types.contains(name));
        }
        self.absent_rule = self.absent_rule.or(schema["x-absent"].as_str());
        if scope.gives_errors() {
            self.title = schema["title"].as_str().unwrap_or(self.title);
            let keywords =
                ["minimum", "maximum", "minLength", "minItems", "maxItems", "not"].into_iter();
            self.limits
                .extend(keywords.filter_map(|keyword| Some((keyword, schema.get(keyword)?))));
        }
    }

    fn merge_children(&mut self, schema: &'static Value, scope: Scope) {
        for (name, member) in schema["properties"].as_object().into_iter().flatten() {
            let child = self.child(Step::Member(name));
            child.add(member, scope);
            if list(&schema["required"]).iter().any(|required| required == name) {
                child.required = member["x-warn"].get("missing").is_none();
            }
        }
        if let Some(failure) = failure_pattern(schema) {
            for name in FAILURE_KEYS {
                self.child(Step::Member(name)).add(failure, scope);
            }
        }
        if let Some(entry) = schema.get("additionalProperties") {
            self.child(Step::AnyMember).add(entry, scope);
        }
        for (at, item) in list(&schema["items"]).iter().enumerate() {
            self.child(Step::PairItem(at)).add(item, scope);
        }
        if schema["items"].is_object() {
            self.child(Step::Item).add(&schema["items"], scope);
        }
    }

    /// The rules whose values occur in `value`, the innermost first.
    pub fn rules_reached(&self, value: &Value, rules: &mut Vec<String>) {
        if !value.is_object() && !value.is_array() {
            return;
        }
        let children = |is_leaf| {
            self.children.iter().filter(move |(_, shape)| shape.children.is_empty() == is_leaf)
        };
        for (step, shape) in children(false).chain(children(true)) {
            let inner: Vec<_> = match (step, value) {
                (Step::Member(name), _) => value.get(name).into_iter().collect(),
                (Step::PairItem(at), _) => value.get(at).into_iter().collect(),
                (Step::AnyMember, Value::Object(members)) => members.values().collect(),
                (Step::Item, Value::Array(items)) => items.iter().collect(),
                _ => Vec::new(),
            };
            // What every record has says nothing about this one.
            for value in inner.into_iter().filter(|value| !shape.required || value.is_object()) {
                shape.rules_reached(value, rules);
                let rule = shape
                    .rule
                    .filter(|rule| !shape.required && !rules.iter().any(|known| known == rule));
                rules.extend(rule.map(Into::into));
            }
        }
    }
}

pub fn generator_of(mut schema: Value) -> Generator {
    schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    Generator::of_value(schema).expect("the tests draw from every embedded schema")
}

fn failure_pattern(schema: &Value) -> Option<&Value> {
    schema["patternProperties"].as_object()?.values().find(|schema| schema.is_object())
}

/// A copy that spells out what a general generator cannot guess: the failure strings, and names
/// that the pattern for `*_failure` covers or just misses.
fn with_examples(schema: &Value, profile: Profile) -> Value {
    let Value::Object(keywords) = schema else {
        let copy = |items: &Vec<Value>| items.iter().map(|it| with_examples(it, profile)).collect();
        return schema.as_array().map_or_else(|| schema.clone(), copy);
    };
    let mut copy =
        Value::from_iter(keywords.iter().map(|(key, it)| (key, with_examples(it, profile))));
    // It would take any string to be of OONI's own formats.
    if let Some(keywords) = copy.as_object_mut().filter(|_| schema["not"]["format"].is_string()) {
        keywords.shift_remove("not");
    }
    if schema["format"] == "ooni-failure" {
        let free = ["unknown_failure: read: reset", "unknown_failure [Errno 5]"];
        copy["examples"] = listed_failures(profile).chain(free).collect();
    }
    if failure_pattern(schema).is_some() {
        for name in FAILURE_KEYS.into_iter().chain(["x_note", "x_", "x_extra_failure"]) {
            if copy["properties"].get(name).is_none() {
                copy["properties"][name] = json!({});
            }
        }
    }
    copy
}
