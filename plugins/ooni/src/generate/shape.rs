//! A schema flattened into what a generator needs, so that every documented field is drawn, and
//! broken, without being listed a second time.

use serde_json::{Map, Value};

use crate::catalogue::SEVERITIES;
use crate::schema::{Schema, list};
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
    /// Whether it must be there to get no finding, and whether to get no error.
    pub expected: bool,
    pub required: bool,
    pub choices: &'static [Value],
    /// The name of its form, such as `time`.
    pub title: &'static str,
    pub is_failure: bool,
    /// Whether any value at all gets a warning.
    pub is_discouraged: bool,
    /// The keywords that can give an error, such as `minimum`.
    pub limits: Vec<(&'static str, &'static Value)>,
    pub children: Vec<(Step, Shape)>,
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
        shape.add(schema);
        shape
    }

    /// Narrows the shape by a further schema.
    pub fn add(&mut self, schema: &'static Schema) {
        self.merge(schema.tree(), Scope { rule: None, profile: schema.profile });
    }

    pub fn child(&mut self, step: Step) -> &mut Self {
        let at = self.children.iter().position(|(known, _)| *known == step).unwrap_or_else(|| {
            self.children.push((step, Self::default()));
            self.children.len() - 1
        });
        &mut self.children[at].1
    }

    pub fn get(&self, step: Step) -> Option<&Self> {
        self.children.iter().find_map(|(known, shape)| (*known == step).then_some(shape))
    }

    pub fn limit(&self, keyword: &str) -> Option<&'static Value> {
        self.limits.iter().find_map(|(known, value)| (*known == keyword).then_some(*value))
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
        if let ([], Some(choices)) =
            (self.choices, schema.get("examples").or_else(|| schema.get("enum")))
        {
            self.choices = list(choices);
        }
        self.is_failure |= schema["format"] == "ooni-failure";
        self.is_discouraged |= schema["not"].as_object().is_some_and(Map::is_empty);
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
            child.merge(member, scope);
            if list(&schema["required"]).iter().any(|required| required == name) {
                (child.expected, child.required) =
                    (true, member["x-warn"].get("missing").is_none());
            }
        }
        let patterns = schema["patternProperties"].as_object().into_iter().flat_map(Map::values);
        for failure in patterns.filter(|schema| schema.is_object()) {
            for name in FAILURE_KEYS {
                self.child(Step::Member(name)).merge(failure, scope);
            }
        }
        if let Some(entry) = schema.get("additionalProperties") {
            self.child(Step::AnyMember).merge(entry, scope);
        }
        for (at, item) in list(&schema["items"]).iter().enumerate() {
            self.child(Step::PairItem(at)).merge(item, scope);
        }
        if schema["items"].is_object() {
            self.child(Step::Item).merge(&schema["items"], scope);
        }
    }

    /// The rules whose values occur in `value`, the innermost first.
    pub fn rules_reached(&self, value: &Value, rules: &mut Vec<String>) {
        let (outer, nested): (Vec<_>, Vec<_>) =
            self.children.iter().partition(|(_, shape)| shape.children.is_empty());
        for (step, shape) in nested.into_iter().chain(outer) {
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
