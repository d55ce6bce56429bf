//! Takes the records of one chunk from text to outcomes.

use std::io::Read;

use conform_json::flight::Flight;
use conform_json::frame::{self, Frames, Piece, Syntax};
use conform_json::{Flaw, too_many_faults, yaml};
use conform_sdk::text::{Encoding, Position, transcode};
use conform_sdk::{Context, Error, LineChunk, Result, rule};

use super::container::{self, Content};
use super::place::{self, Origin, Source};
use super::record::{Kind, Outcome, Reading, Record};
use super::stream::{ReportPart, Stream};
use super::{array, dialect};
use crate::blame::Faults;
use crate::fault::{Fault, MAX_FAULTS};
use crate::json::Document;
use crate::settings;

/// The outcomes of a chunk, and the refusal that cut it short, if any.
pub struct Batch<R> {
    pub outcomes: Vec<Outcome<R>>,
    pub end: Result<()>,
}

/// What holds for all of one input.
pub struct Reader<W> {
    work: W,
    reading: Reading,
    limit: usize,
    pub syntax: Syntax,
    pub encoding: Encoding,
    /// The length of the byte-order mark.
    mark: usize,
}

impl<R, W: Fn(&Record<'_>, &mut Faults<'_>) -> R> Reader<W> {
    pub fn open<'a>(
        input: impl Read + Send + 'a,
        cx: &Context<'_>,
        reading: Reading,
        work: W,
    ) -> Result<(Self, Frames<Box<dyn Read + Send + 'a>>)> {
        let (encoding, mark, text) = transcode(input)?;
        let limit = settings::record_limit(cx);
        let frames = Frames::new(text, None, limit);
        Ok((Self { work, reading, limit, syntax: frames.syntax, encoding, mark }, frames))
    }

    pub fn chunk(
        &self,
        chunk: &LineChunk,
        stream: &mut Stream,
        unlisted: &[&'static str],
    ) -> Batch<R> {
        self.pieces(chunk, &self.syntax.split(&chunk.bytes), stream, unlisted)
    }

    /// The same for a chunk that may have more findings than can be held. Each record's go to
    /// `deliver` at once, which gives the rules that are no longer listed.
    pub fn piece_by_piece(
        &self,
        chunk: &LineChunk,
        stream: &mut Stream,
        flight: &Flight<'_>,
        mut deliver: impl FnMut(Batch<R>) -> Result<Vec<&'static str>>,
    ) -> Result<()> {
        let mut unlisted = Vec::new();
        for piece in self.syntax.split(&chunk.bytes).chunks(1) {
            let batch;
            (batch, *stream) = flight.fit(|| {
                let mut after = stream.clone();
                (self.pieces(chunk, piece, &mut after, &unlisted), after)
            })?;
            unlisted = deliver(batch)?;
        }
        Ok(())
    }

    fn pieces(
        &self,
        chunk: &LineChunk,
        pieces: &[Piece],
        stream: &mut Stream,
        unlisted: &[&'static str],
    ) -> Batch<R> {
        let mut worker = Worker { reader: self, unlisted, outcomes: Vec::new(), nested: None };
        let offset = (self.encoding == Encoding::Utf8).then_some(chunk.offset + self.mark as u64);
        let end = pieces.iter().try_for_each(|piece| {
            let line = chunk.first_line + piece.line;
            if piece.span.len() > self.limit {
                return Err(frame::too_large(line, self.limit));
            }
            let offset = offset.map(|offset| offset + piece.span.start as u64);
            let (text, rest) = (&chunk.bytes[piece.span.clone()], &chunk.bytes[piece.span.end..]);
            let read = match self.syntax {
                Syntax::Json => worker.records(text, line, offset),
                Syntax::Yaml => worker.yaml(text, line, stream),
            };
            read.map_err(|why| {
                Error::refused(format!("the record at line {line} is refused: {why}"))
            })?;
            if self.syntax == Syntax::Yaml && !frame::is_gap(text) {
                worker.check_end(text, rest, line, stream);
            }
            Ok(())
        });
        Batch { outcomes: worker.outcomes, end }
    }
}

struct Worker<'w, W, R> {
    reader: &'w Reader<W>,
    unlisted: &'w [&'static str],
    outcomes: Vec<Outcome<R>>,
    /// While reading the text inside a container's string: whether that is an envelope.
    nested: Option<bool>,
}

impl<W: Fn(&Record<'_>, &mut Faults<'_>) -> R, R> Worker<'_, W, R> {
    /// A truncated YAML document is often well formed, so only the way it ends gives it away.
    fn check_end(&mut self, document: &[u8], rest: &[u8], line: u64, stream: &mut Stream) {
        stream.has_end_markers |= rest.starts_with(b"...");
        let is_cut = stream.has_end_markers && rest.is_empty() && !document.ends_with(b"\n");
        let is_blamed = |last: &Outcome<R>| last.line == line && last.result.is_none();
        if is_cut && !self.outcomes.last().is_some_and(is_blamed) {
            let message = "the last document has no `...` and no final line end, unlike those before it; the file may be cut off, or still being written";
            let line = Position::line_start(line).after(document).line;
            self.outcomes.push(Outcome::about_input(rule!("ooni.yaml.unfinished"), line, message));
        }
    }

    fn yaml(&mut self, text: &[u8], line: u64, stream: &mut Stream) -> Result<()> {
        let is_gap = frame::is_gap(text);
        let convert = if is_gap { yaml::check_gap } else { yaml::to_json };
        let yaml::Converted { json, marks, flaws } =
            convert(text, self.reader.limit, dialect::OONI)?;
        let source = if self.nested.is_some() { Source::Nested } else { Source::Yaml(&marks) };
        let origin = Origin { start: Position::line_start(line), source };
        match json.as_str() {
            "null" | "" if flaws.is_empty() => {}
            // The header may be yet to come.
            "" if is_gap => self.fail(Faults::of_flaws(&[], flaws), origin),
            "" => self.unreadable(Faults::of_flaws(&[], flaws), origin, Some(stream)),
            json => self.json(json.as_bytes(), flaws, origin, Some(stream))?,
        }
        Ok(())
    }

    /// Reads JSON text. Only that which was converted from YAML has a `stream`.
    fn json(
        &mut self,
        text: &[u8],
        mut flaws: Vec<Flaw>,
        origin: Origin<'_>,
        stream: Option<&mut Stream>,
    ) -> Result<()> {
        let mut spare = String::new();
        let Some(document) = Document::parse(text, &mut spare, &mut flaws)? else {
            self.unreadable(Faults::of_flaws(text, flaws), origin, stream);
            return Ok(());
        };
        let root = document.root();
        let mut faults =
            Faults { unlisted: self.unlisted, ..Faults::of_flaws(document.text, flaws) };
        let submitted = self.nested == Some(true);
        let record =
            Record { root, kind: Kind::Measurement, submitted, fingerprint: document.fingerprint };
        if self.reader.reading == Reading::Values {
            self.run(&record, faults, origin, None)?;
        } else if let Some(ReportPart { is_header, header }) =
            stream.and_then(|stream| stream.classify(root, record.fingerprint))
        {
            // A 0.1.0 report is YAML by design, so it may hold bytes, sets and infinities.
            let json_only = [rule!("ooni.yaml.not-json"), rule!("ooni.syntax.number")];
            faults.list.retain(|fault| !json_only.contains(&fault.rule));
            let kind = if is_header { Kind::Header } else { Kind::Entry(&header.fields) };
            // Equal entries under different headers are different measurements.
            let fingerprint = record.fingerprint.wrapping_add(header.fingerprint.rotate_left(1));
            let record = Record { kind, fingerprint, ..record };
            self.run(&record, faults, origin, header.producer.clone())?;
        } else {
            self.unwrap(record, faults, origin)?;
        }
        Ok(())
    }

    /// Reads the JSON text of a record, or of an array of them.
    fn records(&mut self, text: &[u8], line: u64, offset: Option<u64>) -> Result<()> {
        let mut start = Position::line_start(line);
        let items = array::records(text).filter(|_| self.reader.reading == Reading::Records);
        let Some(items) = items else {
            return self.json(
                text,
                Vec::new(),
                Origin { start, source: Source::Json(offset) },
                None,
            );
        };
        let message = "the records are in a JSON array; OONI's format has one on each line";
        self.outcomes.push(Outcome::about_input(rule!("ooni.container.array"), line, message));
        let (mut done, mut findings) = (0, 0);
        for span in items {
            (done, start) = (span.start, start.after(&text[done..span.start]));
            let source = Source::Json(offset.map(|offset| offset + span.start as u64));
            let first = self.outcomes.len();
            self.json(&text[span], Vec::new(), Origin { start, source }, None)?;
            // All of them wait in memory for the array's end.
            findings += self.outcomes[first..].iter().map(|it| it.findings.len()).sum::<usize>();
            if findings > MAX_FAULTS {
                return Err(too_many_faults());
            }
        }
        Ok(())
    }

    fn unwrap(
        &mut self,
        outer: Record<'_>,
        mut faults: Faults<'_>,
        origin: Origin<'_>,
    ) -> Result<()> {
        match container::open(outer.root, &mut faults) {
            Content::Record { root, at, submitted } => {
                for fault in faults.list.iter_mut().filter(|_| !at.is_empty()) {
                    let inside = fault.pointer.as_deref().and_then(|outer| outer.strip_prefix(at));
                    fault.pointer = inside.filter(|it| it.starts_with('/')).map(Into::into);
                }
                let record = Record { root, submitted: submitted || outer.submitted, ..outer };
                self.run(&record, faults, origin, place::producer(root))?;
            }
            Content::Nested { .. } if self.nested.is_some() => {
                let message = "a container holds another container; expected a record";
                faults.list.push(Fault::new(rule!("ooni.container.not-a-record"), 0..0, message));
                self.fail(faults, origin);
            }
            Content::Nested { text, syntax, submitted } => {
                let first = self.outcomes.len();
                self.nested(text.as_bytes(), syntax, submitted, origin.start.line)?;
                let findings = place::findings(faults, None, origin);
                self.outcomes[first].findings.splice(..0, findings);
            }
            Content::Nothing => self.fail(faults, origin),
        }
        Ok(())
    }

    /// Reads the text inside a container's string, which gives at least one outcome.
    fn nested(&mut self, text: &[u8], syntax: Syntax, submitted: bool, line: u64) -> Result<()> {
        let (origin, first) = (
            Origin { start: Position::line_start(line), source: Source::Nested },
            self.outcomes.len(),
        );
        self.nested = Some(submitted);
        if syntax == Syntax::Json {
            self.json(text, Vec::new(), origin, None)?;
        } else {
            let (mut stream, mut text) = (Stream::default(), text.to_vec());
            frame::replace_bare_cr(&mut text);
            // Its documents wait in memory for its end, as the records of an array do.
            if memchr::memmem::find_iter(&text, b"\n---").nth(MAX_FAULTS).is_some() {
                return Err(Error::refused(format!(
                    "it passes the limit of {MAX_FAULTS} documents"
                )));
            }
            for piece in syntax.split(&text) {
                self.yaml(&text[piece.span], line, &mut stream)?;
            }
        }
        self.nested = None;
        if self.outcomes.len() == first {
            let message = "`content` holds no YAML document; expected a record";
            let fault = Fault::new(rule!("ooni.container.envelope"), 0..0, message);
            self.fail(Faults::new(&[], vec![fault]), origin);
        }
        Ok(())
    }

    fn run(
        &mut self,
        record: &Record<'_>,
        mut faults: Faults<'_>,
        origin: Origin<'_>,
        producer: Option<String>,
    ) -> Result<()> {
        let result = (self.reader.work)(record, &mut faults);
        if faults.overflowed {
            return Err(too_many_faults());
        }
        // In a 0.1.0 report one document may show that an address in another is the probe's.
        let root = matches!(record.kind, Kind::Measurement).then_some(record.root);
        self.outcomes.push(Outcome {
            line: origin.start.line,
            producer,
            findings: place::findings(faults, root, origin),
            result: Some(result),
            is_record: !matches!(record.kind, Kind::Header),
        });
        Ok(())
    }

    fn unreadable(&mut self, faults: Faults<'_>, origin: Origin<'_>, stream: Option<&mut Stream>) {
        stream.into_iter().for_each(Stream::skip_unreadable);
        self.fail(faults, origin);
    }

    fn fail(&mut self, faults: Faults<'_>, origin: Origin<'_>) {
        let findings = place::findings(faults, None, origin);
        let line = origin.start.line;
        self.outcomes.push(Outcome {
            line,
            producer: None,
            findings,
            result: None,
            is_record: true,
        });
    }
}
