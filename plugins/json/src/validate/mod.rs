//! Runs jsonschema on the index of a document, within a budget.
//!
//! Nothing here is generic, so that jsonschema's code for the index is compiled only once.

mod budget;
mod representation;

use std::time::Duration;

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
/// How much of its thread's stack a validation may take. A thread has at least 2 MiB.
const STACK: usize = 1 << 20;
/// A timed validation may take this long, and a second more for each megabyte.
const TIME: Duration = Duration::from_secs(5);

/// Whether a string is of a `format`.
pub type FormatCheck = Box<dyn Fn(&str) -> bool + Send + Sync>;

/// A compiled schema.
pub struct Validator {
    compiled: jsonschema::Validator<Indexed>,
    is_timed: bool,
    /// No limit without references: it needs none, and AddressSanitizer upsets the measure.
    stack: usize,
}

/// The errors of a value.
pub struct Errors<'a> {
    pub list: Vec<ValidationError<'a>>,
    /// False if there were too many, and the list has only the first.
    pub is_whole: bool,
}

impl Validator {
    fn new(compiled: jsonschema::Validator<Indexed>) -> Self {
        Self { compiled, is_timed: false, stack: usize::MAX }
    }

    /// Limits the time for one value. Nothing counts the work of patterns that backtrack.
    pub(crate) fn timed(self, is_timed: bool) -> Self {
        Self { is_timed, ..self }
    }

    /// Compiles a schema of draft 7 that stands alone, and asserts its formats.
    pub fn standalone(schema: &Value, formats: Vec<(&str, FormatCheck)>) -> Result<Self, String> {
        let mut options = jsonschema::options_for::<Indexed>().with_draft(Draft::Draft7).offline();
        for (name, check) in formats {
            options = options.with_format(name, check);
        }
        let built = options.should_validate_formats(true).build(schema);
        built.map(Self::new).map_err(|error| error.to_string())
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
        let compiled = options.should_validate_formats(asserts_formats).build(schema)?;
        Ok(Self { stack: STACK, ..Self::new(compiled) })
    }

    /// Every error of a value, or `None` if there are over [`MAX_FAULTS`].
    pub fn errors<'a>(&'a self, root: Node<'a>) -> Option<Vec<ValidationError<'a>>> {
        let errors = || {
            if self.compiled.is_valid(root) {
                Vec::new()
            } else {
                self.compiled.iter_errors(root).collect()
            }
        };
        self.within_budget(root, errors).ok()
    }

    pub(crate) fn is_valid(&self, root: Node<'_>) -> Result<bool, Error> {
        self.within_budget(root, || self.compiled.is_valid(root)).map_err(refusal)
    }

    /// Every error of a value, or only the first if there are too many.
    pub(crate) fn some_errors<'a>(&'a self, root: Node<'a>) -> Result<Errors<'a>, Error> {
        if let Ok(list) = self.within_budget(root, || self.compiled.iter_errors(root).collect()) {
            return Ok(Errors { list, is_whole: true });
        }
        let first =
            self.within_budget(root, || self.compiled.validate(root).err()).map_err(refusal)?;
        Ok(Errors { list: first.into_iter().collect(), is_whole: false })
    }

    fn within_budget<T>(&self, root: Node<'_>, validate: impl FnOnce() -> T) -> Result<T, Spent> {
        let steps = STEPS + STEPS_PER_VALUE * root.descendants.len();
        let time = self.is_timed.then(|| TIME + Duration::from_micros(root.raw().len() as u64));
        budget::within(MAX_FAULTS, steps, self.stack, time, validate)
    }
}

fn refusal(spent: Spent) -> Error {
    Error::refused(match spent {
        Spent::Errors => format!("the schema's branches fail on it in over {MAX_FAULTS} ways"),
        Spent::Steps => "the schema's branches multiply on it past the limit of work".into(),
        Spent::Time => "the schema's patterns backtrack on it past the limit of time".into(),
        Spent::Stack => "the schema's references nest too deeply on it".into(),
    })
}
