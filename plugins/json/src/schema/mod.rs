//! A user's schema: loaded with all that it refers to, surveyed for what would hang a check, and
//! compiled.

mod files;
mod keywords;
mod resources;
mod subschema;
mod survey;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::OnceLock;

use conform_sdk::{Error, Result};
use jsonschema::{Draft, PatternCache, ValidationError};
use serde_json::Value;

use crate::branch;
use crate::validate::Validator;
pub use files::Source;
pub use keywords::FORMAT;
pub(crate) use keywords::REFERENCES;
pub(crate) use resources::Resources;
pub use subschema::{Site, Subschema};
pub use survey::Origin;
use survey::{DYNAMIC, Survey};

/// A schema that is ready for use.
pub struct Schema {
    resources: Resources,
    survey: Survey,
    patterns: PatternCache,
    with_formats: Validator,
    /// Most values pass with the formats, and never need this.
    without_formats: OnceLock<Result<Validator>>,
}

impl Schema {
    /// Reads a schema and those that it refers to. A refusal names the file and the place.
    pub fn load(source: &Source) -> Result<Self> {
        Self::new(Resources::load(source)?)
    }

    /// A schema that is in memory. It can refer to no file.
    pub fn of_value(schema: Value) -> Result<Self> {
        Self::new(Resources::of_value(schema)?)
    }

    fn new(resources: Resources) -> Result<Self> {
        let root = resources.root()?;
        verify(&resources, &root)?;
        let survey = Survey::of(&resources, |target| verify(&resources, target))?;
        let patterns = PatternCache::new();
        let with_formats = compile(&resources, &survey, &patterns, true)?;
        Ok(Self { resources, survey, patterns, with_formats, without_formats: OnceLock::new() })
    }

    /// The top of the schema, from which every other part can be reached.
    pub fn root(&self) -> Result<Subschema<'_>> {
        self.resources.root()
    }

    /// The file and the pointer of a value that is part of the schema: `a.json#/items/type`.
    pub fn place_of(&self, part: &Value) -> String {
        self.resources.place_of(part)
    }

    /// Tells this schema from others.
    pub fn fingerprint(&self) -> u64 {
        self.resources.fingerprint()
    }

    /// The files that it was read from.
    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.resources.paths()
    }

    /// The rules that a value can break, by their ids without the format's name.
    pub fn rules(&self) -> &BTreeMap<String, Origin> {
        &self.survey.rules
    }

    /// The rule, of those in [`Self::rules`], that a value breaks by failing a keyword.
    pub fn rule_of<'a>(&self, schema: &Subschema<'a>, keyword: &'a str) -> &'a str {
        let rule = schema.rule(keyword);
        if self.survey.is_dynamic && !self.rules().contains_key(rule) { DYNAMIC } else { rule }
    }

    /// The validator that asserts each `format`, or else the one that asserts none.
    pub(crate) fn validator(&self, formats: bool) -> Result<&Validator> {
        if formats || !self.survey.has_formats {
            return Ok(&self.with_formats);
        }
        let built = self
            .without_formats
            .get_or_init(|| compile(&self.resources, &self.survey, &self.patterns, false));
        built.as_ref().map_err(Clone::clone)
    }

    pub(crate) fn resources(&self) -> &Resources {
        &self.resources
    }

    pub(crate) fn has_formats(&self) -> bool {
        self.survey.has_formats
    }

    /// Whether it has a pattern that can take more than linear time.
    pub(crate) fn backtracks(&self) -> bool {
        self.survey.backtracks
    }

    /// Whether a value may fail only because a `format` in a `oneOf`, say, is not asserted.
    pub(crate) fn branches_on_formats(&self) -> bool {
        self.survey.branches_on_formats
    }

    /// The draft of the top of the schema.
    pub fn draft(&self) -> Draft {
        self.resources.draft
    }
}

fn compile(
    resources: &Resources,
    survey: &Survey,
    patterns: &PatternCache,
    formats: bool,
) -> Result<Validator> {
    let built = Validator::of_registry(
        resources.top(),
        &resources.registry,
        resources.base(),
        patterns,
        formats,
    );
    built.map(|validator| validator.timed(survey.backtracks)).map_err(|error| {
        let place = resources.place_of_fault(error.instance_path().as_str(), error.instance());
        Error::refused(format!("{place}: this is not a valid schema: {}", brief(&error)))
    })
}

/// Checks a schema against the meta-schema of its draft.
fn verify(resources: &Resources, schema: &Subschema<'_>) -> Result<()> {
    // A part that names a draft of its own is checked against that when it is compiled.
    let has_own_draft = |part: &Value| part.get("$schema").is_some_and(Value::is_string);
    let validate = match schema.draft {
        _ if schema.value.is_boolean() => return Ok(()),
        Draft::Draft4 => jsonschema::draft4::meta::validate,
        Draft::Draft6 => jsonschema::draft6::meta::validate,
        Draft::Draft7 => jsonschema::draft7::meta::validate,
        Draft::Draft201909 => jsonschema::draft201909::meta::validate,
        _ => jsonschema::draft202012::meta::validate,
    };
    let Err(error) = validate(schema.value) else { return Ok(()) };
    let cause = branch::meant(&error)[0];
    let pointer = cause.instance_path().as_str();
    let mut outer = pointer.match_indices('/').skip(1).map(|(end, _)| &pointer[..end]);
    if outer.any(|outer| schema.value.pointer(outer).is_some_and(has_own_draft)) {
        return Ok(());
    }
    let place = resources.place_of(schema.value.pointer(pointer).unwrap_or(schema.value));
    let hint = match has_own_draft(resources.top()) {
        true => "",
        false => " (with no `$schema`, it is read as draft 2020-12)",
    };
    Err(Error::refused(format!("{place}: this is not a valid schema{hint}: {}", brief(cause))))
}

/// jsonschema's message, which may quote a large part of the schema.
fn brief(error: &ValidationError<'_>) -> String {
    let value = crate::wording::show_value(error.instance());
    error.masked_with(value).to_string()
}
