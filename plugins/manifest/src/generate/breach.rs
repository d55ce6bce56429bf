//! Manifests whose only error is a chosen rule.

use conform_sdk::rule;

use super::dice::Dice;
use super::draft::{Draft, prefix};
use super::expression;
use crate::field::{Field, Kind, Layout};
use crate::read::is_space;
use crate::report::Profile;

/// Each rule and its weight. A rule that can be broken in many ways gets twice the cases.
pub const BREACHES: [(&str, usize); 24] = [
    (rule!("manifest.file.encoding"), 1),
    (rule!("manifest.file.line-ending"), 1),
    (rule!("manifest.file.blank-line"), 1),
    (rule!("manifest.file.missing-line"), 1),
    (rule!("manifest.file.extra-line"), 1),
    (rule!("manifest.file.final-newline"), 1),
    (rule!("manifest.layout.sections"), 1),
    (rule!("manifest.header.order"), 1),
    (rule!("manifest.header.version"), 1),
    (rule!("manifest.header.session-id"), 1),
    (rule!("manifest.header.output-type"), 1),
    (rule!("manifest.section.id"), 1),
    (rule!("manifest.section.system-type"), 1),
    (rule!("manifest.section.telemetry"), 1),
    (rule!("manifest.section.challenge-mode"), 1),
    (rule!("manifest.section.html"), 1),
    (rule!("manifest.condition.prefix"), 2),
    (rule!("manifest.condition.empty-token"), 1),
    (rule!("manifest.condition.unknown-token"), 2),
    (rule!("manifest.condition.literal-syntax"), 1),
    (rule!("manifest.condition.operator-syntax"), 2),
    (rule!("manifest.condition.register-syntax"), 1),
    (rule!("manifest.condition.stack-underflow"), 1),
    (rule!("manifest.condition.stack-depth"), 1),
];

const BAD_VERSIONS: [&str; 12] =
    ["2", "0", "11", "257", "65537", "1.0", "1.9beta", "+1", " 1", "1 ", "v1", "\u{FF11}"];

/// Numbers just out of range (the likeliest to be accepted), numbers that wrap around into range,
/// and text that a lenient parser takes for a number.
const BAD_IDS: [&str; 17] = [
    "65536",
    "-1",
    "",
    "65537",
    "4294967297",
    "18446744073709551617",
    "abc",
    "0x10",
    "65536",
    "1e3",
    "1.0",
    "+1",
    "-0",
    " 1",
    "1 ",
    "1_0",
    "\u{661}",
];

const BAD_PREFIXES: [&str; 14] = [
    "0S",
    "TS",
    "T0",
    "t0S",
    "T0s",
    "T0l",
    "T0X",
    "T-1S",
    "T+1S",
    "T1.5S",
    " T0S",
    "T 0S",
    "T0 S",
    "T\u{661}S",
];

const BAD_UTF8: [&[u8]; 7] = [
    b"\xE9",             // Windows-1252
    b"\xFF",             // never in UTF-8
    b"\x80",             // a stray continuation
    b"\xE2\x82",         // truncated
    b"\xC0\xAF",         // overlong
    b"\xED\xA0\x80",     // a surrogate
    b"\xF4\x90\x80\x80", // past U+10FFFF
];

/// The entropy kept for the fault, so that the rest of the manifest cannot use it all.
const FAULT_ENTROPY: usize = 20;

/// `rule` must be an error under the profile. `None` if no manifest can break it.
pub fn manifest(rule: &str, rest: &mut Dice<'_>) -> Option<Vec<u8>> {
    let dice = &mut rest.split_off(FAULT_ENTROPY);
    let layout = match rule {
        rule!("manifest.layout.sections") => Layout::Sections,
        // The flat layout has the same rules for the fields that it has.
        rule!("manifest.section.telemetry")
        | rule!("manifest.header.session-id")
        | rule!("manifest.condition.prefix")
            if dice.one_in(8) =>
        {
            Layout::Flat
        }
        _ => dice.profile.layout(),
    };
    let sections = if layout == Layout::Flat { 1 } else { dice.pick(&[1, 1, 2, 3, 6]) };
    let mut draft = Draft::plain(layout, sections, rest);
    if dice.profile == Profile::Deployed {
        draft.tail = dice.pick(&["", "\n"]);
    }
    match rule {
        rule!("manifest.file.encoding") => return Some(misencoded(&draft, dice)),
        rule!("manifest.file.line-ending") => return Some(with_crs(draft, dice).into_bytes()),
        rule!("manifest.layout.sections") => {}
        rule!("manifest.file.final-newline") => draft.tail = dice.pick(&["\n", " ", "\n\n", "\t"]),
        rule!("manifest.header.order") => draft.lines.swap(1, 2),
        rule!("manifest.file.blank-line") => {
            insert_line(&mut draft, &["", "", " ", "\t", "\n"], dice)
        }
        rule!("manifest.file.extra-line") => add_line(&mut draft, dice),
        rule!("manifest.file.missing-line") => remove_lines(&mut draft, dice),
        _ => corrupt_field(&mut draft, rule, dice)?,
    }
    Some(draft.bytes())
}

fn corrupt_field(draft: &mut Draft, rule: &str, dice: &mut Dice<'_>) -> Option<()> {
    let condition = dice.pick(&[Field::End, Field::NewSecret, Field::NewChallenge]);
    let (field, text) = match rule {
        rule!("manifest.header.version") => (Field::Version, dice.in_turn(&BAD_VERSIONS).into()),
        rule!("manifest.header.session-id") => (Field::SessionId, dice.in_turn(&BAD_IDS).into()),
        rule!("manifest.section.id") => (Field::SectionId, dice.in_turn(&BAD_IDS).into()),
        rule!("manifest.header.output-type") => {
            misspelt(Field::OutputType, &["ftp", "file", "off"], dice)
        }
        rule!("manifest.section.system-type") => {
            misspelt(Field::SystemType, &["dial", "grid_numeric"], dice)
        }
        rule!("manifest.section.telemetry") => {
            misspelt(Field::Telemetry, &["true", "1", "yes"], dice)
        }
        rule!("manifest.section.challenge-mode") => {
            misspelt(Field::ChallengeMode, &["challengeModeRandom", "off"], dice)
        }
        rule!("manifest.section.html") => (Field::Html, String::new()),
        rule!("manifest.condition.prefix") => {
            (condition, format!("{}_1", dice.in_turn(&BAD_PREFIXES)))
        }
        _ => {
            let expression = expression::breaking(rule, dice)?;
            // At the end of the file the white space would be dropped, and the fault with it.
            let field =
                if expression.ends_with(is_space) { Field::NewChallenge } else { condition };
            (field, prefix(field, dice) + &expression)
        }
    };
    let index = line_where(draft, |found| found == field, dice)?;
    draft.lines[index].1 = text;
    Some(())
}

fn misspelt(field: Field, others: &[&str], dice: &mut Dice<'_>) -> (Field, String) {
    let word = dice.pick(field.keywords());
    let texts = [
        dice.pick(others).into(),
        word.to_uppercase(),
        word[..1].to_uppercase() + &word[1..],
        format!("{word} "),
        dice.pick(others).into(),
        format!(" {word}"),
        format!("{word}s"),
        word[..word.len() - 1].into(),
        String::new(),
    ];
    (field, dice.in_turn(&texts))
}

fn misencoded(draft: &Draft, dice: &mut Dice<'_>) -> Vec<u8> {
    if dice.one_in(4) {
        let unit = dice.pick::<fn(u16) -> [u8; 2]>(&[
            u16::to_le_bytes,
            u16::to_le_bytes,
            u16::to_be_bytes,
        ]);
        let text =
            [dice.pick(&["\u{FEFF}", "\u{FEFF}", "\u{FEFF}", ""]), &draft.text("\n")].concat();
        return text.encode_utf16().flat_map(unit).collect();
    }
    // The bad bytes go in free text. Elsewhere even a lenient decoder would reject the field.
    let index = line_where(draft, |field| field.kind() == Kind::Text, dice).unwrap_or(0);
    let start: usize = draft.lines[..index].iter().map(|(_, text)| text.len() + 1).sum();
    let at = start + dice.pick(&[0, 1, draft.lines[index].1.len()]);
    let mut bytes = draft.bytes();
    bytes.splice(at..at, dice.in_turn(&BAD_UTF8).iter().copied());
    bytes
}

fn with_crs(mut draft: Draft, dice: &mut Dice<'_>) -> String {
    let ending = dice.pick(&["\r\n", "\r\n", "\r", "\n"]);
    if ending == "\n" {
        let is_strict = |field: Field| field.kind() != Kind::Text && field != Field::End;
        let index = line_where(&draft, is_strict, dice).unwrap_or(0);
        draft.lines[index].1.push('\r');
    }
    draft.text(ending)
}

fn insert_line(draft: &mut Draft, options: &[&str], dice: &mut Dice<'_>) {
    let between_sections = line_where(draft, |field| field == Field::SectionId, dice);
    let anywhere = dice.up_to(draft.lines.len() - 1);
    let index = dice.pick(&[anywhere, between_sections.unwrap_or(0)]);
    draft.lines.insert(index, (Field::Prelude, dice.pick(options).into()));
}

fn add_line(draft: &mut Draft, dice: &mut Dice<'_>) {
    match dice.up_to(2) {
        0 => draft.lines.push((Field::Prelude, "The end".into())),
        1 => insert_line(draft, &["# a comment", "// a comment", "---"], dice),
        _ => {
            let index = dice.up_to(draft.lines.len() - 1);
            draft.lines.insert(index, draft.lines[index].clone());
        }
    }
}

fn remove_lines(draft: &mut Draft, dice: &mut Dice<'_>) {
    let count = draft.lines.len();
    match dice.up_to(7) {
        0 => draft.lines.clear(),
        1 => draft.lines.truncate(1 + dice.up_to(1)),
        2..=4 => draft.lines.truncate(count - 1 - dice.up_to(draft.layout.section().len() - 2)),
        _ => drop(draft.lines.remove(dice.up_to(count - 1))),
    }
}

/// The index of a random line among those whose field is `wanted`.
fn line_where(draft: &Draft, wanted: impl Fn(Field) -> bool, dice: &mut Dice<'_>) -> Option<usize> {
    let indexes: Vec<usize> =
        (0..draft.lines.len()).filter(|&i| wanted(draft.lines[i].0)).collect();
    dice.choose(&indexes).copied()
}
