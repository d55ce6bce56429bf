//! Finds where records start and end by their lines alone, without parsing, so that they can be
//! parsed on any thread and a broken one does not take the next with it.

use std::io::Read;
use std::ops::Range;

use conform_sdk::{Error, LineChunk, LineChunks, Result};
use memchr::{memchr, memchr_iter};

use crate::flaw::FlawKind;
use crate::read::Document;

/// Small enough for a chunk to stay in a core's cache from its reading to its checking.
const CHUNK_SIZE: usize = 256 << 10;

/// How a stream of records is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    /// JSON objects, each on a line or pretty-printed.
    Json,
    /// YAML documents.
    Yaml,
}

impl Syntax {
    /// The syntax of a text that starts with `head`. A bad first line does not make JSONL YAML.
    pub fn of(head: &[u8]) -> Self {
        if head.starts_with(b"{") {
            return Self::Json;
        }
        let mut lines = head.split(|byte| b"\r\n".contains(byte)).map(trim_end);
        match lines.find(|line| !matches!(line.trim_ascii_start(), [b'#', ..]) && !line.is_empty())
        {
            None => Self::Yaml,
            Some(first) if is_marker(first, b"---") || is_directive(first) => Self::Yaml,
            Some(first) if is_mapping(first) && !lines.any(|line| line.starts_with(b"{\"")) => {
                Self::Yaml
            }
            Some(_) => Self::Json,
        }
    }

    /// Whether `line` starts a new record, given the last byte of the record before it.
    fn starts_record(self, line: &[u8], last: Option<u8>) -> bool {
        match self {
            Self::Yaml => is_marker(line, b"---"),
            Self::Json => {
                self.opens_record(line, last)
                    || (is_whole_object(line.trim_ascii_start()) && self.opens_record(b"{", last))
            }
        }
    }

    /// Whether the start of a line is enough to show that it starts a record.
    fn opens_record(self, start: &[u8], last: Option<u8>) -> bool {
        // JSON lets an object follow only these three, and a string cannot span lines.
        self == Self::Json && start.starts_with(b"{") && !matches!(last, Some(b'[' | b',' | b':'))
    }

    /// The records of a text that starts with one.
    pub fn split(self, text: &[u8]) -> Vec<Piece> {
        if self == Self::Yaml {
            return yaml_documents(text);
        }
        let groups = join(lines(text), |group, line| {
            !self.starts_record(&text[line.clone()], text[group.clone()].last().copied())
        });
        groups.into_iter().flat_map(|group| json_records(text, group)).collect()
    }
}

/// Some lines of a text, without the white space at their end.
pub struct Piece {
    /// Where they are.
    pub span: Range<usize>,
    /// How many lines come before it.
    pub line: u64,
    lines: usize,
}

/// An iterator over chunks of whole records.
pub struct Frames<R> {
    /// How the records are written.
    pub syntax: Syntax,
    chunks: LineChunks<R>,
    limit: usize,
    /// The next chunk, if it was needed to tell whether the last record of this one is whole.
    held: Option<Result<LineChunk>>,
    /// How many lines so far have ended in a bare CR. `chunks` counts only LF.
    cr_lines: u64,
}

impl<R: Read> Frames<R> {
    /// Cuts UTF-8 text, and refuses a record of over `limit` bytes. Without a `syntax`, the start
    /// of the text decides.
    pub fn new(text: R, syntax: Option<Syntax>, limit: usize) -> Self {
        let mut chunks = LineChunks::new(text, limit).chunk_size(CHUNK_SIZE);
        let held = chunks.find_map(|chunk| match chunk {
            Ok(blank) if trim_end(&blank.bytes).is_empty() => {
                (blank.offset > limit as u64).then(|| Err(too_large(1, limit)))
            }
            first => Some(first),
        });
        let syntax = syntax.unwrap_or_else(|| match &held {
            Some(Ok(first)) => Syntax::of(&first.bytes),
            _ => Syntax::Json,
        });
        let mut frames = Self { syntax, chunks, limit, held: None, cr_lines: 0 };
        frames.held = held.map(|first| first.map(|first| frames.with_lf_ends(first)));
        frames
    }

    fn read(&mut self) -> Option<Result<LineChunk>> {
        Some(self.chunks.next()?.map(|chunk| self.with_lf_ends(chunk)))
    }

    fn with_lf_ends(&mut self, mut chunk: LineChunk) -> LineChunk {
        if self.syntax == Syntax::Yaml {
            chunk.first_line += self.cr_lines;
            self.cr_lines += replace_bare_cr(&mut chunk.bytes);
        }
        chunk
    }
}

impl<R: Read> Iterator for Frames<R> {
    type Item = Result<LineChunk>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut chunk = match self.held.take().or_else(|| self.read())? {
            Ok(chunk) => chunk,
            error => return Some(error),
        };
        let mut last = trim_end(&chunk.bytes).last().copied();
        let (mut added, mut judged) = (0, 0);
        loop {
            // The first bytes usually decide, so the chunk is checked while still in the cache.
            if self.syntax.opens_record(self.chunks.ahead(), last) {
                break;
            }
            let mut next = match self.read() {
                Some(Ok(next)) => next,
                end => break self.held = end,
            };
            let first = self.record_starts(&next.bytes, last).next();
            if let Some(first) = first {
                chunk.bytes.extend(next.bytes.drain(..first.span.start));
                next.offset += first.span.start as u64;
                next.first_line += first.line;
                break self.held = Some(Ok(next));
            }
            // Endless bad lines must not pile up. Judging at each doubling keeps the cost linear.
            if chunk.bytes.len() > 2 * judged && self.may_be_bad_lines(&next.bytes) {
                judged = chunk.bytes.len();
                if is_broken(&chunk.bytes[self.last_record(&chunk.bytes).span.start..]) {
                    break self.held = Some(Ok(next));
                }
            }
            last = trim_end(&next.bytes).last().copied().or(last);
            added += next.bytes.len();
            chunk.bytes.append(&mut next.bytes);
            if added > self.limit {
                break self.refuse_last_record(&mut chunk);
            }
        }
        Some(Ok(chunk))
    }
}

impl<R> Frames<R> {
    /// Ends the stream at the record that does not end, and keeps those before it.
    fn refuse_last_record(&mut self, chunk: &mut LineChunk) {
        let start = self.last_record(&chunk.bytes);
        chunk.bytes.truncate(start.span.start);
        self.held = Some(Err(too_large(chunk.first_line + start.line, self.limit)));
    }

    /// The first line of the last record of a text that starts with one.
    fn last_record(&self, text: &[u8]) -> Piece {
        self.record_starts(text, None).last().unwrap_or(Piece { span: 0..0, line: 0, lines: 0 })
    }

    /// The lines that start a record, given the last significant byte before the text.
    fn record_starts(&self, text: &[u8], mut last: Option<u8>) -> impl Iterator<Item = Piece> {
        lines(text).filter(move |line| {
            let line = &text[line.span.clone()];
            self.syntax.starts_record(line, std::mem::replace(&mut last, line.last().copied()))
        })
    }

    /// The inside of a pretty-printed record is indented, and stays one piece even if broken.
    fn may_be_bad_lines(&self, text: &[u8]) -> bool {
        let mut flush = lines(text).filter(|line| !text[line.span.start].is_ascii_whitespace());
        self.syntax == Syntax::Json && flush.nth(1).is_some()
    }
}

/// Whether no further text could make this JSON.
fn is_broken(text: &[u8]) -> bool {
    Document::start_of(&String::from_utf8_lossy(text))
        .1
        .is_some_and(|kind| kind != FlawKind::Truncated)
}

/// The refusal of a record of more than `limit` bytes.
pub fn too_large(line: u64, limit: usize) -> Error {
    Error::refused(format!(
        "the record at line {line} passes the limit of {limit} bytes (max-record-size)"
    ))
}

/// A group of lines is one record if it parses. If not, each line is one, unless it looks like
/// the next line of a pretty-printed record.
fn json_records(text: &[u8], group: Piece) -> Vec<Piece> {
    let whole = &text[group.span.clone()];
    if group.lines == 1
        || !matches!(Document::of(&String::from_utf8_lossy(whole)), Err(Error::Invalid(_)))
    {
        return vec![group];
    }
    let start = group.span.start;
    let lines = lines(whole).map(|line| Piece {
        span: start + line.span.start..start + line.span.end,
        line: group.line + line.line,
        ..line
    });
    let mut open = None;
    join(lines, |record, line| {
        let (record, line) = (&text[record.clone()], &text[line.clone()]);
        let pretty = open.get_or_insert_with(|| Pretty::after(record));
        let goes_on = pretty.takes(line);
        if !goes_on {
            open = None;
        }
        goes_on
    })
}

/// How far a broken record that may be pretty-printed has got.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pretty {
    /// Its first line was a bracket alone.
    Bracket,
    /// Its first line left it open, or it has had an indented line.
    Open,
    Closed,
}

impl Pretty {
    fn after(first_line: &[u8]) -> Self {
        match first_line.trim_ascii_start() {
            b"{" | b"[" => Self::Bracket,
            line if line.len() < first_line.len() && !is_whole_object(line) => Self::Open,
            [b'{' | b'[', .., b'}' | b']'] => Self::Closed,
            [b'{' | b'[', ..] => Self::Open,
            // The rest of a record whose first lines are lost.
            line if line.starts_with(b"\"") && is_mapping(line) => Self::Open,
            _ => Self::Closed,
        }
    }

    fn takes(&mut self, line: &[u8]) -> bool {
        *self = match (*self, line) {
            (Self::Closed, _) | (_, [b'{', b'"', ..]) => return false,
            (_, [b' ' | b'\t', ..]) => Self::Open,
            (Self::Open, b"}" | b"]") => Self::Closed,
            (Self::Bracket, _) | (Self::Open, [b'"' | b'}' | b']' | b',', ..]) => *self,
            (Self::Open, _) => return false,
        };
        true
    }
}

/// Each document runs from `---`, or else its first content, to `...` or the next `---`. The
/// lines between two are a piece too, unless they are a bare `...`.
fn yaml_documents(text: &[u8]) -> Vec<Piece> {
    let (mut documents, mut inside, mut in_gap) = (Vec::<Piece>::new(), false, false);
    for line in lines(text) {
        let bytes = &text[line.span.clone()];
        inside &= !is_marker(bytes, b"...");
        if is_marker(bytes, b"---") || !(inside || is_gap(bytes)) {
            documents.push(line);
            (inside, in_gap) = (true, false);
        } else if let Some(piece) = documents.last_mut().filter(|_| inside || in_gap) {
            piece.span.end = line.span.end;
        } else if bytes != b"..." {
            documents.push(line);
            in_gap = true;
        }
    }
    // A block scalar may keep the white space and the blank lines at its end.
    for document in &mut documents {
        let rest = &text[document.span.end..];
        let blank = rest.len() - rest.trim_ascii_start().len();
        document.span.end += blank;
    }
    documents
}

/// YAML also ends a line with a CR alone. Turns each into LF, and counts them.
pub fn replace_bare_cr(text: &mut [u8]) -> u64 {
    let (mut at, mut count) = (0, 0);
    while let Some(distance) = memchr(b'\r', &text[at..]) {
        at += distance + 1;
        if text.get(at) != Some(&b'\n') {
            (text[at - 1], count) = (b'\n', count + 1);
        }
    }
    count
}

/// Whether YAML outside a document is a directive, a comment or `...`, and so opens no document.
pub fn is_gap(text: &[u8]) -> bool {
    text.starts_with(b"%") || text.trim_ascii_start().starts_with(b"#") || is_marker(text, b"...")
}

fn is_directive(line: &[u8]) -> bool {
    line.starts_with(b"%YAML") || is_marker(line, b"%TAG")
}

/// Joins each line to the piece before it, if it `goes_on` with it.
fn join(
    lines: impl Iterator<Item = Piece>,
    mut goes_on: impl FnMut(&Range<usize>, &Range<usize>) -> bool,
) -> Vec<Piece> {
    let mut pieces = Vec::<Piece>::new();
    for line in lines {
        match pieces.last_mut().filter(|piece| goes_on(&piece.span, &line.span)) {
            Some(piece) => (piece.span.end, piece.lines) = (line.span.end, piece.lines + 1),
            None => pieces.push(line),
        }
    }
    pieces
}

/// The lines that are not blank.
fn lines(text: &[u8]) -> impl Iterator<Item = Piece> {
    let mut start = 0;
    memchr_iter(b'\n', text).chain([text.len()]).zip(0..).filter_map(move |(end, line)| {
        let span = start..start + trim_end(&text[start..end]).len();
        start = end + 1;
        (!span.is_empty()).then_some(Piece { span, line, lines: 1 })
    })
}

/// Takes off JSON's white space, which has no form feed.
fn trim_end(text: &[u8]) -> &[u8] {
    &text[..text.iter().rposition(|byte| !b" \t\r\n".contains(byte)).map_or(0, |last| last + 1)]
}

fn is_whole_object(line: &[u8]) -> bool {
    line.starts_with(b"{\"") && line.ends_with(b"}")
}

fn is_marker(line: &[u8], marker: &[u8]) -> bool {
    matches!(line.strip_prefix(marker), Some([] | [b' ' | b'\t', ..]))
}

/// Whether a line starts as a YAML mapping does: a name, perhaps quoted, and a colon.
fn is_mapping(line: &[u8]) -> bool {
    let Some(colon) = memchr(b':', line) else { return false };
    let name = match &line[..colon] {
        [b'"', name @ .., b'"'] | [b'\'', name @ .., b'\''] | name => name,
    };
    let is_name = !name.is_empty()
        && name.iter().all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(byte));
    is_name && is_marker(&line[colon..], b":")
}
