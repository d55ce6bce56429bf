//! Reads the documents of an input in any [`Syntax`], for checking and decoding alike.

use std::io::Read;
use std::ops::Range;

use conform_sdk::text::{Encoding, Position, transcode};
use conform_sdk::{Context, Error, LineChunk, LineChunks, Result};

use crate::flaw::{Flaw, FlawKind};
use crate::frame::{self, Frames};
use crate::read::{Document, MAX_DATA_VALUES, Node};
use crate::syntax::Syntax;
use crate::yaml::{self, Dialect};

/// Small enough for a chunk to stay in a core's cache from its reading to its checking.
const CHUNK_SIZE: usize = 256 << 10;
const DEFAULT_LIMIT: u64 = 256 << 20;
/// The option that limits the size of one document.
pub const LIMIT_OPTION: &str = "max-record-size";

/// Whole documents of an input.
pub enum Chunk {
    Lines(LineChunk),
    /// All of it.
    Whole(Vec<u8>),
}

impl AsRef<[u8]> for Chunk {
    fn as_ref(&self) -> &[u8] {
        let (Self::Lines(LineChunk { bytes, .. }) | Self::Whole(bytes)) = self;
        bytes
    }
}

pub type Chunks<'a> = Box<dyn Iterator<Item = Result<Chunk>> + Send + 'a>;

/// What holds for all of one input.
pub struct Reader {
    pub syntax: Syntax,
    pub encoding: Encoding,
    /// The length of the byte-order mark.
    pub mark: usize,
    limit: usize,
}

/// One document, or a place where one might have been.
pub struct Record<'a> {
    /// `None` if it cannot be read, and then a flaw says why, or if it is blank.
    pub root: Option<Node<'a>>,
    /// Its JSON.
    pub text: &'a [u8],
    pub flaws: Vec<Flaw>,
    pub line: u64,
    /// Where `text` starts in the input, if it is the input's own.
    pub offset: Option<u64>,
    /// Where the JSON came from, if from YAML.
    marks: &'a [(usize, Position)],
}

impl Reader {
    pub fn open<'a>(
        input: impl Read + Send + 'a,
        syntax: Syntax,
        cx: &Context<'_>,
    ) -> Result<(Self, Chunks<'a>)> {
        let (encoding, mark, text) = transcode(input)?;
        let limit = cx.args().integer(LIMIT_OPTION).unwrap_or(DEFAULT_LIMIT);
        // The index counts in 32 bits.
        let limit = limit.min(u32::MAX.into()) as usize;
        let lines = |chunk: Result<LineChunk>| chunk.map(Chunk::Lines);
        let chunks: Chunks<'a> = match syntax {
            Syntax::Json => Box::new(std::iter::once(whole(text, limit))),
            Syntax::Jsonl => {
                Box::new(LineChunks::new(text, limit).chunk_size(CHUNK_SIZE).map(lines))
            }
            Syntax::Yaml => {
                Box::new(Frames::new(text, Some(frame::Syntax::Yaml), limit).map(lines))
            }
        };
        Ok((Self { syntax, encoding, mark, limit }, chunks))
    }

    /// Gives `visit` each record of a chunk, until one is refused.
    pub fn each(
        &self,
        chunk: &Chunk,
        visit: &mut dyn FnMut(Record<'_>) -> Result<()>,
    ) -> Result<()> {
        let offset =
            |offset| (self.encoding == Encoding::Utf8).then_some(offset + self.mark as u64);
        let at = |line| {
            move |why| match why {
                Error::Refused(why) => {
                    Error::refused(format!("the document at line {line} cannot be checked: {why}"))
                }
                other => other,
            }
        };
        match chunk {
            Chunk::Whole(text) => json(text, Record::blank(1, offset(0)), visit),
            Chunk::Lines(chunk) if self.syntax == Syntax::Jsonl => {
                chunk.lines().try_for_each(|line| {
                    let record = Record::blank(line.number, offset(line.offset));
                    let is_blank = line.bytes.iter().all(|byte| b" \t\r".contains(byte));
                    let text = line.bytes.strip_suffix(b"\r").unwrap_or(line.bytes);
                    if is_blank { visit(record) } else { json(text, record, visit) }
                        .map_err(at(line.number))
                })
            }
            Chunk::Lines(chunk) => {
                let mut pieces = frame::Syntax::Yaml.split(&chunk.bytes).into_iter().peekable();
                while let Some(mut piece) = pieces.next() {
                    let is_gap = frame::is_gap(&chunk.bytes[piece.span.clone()]);
                    // A directive belongs to the document after it.
                    let has_directive = is_gap
                        && chunk.bytes[piece.span.clone()]
                            .split(|byte| *byte == b'\n')
                            .any(|line| line.starts_with(b"%"));
                    let next = pieces.next_if(|_| has_directive);
                    piece.span.end = next.as_ref().map_or(piece.span.end, |next| next.span.end);
                    let (text, line) = (&chunk.bytes[piece.span], chunk.first_line + piece.line);
                    self.yaml(text, line, is_gap && next.is_none(), visit).map_err(at(line))?;
                }
                Ok(())
            }
        }
    }

    fn yaml(
        &self,
        text: &[u8],
        line: u64,
        is_gap: bool,
        visit: &mut dyn FnMut(Record<'_>) -> Result<()>,
    ) -> Result<()> {
        if text.len() > self.limit {
            return Err(too_large(self.limit));
        }
        let convert = if is_gap { yaml::check_gap } else { yaml::to_json };
        let yaml::Converted { json: converted, marks, flaws } =
            convert(text, self.limit, Dialect::default())?;
        let record = Record { flaws, marks: &marks, ..Record::blank(line, None) };
        match converted.as_str() {
            "" if record.flaws.is_empty() => Ok(()),
            "" => visit(record),
            "null" if has_no_content(text) => visit(record),
            converted => json(converted.as_bytes(), record, visit),
        }
    }
}

fn json(
    text: &[u8],
    Record { mut flaws, line, offset, marks, .. }: Record<'_>,
    visit: &mut dyn FnMut(Record<'_>) -> Result<()>,
) -> Result<()> {
    let mut spare = String::new();
    let document = Document::parse_up_to(MAX_DATA_VALUES, text, &mut spare, &mut flaws)?;
    let (root, text) = document.as_ref().map_or((None, text), |it| (Some(it.root()), it.text));
    let record = Record { root, text, flaws, line, offset, marks };
    // Such a number is good JSON or YAML, unlike the words `NaN` and `Infinity`.
    let is_word = |flaw: &Flaw| text[flaw.span.clone()].last().is_some_and(u8::is_ascii_alphabetic);
    match record.flaws.iter().find(|flaw| flaw.kind == FlawKind::NotFinite && !is_word(flaw)) {
        Some(flaw) => {
            let Position { line, column } = record.position(flaw.span.start, &mut record.start());
            Err(Error::refused(format!(
                "the number at {line}:{column} is not finite in 64 bits, so no schema can be applied to it"
            )))
        }
        None => visit(record),
    }
}

impl Record<'_> {
    pub fn blank(line: u64, offset: Option<u64>) -> Self {
        Self { root: None, text: &[], flaws: Vec::new(), line, offset, marks: &[] }
    }

    pub fn is_blank(&self) -> bool {
        self.root.is_none() && self.flaws.is_empty()
    }

    /// A cursor for [`Self::position`].
    pub fn start(&self) -> (usize, Position) {
        (0, Position::line_start(self.line))
    }

    /// Where an offset in `text` is in the input. `cursor` is the last place found, which is no later.
    pub fn position(&self, offset: usize, cursor: &mut (usize, Position)) -> Position {
        yaml::source(self.marks, offset, self.line).unwrap_or_else(|| {
            *cursor = (offset, cursor.1.after(&self.text[cursor.0..offset]));
            cursor.1
        })
    }

    /// What to mark of a value: its name if that is at fault, and only the bracket of a container.
    pub fn span(&self, node: Node<'_>, of_name: bool) -> Range<usize> {
        let value = node.span(self.text);
        let name = node.name().as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        match () {
            // A name with escapes is a copy.
            () if of_name && (1..value.start).contains(&name) => {
                name - 1..name + node.name().len() + 1
            }
            () if node.is_container() => value.start..value.start + 1,
            () => value,
        }
    }
}

fn whole(text: impl Read, limit: usize) -> Result<Chunk> {
    let mut bytes = Vec::with_capacity(8 << 10);
    text.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > limit { Err(too_large(limit)) } else { Ok(Chunk::Whole(bytes)) }
}

fn too_large(limit: usize) -> Error {
    Error::refused(format!("it passes the limit of {limit} bytes ({LIMIT_OPTION})"))
}

/// Whether a YAML document is only `---`, directives and comments.
fn has_no_content(document: &[u8]) -> bool {
    document.split(|byte| *byte == b'\n').all(|line| {
        let rest = line.strip_prefix(b"---").unwrap_or(line).trim_ascii();
        rest.is_empty() || frame::is_gap(rest)
    })
}
