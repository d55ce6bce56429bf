//! Runs jsonschema on the index of a document, within a budget.
//!
//! Nothing here is generic, so that jsonschema's code for the index is compiled only once.

mod budget;
mod representation;

use conform_sdk::Error;
use jsonschema::{Draft, PatternCache, Registry, ValidationError};
use serde_json::Value;

use crate::flaw::MAX_FAULTS;
use crate::read::Node;
use budget::Spent;
use representation::Indexed;

/// A validation may look into containers this many times, and [`STEPS_PER_VALUE`] more.
const STEPS: usize = 10_000_000;
const STEPS_PER_VALUE: usize = 1000;

/// Whether a string is of a `format`.
pub type FormatCheck = Box<dyn Fn(&str) -> bool + Send + Sync>;

/// A compiled schema.
pub struct Validator(jsonschema::Validator<Indexed>);

/// The errors of a value.
pub struct Errors<'a> {
    pub list: Vec<ValidationError<'a>>,
    /// False if there were too many, and the list has only the first.
    pub is_whole: bool,
}

impl Validator {
    /// Compiles a schema of draft 7 that stands alone, and asserts its formats.
    pub fn standalone(schema: &Value, formats: Vec<(&str, FormatCheck)>) -> Result<Self, String> {
        let mut options = jsonschema::options_for::<Indexed>().with_draft(Draft::Draft7).offline();
        for (name, check) in formats {
            options = options.with_format(name, check);
        }
        let built = options.should_validate_formats(true).build(schema);
        built.map(Self).map_err(|error| error.to_string())
    }

    /// Compiles a schema whose references are all in the registry.
    pub(crate) fn of_registry(
        schema: &Value,
        registry: &Registry<'_>,
        base: &str,
        patterns: &PatternCache,
        asserts_formats: bool,
    ) -> Result<Self, ValidationError<'static>> {
        let mut options = jsonschema::options_for::<Indexed>().offline().with_registry(registry);
        options = options.with_base_uri(base).with_pattern_cache(patterns.clone());
        if !asserts_formats {
            options = options.without_content_media_type_support("application/json");
            for encoding in ["base64", "base64url", "base32", "base32hex", "base16"] {
                options = options.without_content_encoding_support(encoding);
            }
        }
        options.should_validate_formats(asserts_formats).build(schema).map(Self)
    }

    /// Every error of a value, or `None` if there are over [`MAX_FAULTS`].
    pub fn errors<'a>(&'a self, root: Node<'a>) -> Option<Vec<ValidationError<'a>>> {
        let errors =
            || if self.0.is_valid(root) { Vec::new() } else { self.0.iter_errors(root).collect() };
        within_budget(root, errors).ok()
    }

    pub(crate) fn is_valid(&self, root: Node<'_>) -> Result<bool, Error> {
        within_budget(root, || self.0.is_valid(root)).map_err(refusal)
    }

    /// Every error of a value, or only the first if there are too many.
    pub(crate) fn some_errors<'a>(&'a self, root: Node<'a>) -> Result<Errors<'a>, Error> {
        if let Ok(list) = within_budget(root, || self.0.iter_errors(root).collect()) {
            return Ok(Errors { list, is_whole: true });
        }
        let first = within_budget(root, || self.0.validate(root).err()).map_err(refusal)?;
        Ok(Errors { list: first.into_iter().collect(), is_whole: false })
    }
}

fn within_budget<T>(root: Node<'_>, validate: impl FnOnce() -> T) -> Result<T, Spent> {
    budget::within(MAX_FAULTS, STEPS + STEPS_PER_VALUE * root.descendants.len(), validate)
}

fn refusal(spent: Spent) -> Error {
    Error::refused(match spent {
        Spent::Errors => format!("the schema's branches fail on it in over {MAX_FAULTS} ways"),
        Spent::Steps => "the schema's branches multiply on it past the limit of work".into(),
        Spent::Stack => "the schema's references nest too deeply on it".into(),
    })
}
