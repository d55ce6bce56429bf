//! Validates one value, and turns jsonschema's errors into failures: each with its rule, the value
//! at fault and a message that names the place in the schema.

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};
use foldhash::HashSet;
use jsonschema::error::ValidationErrorKind as Kind;
use jsonschema::{Draft, JsonType, ValidationError};

use crate::branch;
use crate::pointer::{self, Resolver};
use crate::read::Node;
use crate::schema::{FORMAT, Schema, Site, Subschema};
use crate::validate::{Errors, Validator};
use crate::wording::{any_of, describe, expected};

/// One way in which a value fails a schema.
pub struct Failure<'a> {
    /// The rule's id, without the format's name.
    pub rule: &'a str,
    /// The value at fault.
    pub node: Node<'a>,
    /// Its pointer.
    pub pointer: String,
    /// Whether the fault is in the name that it has as a member.
    pub is_of_name: bool,
    /// Empty if the rule is not listed.
    pub message: String,
}

/// How a value fails a schema. Only the failures of a rule that `is_listed` get a message.
pub fn failures<'a>(
    schema: &'a Schema,
    root: Node<'a>,
    is_listed: &mut dyn FnMut(&str) -> bool,
) -> Result<Vec<Failure<'a>>> {
    let (strict, lenient) = (schema.validator(true)?, || schema.validator(false));
    let passes = strict.is_valid(root)?;
    if passes && (!schema.branches_on_formats() || lenient()?.is_valid(root)?) {
        return Ok(Vec::new());
    }
    let (top, nodes) = (schema.root()?, Resolver::new(root));
    let mut explainer = Explainer { schema, top, root, nodes, is_listed, failures: Vec::new() };
    // The old drafts let a validator assert formats, so they leave such a value's verdict open.
    let is_open = passes && matches!(schema.draft(), Draft::Draft4 | Draft::Draft6 | Draft::Draft7);
    let errors = match explainer.errors(lenient()?) {
        // The verdict is still known, unless a pattern may have been given up on.
        Err(_) if !schema.backtracks() && !is_open && !lenient()?.is_valid(root)? => {
            return explainer.unexplained();
        }
        errors => errors?,
    };
    explainer.add_all(&errors, is_open.then_some("unless formats are asserted, "), |_| true);
    if !passes && schema.has_formats() {
        let known = HashSet::from_iter(errors.list.iter().map(key));
        let more = match explainer.errors(strict) {
            Err(_) if !errors.list.is_empty() => return Ok(explainer.failures),
            more => more?,
        };
        // With only the first error of each, there is no telling which are the formats' doing.
        let is_new = |error: &ValidationError<'_>| errors.is_whole && !known.contains(&key(error));
        explainer.add_all(&more, Some(""), is_new);
    }
    // jsonschema decides and explains with separate code, and a value that fails must never pass.
    if explainer.failures.is_empty() { explainer.unexplained() } else { Ok(explainer.failures) }
}

fn key<'e>(error: &'e ValidationError<'_>) -> (&'e str, &'e str) {
    (error.instance_path().as_str(), error.evaluation_path().as_str())
}

struct Explainer<'a, 'l> {
    schema: &'a Schema,
    top: Subschema<'a>,
    root: Node<'a>,
    nodes: Resolver<'a>,
    is_listed: &'l mut dyn FnMut(&str) -> bool,
    failures: Vec<Failure<'a>>,
}

impl<'a> Explainer<'a, '_> {
    fn errors(&self, validator: &'a Validator) -> Result<Errors<'a>> {
        let errors = validator.some_errors(self.root)?;
        let is_runaway =
            |it: &&ValidationError<'_>| matches!(it.kind(), Kind::BacktrackLimitExceeded { .. });
        let Some(runaway) = errors.list.iter().find(is_runaway) else { return Ok(errors) };
        let place = self.schema.place_of(self.site(runaway).demand);
        Err(Error::refused(format!("the pattern at {place} backtracks too much to decide on it")))
    }

    /// The one failure of a value on which nested branches fail in too many ways to pick from.
    fn unexplained(self) -> Result<Vec<Failure<'a>>> {
        let mut rules = self.schema.rules().iter();
        let rule = rules
            .clone()
            .find(|(rule, _)| rule.ends_with("Of"))
            .or_else(|| rules.find(|(_, origin)| origin.is_named));
        let (rule, _) =
            rule.ok_or_else(|| Error::refused("it fails the schema in too many ways to explain"))?;
        let message = "the document fails the schema, whose nested branches fail in too many ways to pick the cause; check its parts one by one";
        let message = if (self.is_listed)(rule) { message.into() } else { String::new() };
        Ok(vec![Failure {
            rule,
            node: self.root,
            pointer: String::new(),
            is_of_name: false,
            message,
        }])
    }

    fn site(&self, error: &ValidationError<'_>) -> Site<'a> {
        self.top.site(error.evaluation_path().as_str())
    }

    /// With `as_format`, the errors are warnings, and their messages start with that.
    fn add_all(
        &mut self,
        errors: &Errors<'_>,
        as_format: Option<&str>,
        is_wanted: impl Fn(&ValidationError<'_>) -> bool,
    ) {
        let mut seen = HashSet::default();
        for error in errors.list.iter().filter(|error| is_wanted(error)) {
            let cause = branch::meant(error);
            let site = self.site(cause[0]);
            let (pointer, demand) =
                (cause[0].instance_path().as_str(), std::ptr::from_ref(site.demand));
            // Two ways through the schema may lead to the same keyword.
            if !seen.insert((pointer, demand, missing(cause[0]))) {
                continue;
            }
            let node = self.nodes.find(pointer).unwrap_or(self.root);
            let rule = if as_format.is_some() {
                FORMAT
            } else {
                self.schema.rule_of(&site.schema, site.keyword)
            };
            let names = unexpected(cause[0], &site, node).filter(|_| cause.len() == 1);
            let members = names.iter().flatten().map(|name| pointer::join(pointer.into(), name));
            let mut pointers = Vec::from_iter(members);
            // A branch gives one finding, however many members it objects to.
            pointers.truncate(if std::ptr::eq(cause[0], error) { usize::MAX } else { 1 });
            let is_of_name = !pointers.is_empty();
            pointers.extend((!is_of_name).then(|| pointer.into()));
            for pointer in pointers {
                let node = self.nodes.find(&pointer).unwrap_or(node);
                let mut failure =
                    Failure { rule, node, pointer, is_of_name, message: String::new() };
                if (self.is_listed)(rule) {
                    let more = if errors.is_whole {
                        ""
                    } else {
                        "; there are too many other failures to list"
                    };
                    let (start, message) =
                        (as_format.unwrap_or_default(), self.message(&failure, error, &cause));
                    failure.message = format!("{start}{message}{more}");
                }
                self.failures.push(failure);
            }
        }
    }

    fn message(
        &self,
        failure: &Failure<'_>,
        error: &ValidationError<'_>,
        cause: &[&ValidationError<'_>],
    ) -> String {
        let subject = match pointer::label(&failure.pointer) {
            _ if failure.pointer.is_empty() => "the document".into(),
            label => quote(&label),
        };
        let wanted = || any_of(cause.iter().flat_map(|it| self.expected(it)));
        let complaint = match (cause, cause[0].kind()) {
            ([_], Kind::PropertyNames { .. }) if failure.is_of_name => {
                format!("is not allowed as a name; expected {}", wanted())
            }
            _ if failure.is_of_name => "is not allowed here".into(),
            _ if cause.iter().all(|it| missing(it).is_some()) => {
                format!("lacks {}", any_of(cause.iter().filter_map(|it| missing(it)).map(quote)))
            }
            ([_], Kind::OneOfMultipleValid { context }) => {
                let matched = context.iter().enumerate().filter(|(_, errors)| errors.is_empty());
                let matched = Vec::from_iter(matched.map(|(index, _)| index.to_string()).take(2));
                format!(
                    "matches the branches {} of a `oneOf`; expected only one",
                    matched.join(" and ")
                )
            }
            _ => format!(
                "is {}; expected {}",
                describe(failure.node, cause[0].kind().keyword()),
                wanted()
            ),
        };
        let site = self.site(if let [only] = cause { only } else { error });
        let branching = match error.kind() {
            Kind::AnyOf { .. } | Kind::OneOfNotValid { .. } if cause.len() == 1 => {
                format!("in the closest branch of `{}`, ", error.kind().keyword())
            }
            _ => String::new(),
        };
        format!("{branching}{subject} {complaint} ({})", self.schema.place_of(site.demand))
    }

    fn expected(&self, error: &ValidationError<'_>) -> Vec<String> {
        let site = self.site(error);
        match error.kind() {
            Kind::Required { property } => {
                vec![format!("a member {}", quote(property.as_str().unwrap_or_default()))]
            }
            Kind::PropertyNames { error } => {
                branch::meant(error).iter().flat_map(|it| self.expected(it)).collect()
            }
            Kind::AdditionalProperties { unexpected }
            | Kind::UnevaluatedProperties { unexpected } => {
                unexpected.iter().take(1).map(|name| format!("no member {}", quote(name))).collect()
            }
            // In draft 4 the keyword that makes a bound exclusive is a boolean beside it.
            Kind::ExclusiveMinimum { limit } | Kind::ExclusiveMaximum { limit } => {
                expected(error.kind().keyword(), limit)
            }
            _ => expected(site.keyword, site.demand),
        }
    }
}

/// The member that an object lacks.
fn missing<'e>(error: &'e ValidationError<'_>) -> Option<&'e str> {
    if let Kind::Required { property } = error.kind() { property.as_str() } else { None }
}

/// The members that an object must not have.
fn unexpected(
    error: &ValidationError<'_>,
    site: &Site<'_>,
    object: Node<'_>,
) -> Option<Vec<String>> {
    match error.kind() {
        Kind::AdditionalProperties { unexpected } | Kind::UnevaluatedProperties { unexpected } => {
            Some(unexpected.clone())
        }
        Kind::PropertyNames { error } => Some(vec![error.instance().as_str()?.into()]),
        Kind::FalseSchema
            if object.kind() == JsonType::Object
                && matches!(site.keyword, "additionalProperties" | "propertyNames") =>
        {
            Some(object.members().map(|member| member.name().into()).collect())
        }
        _ => None,
    }
}
