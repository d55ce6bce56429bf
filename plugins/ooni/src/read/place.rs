//! Turns a record's faults into findings: places in the input, and excerpts that are safe to show.

use std::cell::LazyCell;
use std::ops::Range;

use conform_json::yaml;
use conform_sdk::Finding;
use conform_sdk::text::{Position, escape, truncate};

use crate::blame::Faults;
use crate::fault::Fault;
use crate::json::{Node, pointer};
use crate::{address, privacy};

/// How many characters an excerpt shows on each side of a fault of syntax.
const CONTEXT: usize = 24;
const NAME_LIMIT: usize = 60;

/// How a record's JSON text relates to the input.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    /// Where the record starts.
    pub start: Position,
    pub source: Source<'a>,
}

#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// It is the input's text, from this offset. A transcoded input has no usable offsets.
    Json(Option<u64>),
    /// It was converted from YAML. Each mark maps an offset in the JSON to a place in the YAML.
    Yaml(&'a [(usize, Position)]),
    /// It was inside a string, so only the line of its container is known.
    Nested,
}

/// The findings for the faults of the record `root`, in the order of the text.
pub fn findings(faults: Faults<'_>, root: Option<Node<'_>>, origin: Origin<'_>) -> Vec<Finding> {
    let Faults { text, list: mut faults, unlisted, .. } = faults;
    faults.sort_by_key(|fault| fault.span.start);
    let secrets = LazyCell::new(|| root.map(privacy::Secrets::of));
    // Without a whole record to go by, any address might be the probe's.
    let is_secret = |run: &str| secrets.as_ref().is_none_or(|secrets| secrets.covers(run));
    let mut cursor = (0, origin.start);
    let finding = |fault: Fault| {
        if unlisted.contains(&fault.rule) {
            return Finding::new(fault.rule, String::new());
        }
        let mut finding = Finding::new(fault.rule, address::mask_all(&fault.message));
        origin.locate(&mut finding, &fault.span, text, &mut cursor);
        finding.pointer = fault.pointer.map(|pointer| address::mask(&pointer, is_secret).into());
        let label =
            finding.pointer.as_deref().map(pointer::label).filter(|label| !label.is_empty());
        finding.label = label.map(|label| truncate(&address::mask_all(&label), NAME_LIMIT).into());
        let (excerpt, mark) = match (fault.value, &finding.label) {
            (Some(value), Some(label)) => marked(&format!("\"{}\": ", escape(label)), &value, ""),
            (Some(value), None) => marked("", &value, ""),
            (None, _) => surroundings(text, &fault.span),
        };
        if excerpt.is_empty() { finding } else { finding.excerpt(excerpt, mark) }
    };
    faults.into_iter().map(finding).collect()
}

/// The name and version of the software that made a record.
pub fn producer(root: Node<'_>) -> Option<String> {
    let (name, version) =
        (root.get("software_name")?.text()?, root.get("software_version")?.text()?);
    let producer = [&*name, " ", &*version].concat();
    let masked = address::mask(&producer, |run| privacy::Secrets::of(root).covers(run));
    Some(truncate(&masked, 2 * NAME_LIMIT).into())
}

impl Origin<'_> {
    /// `cursor` is the last place found, from which the next is counted.
    fn locate(
        self,
        finding: &mut Finding,
        span: &Range<usize>,
        text: &[u8],
        cursor: &mut (usize, Position),
    ) {
        let position = match self.source {
            Source::Json(offset) => {
                finding.offset = offset.map(|offset| offset + span.start as u64);
                finding.length = offset.map(|_| span.len() as u64);
                *cursor = (span.start, cursor.1.after(&text[cursor.0..span.start]));
                Some(cursor.1)
            }
            Source::Yaml(marks) => yaml::source(marks, span.start, self.start.line),
            Source::Nested => None,
        };
        finding.line = Some(position.map_or(self.start.line, |position| position.line));
        finding.column = position.map(|position| position.column);
    }
}

/// Broken text may hold any part of an address, so its digits are hidden, and its hex groups.
fn surroundings(text: &[u8], span: &Range<usize>) -> (String, Range<usize>) {
    let start = span.start.saturating_sub(CONTEXT);
    let end = span.end.min(span.start + CONTEXT);
    let mut window = text[start..text.len().min(end + CONTEXT)].to_vec();
    for run in window.split_mut(|byte| !byte.is_ascii_hexdigit() && *byte != b':') {
        let has_groups = run.len() > 2 && run.contains(&b':');
        for byte in
            run.iter_mut().filter(|byte| byte.is_ascii_digit() || (has_groups && **byte != b':'))
        {
            *byte = b'#';
        }
    }
    let show = |bytes: &[u8]| {
        escape(&String::from_utf8_lossy(bytes).replace(['\r', '\n'], " ")).into_owned()
    };
    let (before, rest) = window.split_at(span.start - start);
    let (fault, after) = rest.split_at(end - span.start);
    marked(&show(before), &show(fault), &show(after))
}

fn marked(before: &str, mark: &str, after: &str) -> (String, Range<usize>) {
    (format!("{before}{mark}{after}"), before.len()..before.len() + mark.len())
}
