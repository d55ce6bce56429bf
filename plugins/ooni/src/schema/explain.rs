//! Maps a schema's error to its rule, through the annotations on the way to the failed keyword.

use conform_json::jsonschema::ValidationError;
use conform_json::jsonschema::error::ValidationErrorKind;
use conform_json::wording;
use serde_json::Value;

use super::expand::list;
use crate::blame::{Faults, describe};
use crate::json::{Node, pointer, same_name};

/// One way in which a value fails a schema.
pub struct Failure<'a> {
    pub node: Node<'a>,
    pub pointer: String,
    /// The member that `node` lacks, if that is the failure.
    pub missing: Option<&'static str>,
    pub rule: &'static str,
    pub(super) annotation: Annotation,
    /// The schema that holds the failed keyword.
    schema: &'static Value,
    keyword: &'static str,
}

/// The `x-` keyword that names a failure's rule. Of a value's equally severe failures, the first in
/// this order is reported.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Annotation {
    Absent,
    Rule,
    Warn,
}

impl<'a> Failure<'a> {
    pub(super) fn explain(
        error: &ValidationError<'_>,
        tree: &'static Value,
        node: Node<'a>,
        prefix: &str,
    ) -> Self {
        let mut failure = Self {
            node,
            pointer: format!("{prefix}{}", error.instance_path().as_str()),
            missing: None,
            rule: "",
            annotation: Annotation::Rule,
            schema: tree,
            keyword: "",
        };
        failure.descend(error.schema_path().as_str());
        match error.kind() {
            ValidationErrorKind::Required { property } => {
                let name =
                    list(get(failure.schema, "required")).iter().find(|name| *name == property);
                failure.missing = name.and_then(Value::as_str);
                let properties = get(failure.schema, "properties");
                failure.enter(get(properties, failure.missing.unwrap_or_default()));
                failure.refine("missing");
            }
            ValidationErrorKind::Type { .. } => failure.refine(node.kind().as_str()),
            _ => {}
        }
        failure
    }

    pub fn report(self, faults: &mut Faults<'_>) {
        if let Some(name) = self.missing {
            let pointer = pointer::join(self.pointer, name);
            return faults.missing_at(self.rule, self.node, pointer, "is missing");
        }
        let found = || describe(self.node, &self.pointer);
        let complaint = match faults.is_listed(self.rule) {
            true => format!("is {}; expected {}", found(), self.expected()),
            false => String::new(),
        };
        faults.blame_at(self.rule, self.node, self.pointer, &complaint);
    }

    fn descend(&mut self, schema_path: &str) {
        let mut next = self.schema;
        for step in pointer::steps(schema_path) {
            self.enter(next);
            let member = member(next, &step);
            let item = || step.parse().ok().and_then(|index: usize| next.get(index));
            self.keyword = member.map_or("", |(keyword, _)| keyword);
            next = member.map(|(_, value)| value).or_else(item).unwrap_or(&Value::Null);
        }
    }

    fn enter(&mut self, schema: &'static Value) {
        self.schema = schema;
        self.rule = get(schema, "x-rule").as_str().unwrap_or(self.rule);
    }

    /// Applies what the schema says of a value that is missing or of the type `found`.
    fn refine(&mut self, found: &str) {
        if let Some(rule) = get(get(self.schema, "x-warn"), found).as_str() {
            (self.rule, self.annotation) = (rule, Annotation::Warn);
        } else if let ("missing" | "null", Some(rule)) =
            (found, get(self.schema, "x-absent").as_str())
        {
            (self.rule, self.annotation) = (rule, Annotation::Absent);
        }
    }

    fn expected(&self) -> String {
        if let Some(description) = get(self.schema, "description").as_str() {
            return description.into();
        }
        wording::any_of(wording::expected(self.keyword, get(self.schema, self.keyword)))
    }
}

/// A schema has so few members that comparing their names beats hashing one.
fn member(schema: &'static Value, name: &str) -> Option<(&'static String, &'static Value)> {
    schema.as_object()?.iter().find(|(known, _)| same_name(known, name))
}

fn get(schema: &'static Value, name: &str) -> &'static Value {
    member(schema, name).map_or(&Value::Null, |(_, value)| value)
}
