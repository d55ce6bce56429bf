//! Recognises data of any format that an editor, a formatter or a mail program has wrapped, for
//! example by indenting or quoting it. It unwraps the start of the file and runs detection again.

use anyhow::Result;
use conform_sdk::{Detection, text};

use crate::plugin::Plugin;

/// How far down a message the data may start, and at how many places it is looked for.
const PREAMBLE_LINES: usize = 200;
const STARTS_TRIED: usize = 24;
const BYTES_TRIED: usize = 16 << 10;
/// Extensions of files in which data may follow some prose. In a manual or in source code, such
/// data is only an example.
const MESSAGE_ENDINGS: [&str; 8] = ["", "txt", "text", "eml", "mbox", "msg", "log", "out"];
const MARKUP_ENDINGS: [&str; 3] = ["md", "markdown", "rst"];

/// The id of the finding. It belongs to no catalogue, since it is the same for every format.
pub const RULE: &str = "conform.wrapped";

#[derive(Clone, Copy)]
pub struct Wrapping {
    kind: Kind,
    /// Where the data starts, from 1.
    pub line: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    PrettyPrinted,
    Array,
    Quoted,
    Indented,
    AfterText,
}

impl Wrapping {
    /// The first of `plugins` that is sure of a file once it is unwrapped.
    pub fn find<'a>(
        plugins: &[&'a Plugin],
        head: &[u8],
        file_name: &str,
    ) -> Result<Option<(&'a Plugin, Self)>> {
        let text = text::decode_lossy(head);
        if text.contains('\0') {
            return Ok(None);
        }
        let name = file_name.to_lowercase();
        let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending);
        let is_manual = name.starts_with("readme") || MARKUP_ENDINGS.contains(&ending);
        let is_message = MESSAGE_ENDINGS.contains(&ending)
            || plugins.iter().any(|plugin| plugin.descriptor.extension == ending);
        let lines = Vec::from_iter(text.lines());
        for start in starts(&lines).filter(|_| !is_manual) {
            let is_preceded = lines[..start].iter().any(|line| !line.trim().is_empty());
            let (margin, body) = without_margin(&lines[start..]);
            // Data inside another document belongs to that document, and is not wrapped.
            let is_nested = text.trim_start().starts_with(['{', '['])
                || (margin == Some(Kind::Indented)
                    && body.starts_with(|c: char| c.is_alphabetic() || c == '"')
                    && lines[..start].last().is_some_and(|line| !line.trim().is_empty()));
            if is_preceded && (is_nested || !is_message) && margin != Some(Kind::Quoted) {
                continue;
            }
            let outer = margin.or(is_preceded.then_some(Kind::AfterText));
            let compact = as_json_lines(&body).map(|(inner, text)| (outer.unwrap_or(inner), text));
            for (kind, text) in outer.map(|kind| (kind, body)).into_iter().chain(compact) {
                for plugin in plugins {
                    if plugin.detect(text.as_bytes(), "")? == Detection::Content {
                        return Ok(Some((plugin, Self { kind, line: start as u64 + 1 })));
                    }
                }
            }
        }
        Ok(None)
    }

    /// The finding's message, which says how the data was wrapped and how to undo it.
    pub fn message(self, format: &str) -> String {
        let before = match self.line {
            1 => String::new(),
            line => format!("delete what stands before line {line}, and "),
        };
        let (cause, cure) = match self.kind {
            Kind::PrettyPrinted => {
                ("pretty-printed", "`jq -c .` puts each record back on one line".into())
            }
            Kind::Array => {
                ("in a JSON array", "`jq -c '.[]'` puts each record on a line of its own".into())
            }
            Kind::Quoted => (
                "quoted as in a mail",
                format!("{before}remove the `>` marks (`sed 's/^[> ]*> \\?//'`)"),
            ),
            Kind::Indented => ("indented", format!("{before}remove the indentation")),
            Kind::AfterText => {
                ("preceded by other text, as in a mail", format!("{before}any text after the data"))
            }
        };
        format!("this {format} data is {cause}, so it cannot be checked; {cure}")
    }
}

/// The lines that open a paragraph, or start with another kind of character than the last.
fn starts<'a>(lines: &'a [&str]) -> impl Iterator<Item = usize> + 'a {
    let shape = |line: &str| {
        let first = line.trim_start_matches(['>', ' ', '\t']).chars().next()?;
        let class = match first {
            _ if first.is_alphabetic() => 'a',
            _ if first.is_numeric() => '0',
            sign => sign,
        };
        Some((line.trim_start().starts_with('>'), class))
    };
    let is_start = move |at: &usize| {
        shape(lines[*at]).is_some() && (*at == 0 || shape(lines[*at]) != shape(lines[at - 1]))
    };
    (0..lines.len().min(PREAMBLE_LINES)).filter(is_start).take(STARTS_TRIED)
}

/// The text without the quotation marks or indentation of its first line.
fn without_margin(lines: &[&str]) -> (Option<Kind>, String) {
    let margin = &lines[0][..lines[0].len() - lines[0].trim_start_matches(['>', ' ', '\t']).len()];
    let mut body = String::new();
    for line in lines {
        if body.len() > BYTES_TRIED {
            break;
        }
        body += line.strip_prefix(margin).or(line.strip_prefix(margin.trim_end())).unwrap_or(line);
        body.push('\n');
    }
    let kind = if margin.contains('>') { Kind::Quoted } else { Kind::Indented };
    ((!margin.is_empty()).then_some(kind), body)
}

/// JSON with each object on a line of its own, if it was not so already. It may be truncated.
fn as_json_lines(text: &str) -> Option<(Kind, String)> {
    let (kind, text) = match text.strip_prefix('[') {
        Some(items) => (Kind::Array, items.trim_start()),
        None => (Kind::PrettyPrinted, text),
    };
    if !text.starts_with('{') {
        return None;
    }
    let (mut compact, mut depth, mut in_string, mut is_escaped) =
        (String::new(), 0_u32, false, false);
    let mut was_spread = false;
    for character in text.chars() {
        match character {
            _ if in_string => {
                in_string = is_escaped || character != '"';
                is_escaped = !is_escaped && character == '\\';
            }
            '"' => in_string = true,
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ if depth == 0 || character.is_whitespace() => {
                was_spread |= depth > 0 && character == '\n';
                continue;
            }
            _ => {}
        }
        compact.push(character);
        compact.extend((depth == 0 && !in_string).then_some('\n'));
    }
    (was_spread || kind == Kind::Array).then_some((kind, compact))
}
