//! Says what a generated input is, and what went wrong with it. It has no vector to say so.

use anyhow::Result;

use super::tokens::is_text;
use super::{Goal, Target, Trial};
use crate::case::{Mistake, Wrong};
use crate::outcome::Outcome;
use crate::plugin::CHECK;
use crate::support::{addresses, words};

/// How many characters of an input a report shows.
const LONGEST_SHOWN: usize = 2000;
const LONGEST_ABOUT: usize = 300;

/// The `about` of a saved vector.
pub fn about(trial: &Trial<'_>, wrong: &Wrong) -> String {
    let (message, failure) = (&wrong.message, &wrong.failure);
    let detail = match (wrong.mistake, trial.reason(), &trial.said) {
        (Mistake::Accepts, Some(reason), _) => format!("{message}: {reason}"),
        (Mistake::Rejects, _, Some(said)) if !said.is_empty() => format!("{message}: {said}"),
        (Mistake::Accepts | Mistake::Rejects | Mistake::Breaks, ..) => message.clone(),
        (mistake, ..) if mistake.outcome() != Outcome::Fail => {
            format!("gives no verdict on this input, which is {}: {message}", failure.expected)
        }
        _ => format!("{message}: expected {}, found {}", failure.expected, failure.actual),
    };
    let one_line = Vec::from_iter(detail.split_whitespace()).join(" ");
    let about = words::cut(&hide(trial, one_line), LONGEST_ABOUT);
    format!("An implementation {}.", about.trim_end_matches('.'))
}

/// The whole input: text as it is, and binary as its decoded value, or else as hex.
pub fn input(target: &Target<'_>, trial: &Trial<'_>) -> Result<String> {
    let (bytes, sample) = (&trial.case.input, &trial.draw.sample);
    let utf8 = str::from_utf8(bytes).ok();
    let is_document = Target::input_kind(trial.case.op) == CHECK;
    let decoded = if is_document && !(is_text(bytes) && utf8.is_some()) {
        // A strict decoder refuses an invalid input, but a mutation knows what it was encoded from.
        let encoded_from = sample.value.as_ref().filter(|_| trial.draw.goal == Goal::Mutation);
        target.decode(bytes)?.or_else(|| encoded_from.cloned())
    } else {
        None
    };
    // In a short text, one odd character is too many for `is_text`.
    let is_readable = utf8.is_some_and(|text| text.matches(char::is_control).count() <= 1);
    let text = match decoded {
        _ if bytes.is_empty() => "(empty)".into(),
        Some(value) => format!("decoded {value}"),
        None if is_text(bytes) || is_readable => String::from_utf8_lossy(bytes).into(),
        None => format!("hex {}", hex::encode(&bytes[..bytes.len().min(LONGEST_SHOWN)])),
    };
    Ok(words::cut(&hide(trial, text), LONGEST_SHOWN))
}

fn hide(trial: &Trial<'_>, text: String) -> String {
    if trial.case.plugin.descriptor.private_input { addresses::hide(&text) } else { text }
}
