//! One part of a schema, with what the way to it means for its references and its rules.

use jsonschema::{Draft, ReferencingError};
use referencing::Resolver;
use serde_json::Value;

use super::keywords::{self, FALSE, FORMAT, Holds, REFERENCES};
use crate::pointer;

type Result<T> = std::result::Result<T, ReferencingError>;

/// A schema or a part of one.
#[derive(Clone)]
pub struct Subschema<'a> {
    /// An object of keywords, or a boolean.
    pub value: &'a Value,
    /// The draft that it is read under.
    pub draft: Draft,
    resolver: Resolver<'a>,
    /// The innermost `x-rule` on the way to it.
    pub(super) named: Option<&'a str>,
    /// The outermost keyword on the way that reports the failures inside it as its own.
    pub(super) blamed: Option<&'a str>,
    /// Whether it is inside a keyword that never says what failed inside it.
    pub(super) is_hidden: bool,
}

/// The keyword that an error of jsonschema comes from.
pub struct Site<'a> {
    /// The schema that has the keyword.
    pub schema: Subschema<'a>,
    /// The keyword, or `false` for a schema that is just that.
    pub keyword: &'a str,
    /// Its value.
    pub demand: &'a Value,
}

impl<'a> Subschema<'a> {
    pub(super) fn root(value: &'a Value, draft: Draft, resolver: Resolver<'a>) -> Self {
        let root = Self { value, draft, resolver, named: None, blamed: None, is_hidden: false };
        Self { named: root.own_rule(), ..root }
    }

    /// The keywords that are in force. Before draft 2019-09, those beside a `$ref` are not.
    pub fn keywords(&self) -> impl Iterator<Item = (&'a str, &'a Value)> + use<'a> {
        let draft = self.draft;
        let is_old = matches!(draft, Draft::Draft4 | Draft::Draft6 | Draft::Draft7);
        let is_alias = is_old && self.value.get("$ref").is_some();
        let all = self.value.as_object().into_iter().flatten();
        all.map(|(keyword, value)| (keyword.as_str(), value)).filter(move |(keyword, _)| {
            let is_known = draft.is_known_keyword(keyword) || *keyword == "dependencies";
            if is_alias { *keyword == "$ref" } else { is_known }
        })
    }

    /// The subschema `value`, which one of its keywords holds, alone or among others.
    pub fn child(&self, keyword: &'a str, value: &'a Value) -> Result<Self> {
        let draft = match self.draft.detect(value) {
            Draft::Unknown => self.draft,
            draft => draft,
        };
        let resolver = self.resolver.descend_into(draft.create_resource_ref(value))?;
        let is_opaque = keywords::is_opaque(keyword);
        let is_blamed = is_opaque || keywords::is_branching(keyword);
        let (blamed, is_hidden) =
            (self.blamed.or(is_blamed.then_some(keyword)), self.is_hidden || is_opaque);
        Ok(Self { value, draft, resolver, named: self.named, blamed, is_hidden }.with_own_rule())
    }

    /// What its `$ref`, `$dynamicRef` or `$recursiveRef` refers to.
    pub fn follow(&self, keyword: &str) -> Result<Self> {
        let reference = self.value[keyword].as_str().unwrap_or_default();
        let (value, resolver, draft) = match keyword {
            "$dynamicRef" => self.resolver.lookup_dynamic_ref(reference),
            "$recursiveRef" => self.resolver.lookup_recursive_ref(),
            _ => self.resolver.lookup(reference),
        }?
        .into_inner();
        let draft = if draft == Draft::Unknown { self.draft } else { draft };
        Ok(Self { value, draft, resolver, ..*self }.with_own_rule())
    }

    /// The resources that were entered on the way to it, the outermost first.
    pub(crate) fn dynamic_scope(&self) -> impl Iterator<Item = String> {
        let scope = Vec::from_iter(self.resolver.dynamic_scope().iter().map(ToString::to_string));
        scope.into_iter().rev()
    }

    /// Each subschema that it applies, with the keyword that holds it or refers to it.
    pub fn children(&self) -> Vec<(&'a str, Result<Self>)> {
        let mut children = Vec::new();
        for (keyword, value) in self.keywords() {
            let held = match (keywords::holds(keyword), value) {
                (Some(Holds::Named), Value::Object(named)) => Vec::from_iter(named.values()),
                (Some(Holds::Schemas), Value::Array(list)) => Vec::from_iter(list),
                (Some(Holds::Schemas), one) => vec![one],
                _ => Vec::new(),
            };
            let schemas = held.into_iter().filter(|it| it.is_object() || it.is_boolean());
            children.extend(schemas.map(|schema| (keyword, self.child(keyword, schema))));
            if REFERENCES.contains(&keyword) {
                children.push((keyword, self.follow(keyword)));
            }
        }
        children
    }

    /// The keyword at the end of an error's evaluation path.
    pub fn site(&self, path: &str) -> Site<'a> {
        let (mut schema, mut steps) = (self.clone(), pointer::steps(path).peekable());
        while let Some((keyword, mut demand)) =
            steps.next().and_then(|step| schema.value.as_object()?.get_key_value(&*step))
        {
            let holds = keywords::holds(keyword);
            let is_many = holds == Some(Holds::Named) || (holds.is_some() && demand.is_array());
            let held = match steps.next_if(|_| is_many) {
                Some(step) => {
                    step.parse().ok().and_then(|at: usize| demand.get(at)).or(demand.get(&*step))
                }
                None => Some(demand).filter(|_| holds.is_some() && !is_many),
            };
            demand = held.unwrap_or(demand);
            let is_own_false = !is_many && !matches!(keyword.as_str(), "then" | "else");
            let goes_on = steps.peek().is_some() || (*demand == false && !is_own_false);
            let next = match held {
                _ if REFERENCES.contains(&keyword.as_str()) => schema.follow(keyword).ok(),
                Some(held) if goes_on && !held.is_array() => schema.child(keyword, held).ok(),
                _ => None,
            };
            match next {
                Some(next) => schema = next,
                None => return Site { schema, keyword, demand },
            }
        }
        Site { keyword: FALSE, demand: schema.value, schema }
    }

    /// The id, without the format's name, of the rule that a failure of `keyword` here breaks.
    pub(super) fn rule(&self, keyword: &'a str) -> &'a str {
        if keywords::is_optional(keyword) {
            FORMAT
        } else {
            self.named.or(self.blamed).unwrap_or(keyword)
        }
    }

    pub(super) fn own_rule(&self) -> Option<&'a str> {
        self.value.get("x-rule").and_then(Value::as_str).filter(|_| !self.is_hidden)
    }

    fn with_own_rule(self) -> Self {
        Self { named: self.own_rule().or(self.named), ..self }
    }
}
