//! How much a line looks like a field. This guides the alignment, and never decides a verdict.

use crate::field::{Field, Kind, is_digits};

/// The cost of a line that looks nothing like its field.
pub const MISMATCH: u32 = 10;
/// The cost of a line that looks like a typo for its field.
const TYPO: u32 = 4;
// The costs of a keyword or a condition as the html file name, and as the prelude.
const ODD_PAGE: u32 = 6;
const ODD_PRELUDE: u32 = 2;

/// How unlikely it is that `line` was meant as `field`: 0 if it looks just right.
pub fn mismatch_cost(field: Field, line: &str) -> u32 {
    let (exact, near) = match field.kind() {
        Kind::Number if field == Field::Version => (line == "1", is_nearly_a_number(line)),
        Kind::Number => (is_digits(line), is_nearly_a_number(line)),
        Kind::Keyword(words) => {
            (words.contains(&line), words.iter().any(|word| is_nearly(word, line.trim())))
        }
        Kind::Condition => (is_condition(line), line.starts_with('T') || line.contains(",_")),
        Kind::Text => return text_mismatch_cost(field, line),
    };
    match (exact, near) {
        (true, _) => 0,
        (false, true) => TYPO,
        (false, false) => MISMATCH,
    }
}

/// Whether the line is a keyword or a condition, which free text seldom looks like.
pub fn is_keyword_or_condition(line: &str) -> bool {
    let choices = [Field::OutputType, Field::SystemType, Field::Telemetry, Field::ChallengeMode];
    is_condition(line) || choices.iter().any(|field| field.keywords().contains(&line))
}

/// Anything may stand in a text field, but some lines are likelier than others.
fn text_mismatch_cost(field: Field, line: &str) -> u32 {
    let like_a_file_name = line.contains('.') && !line.contains(' ') && !line.ends_with('.');
    match field {
        Field::Html if line.is_empty() => MISMATCH,
        Field::Html if is_keyword_or_condition(line) => ODD_PAGE,
        Field::Html => u32::from(!like_a_file_name),
        _ if is_keyword_or_condition(line) => ODD_PRELUDE,
        _ => u32::from(like_a_file_name),
    }
}

fn is_condition(line: &str) -> bool {
    let after_timer = line.strip_prefix('T').map(|rest| rest.trim_start_matches(is_digit));
    after_timer.is_some_and(|rest| rest.len() + 1 < line.len() && rest.starts_with(['S', 'L']))
}

fn is_nearly_a_number(line: &str) -> bool {
    line.trim_start_matches([' ', '+', '-']).starts_with(is_digit)
}

/// Whether one is a prefix of the other, ignoring case.
fn is_nearly(word: &str, line: &str) -> bool {
    !line.is_empty() && word.bytes().zip(line.bytes()).all(|(a, b)| a.eq_ignore_ascii_case(&b))
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}
