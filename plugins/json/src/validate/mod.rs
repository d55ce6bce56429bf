//! Runs jsonschema on the index of a document, within a budget.
//!
//! Nothing here is generic, so that jsonschema's code for the index is compiled only once.

mod budget;
mod representation;

use jsonschema::{Draft, ValidationError};
use serde_json::Value;

use crate::flaw::MAX_FAULTS;
use crate::read::Node;
use representation::Indexed;

/// A validation may look into containers this many times, and [`STEPS_PER_VALUE`] more.
const STEPS: usize = 10_000_000;
const STEPS_PER_VALUE: usize = 1000;

/// Whether a string is of a `format`.
pub type FormatCheck = Box<dyn Fn(&str) -> bool + Send + Sync>;

/// A compiled schema.
pub struct Validator(jsonschema::Validator<Indexed>);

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

    /// Every error of a value, or `None` if there are over [`MAX_FAULTS`].
    pub fn errors<'a>(&'a self, root: Node<'a>) -> Option<Vec<ValidationError<'a>>> {
        let steps = STEPS + STEPS_PER_VALUE * root.descendants.len();
        let errors = || match self.0.is_valid(root) {
            true => Vec::new(),
            false => self.0.iter_errors(root).collect(),
        };
        budget::within(MAX_FAULTS, steps, errors).ok()
    }
}
