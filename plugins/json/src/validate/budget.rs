//! Stops a validation that does too much, although jsonschema has no way to do so.
//!
//! `iter_errors` builds all errors, at several hundred bytes each, before it yields the first, and
//! a recursive schema can take time that is exponential in a value's depth. jsonschema does call
//! our code on the way, though: each new error asks its node for `lazy_value`, and each keyword
//! that looks into a container asks for `as_object` or `as_array`. We count those calls, and unwind
//! out of the validation once either count passes its budget. No panic hook runs for that.
//!
//! jsonschema does not promise these calls, so the tests of this module pin them.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::time::{Duration, Instant};

/// The part of a budget that a validation used up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spent {
    Errors,
    Steps,
    Stack,
    Time,
}

struct Left {
    errors: Cell<usize>,
    steps: Cell<usize>,
    /// The lowest address that the stack may grow down to.
    floor: Cell<usize>,
    deadline: Cell<Option<Instant>>,
}

thread_local! {
    // A validation stays on one thread, and jsonschema passes no state of ours to a node.
    static LEFT: Left =
        const { Left { errors: Cell::new(0), steps: Cell::new(0), floor: Cell::new(0), deadline: Cell::new(None) } };
}

/// Runs a validation that may build so many errors, look into containers so many times, and take so
/// many bytes of stack.
pub fn within<T>(
    errors: usize,
    steps: usize,
    stack: usize,
    time: Option<Duration>,
    validate: impl FnOnce() -> T,
) -> Result<T, Spent> {
    LEFT.with(|left| {
        left.errors.set(errors);
        left.steps.set(steps);
        left.deadline.set(time.map(|time| Instant::now() + time));
        left.floor.set(stack_address().saturating_sub(stack));
    });
    catch_unwind(AssertUnwindSafe(validate))
        .map_err(|cause| *cause.downcast().unwrap_or_else(|panic| resume_unwind(panic)))
}

pub fn count_error() {
    crate::flight::hold_fault();
    LEFT.with(|left| take_one(&left.errors, Spent::Errors));
}

#[inline(always)]
pub fn count_step() {
    LEFT.with(|left| {
        take_one(&left.steps, Spent::Steps);
        if stack_address() < left.floor.get() {
            stop(Spent::Stack);
        }
    });
}

/// Called for each string and name, any of which may be given to a pattern next.
#[inline(always)]
pub fn check_time() {
    #[cold]
    fn check(deadline: Instant) {
        if Instant::now() > deadline {
            stop(Spent::Time);
        }
    }
    if let Some(deadline) = LEFT.with(|left| left.deadline.get()) {
        check(deadline);
    }
}

#[inline(always)]
fn take_one(left: &Cell<usize>, part: Spent) {
    left.set(left.get().checked_sub(1).unwrap_or_else(|| stop(part)));
}

#[inline(always)]
fn stack_address() -> usize {
    let local = 0_u8;
    std::ptr::from_ref(&local).addr()
}

#[cold]
fn stop(part: Spent) -> ! {
    resume_unwind(Box::new(part))
}

#[cfg(test)]
mod tests {
    use jsonschema::Draft;
    use serde_json::{Value, json};

    use super::*;
    use crate::read::Document;
    use crate::validate::representation::Indexed;

    fn errors(schema: &Value, value: &Value, errors: usize, steps: usize) -> Result<usize, Spent> {
        let options = jsonschema::options_for::<Indexed>().with_draft(Draft::Draft7);
        let validator = options.should_validate_formats(true).build(schema).unwrap();
        let text = value.to_string();
        let document = Document::of(&text).unwrap();
        within(errors, steps, usize::MAX, None, || validator.iter_errors(document.root()).count())
    }

    #[test]
    fn each_error_costs_exactly_one() {
        let one = json!({"const": 1});
        let schema = json!({"required": ["x", "y"], "additionalProperties": one, "properties": {
            "number": {"type": "string", "minimum": 3, "maximum": 1, "enum": [1], "not": {}},
            "text": {"minLength": 2, "maxLength": 0, "pattern": "^b", "format": "ipv4"},
            "list": {"minItems": 3, "maxItems": 1, "items": one, "allOf": [{"items": [one]}]},
            "object": {"patternProperties": {"^a": one}, "required": ["b"], "type": ["array", "null"]},
            "if": {"if": one, "else": {"if": {"not": one}, "then": one}},
        }});
        let value = json!({"number": 2, "text": "a", "list": [2, 2], "object": {"a": 2}, "if": 2, "other": 2});
        assert_eq!(errors(&schema, &value, 21, 100), Ok(21));
        assert_eq!(errors(&schema, &value, 20, 100), Err(Spent::Errors));
    }

    #[test]
    fn the_time_is_checked_before_each_pattern() {
        let schema = json!({"items": {"pattern": "(?=a)"}, "patternProperties": {"(?=a)": false}});
        let validator = jsonschema::options_for::<Indexed>().build(&schema).unwrap();
        for text in [r#"["b"]"#, r#"{"b": 1}"#] {
            let document = Document::of(text).unwrap();
            let late = || {
                std::thread::sleep(Duration::from_millis(2));
                validator.is_valid(document.root())
            };
            assert_eq!(within(0, 10, usize::MAX, Some(Duration::ZERO), late), Err(Spent::Time));
        }
    }

    #[test]
    fn each_container_costs_a_step() {
        let schema = json!({"items": {"additionalProperties": {"const": 1}}});
        let value = json!(vec![json!({"a": 1}); 50]);
        assert_eq!(errors(&schema, &value, 0, 200), Ok(0));
        assert_eq!(errors(&schema, &value, 0, 50), Err(Spent::Steps));
    }
}
