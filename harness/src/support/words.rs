//! Wording that messages share.

use std::time::Duration;

use anyhow::{Context, Result};

use indicatif::HumanCount;

/// `1 error`, `1,200 errors`.
pub fn count(number: u64, noun: &str) -> String {
    format!("{} {noun}{}", HumanCount(number), if number == 1 { "" } else { "s" })
}

/// The first `limit` characters, with `...` for any more.
pub fn cut(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.into(),
    }
}

/// `unknown rule `x`; did you mean `y`?`, or the whole list where it is short.
pub fn unknown<'a>(what: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const LIST_LIMIT: usize = 10;
    let known: Vec<_> = known.into_iter().collect();
    let start: String = name.chars().take(100).collect();
    let likeness = |candidate: &&str| strsim::normalized_damerau_levenshtein(&start, candidate);
    let closest = known.iter().copied().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    let hint = match closest {
        None => "; there are none".into(),
        Some(_) if known.len() <= LIST_LIMIT => format!("; expected one of: {}", known.join(", ")),
        Some(closest) if likeness(&closest) > 0.5 => format!("; did you mean `{closest}`?"),
        Some(_) => String::new(),
    };
    format!("unknown {what} {}{hint}", conform_sdk::text::quote(name))
}

/// A message without its numbers, which more often give a position than describe the error.
pub fn without_numbers(message: &str) -> String {
    message.chars().filter(|c| !c.is_ascii_digit() && *c != ',').collect()
}

/// A JSON Pointer without its positions in lists.
pub fn without_indices(pointer: &str) -> String {
    Vec::from_iter(pointer.split('/').filter(|name| name.parse::<usize>().is_err())).join("/")
}

/// Whether a name looks like a misspelling of a known one.
pub fn is_near(name: &str, known: &str) -> bool {
    strsim::normalized_damerau_levenshtein(&cut(name, 100).to_lowercase(), known) >= 0.7
}

/// A time limit as a user gives it.
pub fn time_limit(seconds: f64) -> Result<Duration> {
    let limit = Duration::try_from_secs_f64(seconds).ok().filter(|limit| !limit.is_zero());
    limit
        .with_context(|| format!("a time limit must be a number of seconds above 0, not {seconds}"))
}
