//! Checks the documents of an input against a schema, on all threads.

mod failure;

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use conform_sdk::text::{Encoding, Position};
use conform_sdk::{Context, Error, Finding, Input, Junk, Result};

use crate::damage::Damage;
use crate::flaw::{Flaw, FlawKind};
use crate::flight::{self, Flight};
use crate::read::{Document, Node};
use crate::records::{Chunk, Reader, Record};
use crate::rules::{DUPLICATE_KEY, EMPTY, ENCODING, PRECISION, Rules, SYNTAX, YAML_ONLY};
use crate::schema::Schema;
use crate::syntax::Syntax;
use crate::{pointer, wording};
pub use failure::{Failure, failures};

pub fn check(
    schema: &Schema,
    rules: &Rules,
    syntax: Syntax,
    input: &mut Input<'_>,
    cx: &Context<'_>,
) -> Result<()> {
    let flight = Flight::of_data(cx);
    let (reader, chunks) = Reader::open(flight.watch(input), syntax, cx)?;
    let reported = Vec::from_iter(rules.ids().iter().map(|_| AtomicU64::new(0)));
    let new_batch = || Batch::new(schema, rules, &reader, &reported, cx.listed_per_rule());
    let mut records = 0;
    let mut report = |batch: Batch<'_>| {
        records += batch.records;
        batch.report(cx, &reported);
    };

    if syntax != Syntax::Yaml && (reader.encoding != Encoding::Utf8 || reader.mark > 0) {
        let found = match reader.encoding {
            Encoding::Utf8 => "starts with a byte-order mark".into(),
            encoding => format!("is {encoding}"),
        };
        let mut batch = new_batch();
        batch.add_line(ENCODING, 1, &format!("the text {found}; expected plain UTF-8"))?;
        report(batch);
    }
    let work = |chunk: &Chunk| {
        let mut batch = new_batch();
        let end = reader.each(chunk, &mut |record| {
            batch.check(record).map(|()| flight::hold_only(batch.listed.len()))
        });
        (batch, end)
    };
    let mut junk = Junk::default();
    flight.in_parallel(chunks, work, |chunk, done| {
        let (mut batch, end) = done.map_or_else(|| flight.fit(|| work(chunk)), Ok)?;
        let damage = std::mem::take(&mut batch.damage);
        report(batch);
        damage.add_to(&mut junk).and(end)
    })?;
    if records == 0 {
        let mut batch = new_batch();
        batch.check_nothing()?;
        batch.report(cx, &reported);
    }
    Ok(())
}

/// The findings of some records.
struct Batch<'a> {
    schema: &'a Schema,
    rules: &'a Rules,
    reader: &'a Reader,
    records: u64,
    damage: Damage,
    listed: Vec<Finding>,
    /// For each rule: how many more findings the host may list, and how many it has had here.
    counts: Vec<Count>,
}

struct Count {
    room: u64,
    found: u64,
}

/// A finding of one record, before it has a line.
struct Fault {
    rule: usize,
    span: Range<usize>,
    message: String,
    pointer: Option<String>,
}

impl<'a> Batch<'a> {
    fn new(
        schema: &'a Schema,
        rules: &'a Rules,
        reader: &'a Reader,
        reported: &[AtomicU64],
        cap: u64,
    ) -> Self {
        let count = |reported: &AtomicU64| Count {
            room: cap.saturating_sub(reported.load(Relaxed)),
            found: 0,
        };
        let counts = reported.iter().map(count).collect();
        Self {
            schema,
            rules,
            reader,
            records: 0,
            damage: Damage::default(),
            listed: Vec::new(),
            counts,
        }
    }

    fn check(&mut self, mut record: Record<'_>) -> Result<()> {
        self.damage.note(record.root.is_some(), record.line, record.text.len());
        if record.is_blank() {
            let what = if self.reader.syntax == Syntax::Yaml {
                "document is empty"
            } else {
                "line is blank"
            };
            return self.add_line(EMPTY, record.line, &format!("this {what}, and is not checked"));
        }
        self.records += 1;
        let mut faults = Vec::new();
        for flaw in std::mem::take(&mut record.flaws) {
            let (rule, message) = self.explain(&flaw, &record);
            self.add(&mut faults, rule, |rule| Fault {
                rule,
                span: flaw.span,
                message,
                pointer: flaw.pointer,
            })?;
        }
        if let Some(root) = record.root {
            self.check_precision(root, &record, &mut faults)?;
            self.validate(root, &record, &mut faults)?;
        }
        faults.sort_by_key(|fault| fault.span.start);
        let mut cursor = record.start();
        for Fault { rule, span, message, pointer } in faults {
            let mut finding = Finding::new(self.rules.ids()[rule].clone(), message);
            finding.pointer = pointer;
            if let Some(offset) = record.offset {
                finding = finding.bytes(offset + span.start as u64, span.len() as u64);
            } else if self.reader.encoding != Encoding::Utf8 {
                // The host cannot quote such a file by line and column.
                let shown = wording::show(&String::from_utf8_lossy(&record.text[span.clone()]));
                finding = finding.excerpt(&shown, 0..shown.len());
            }
            self.listed.push(finding.at(record.position(span.start, &mut cursor)));
        }
        Ok(())
    }

    fn validate(
        &mut self,
        root: Node<'_>,
        record: &Record<'_>,
        faults: &mut Vec<Fault>,
    ) -> Result<()> {
        let (rules, counts) = (self.rules, &mut self.counts);
        let mut is_listed = |rule: &str| rules.number(rule).is_none_or(|rule| counts[rule].add());
        for Failure { rule, node, pointer, is_of_name, message } in
            failures(self.schema, root, &mut is_listed)?
        {
            if !message.is_empty() {
                let (rule, span) = (self.number(rule)?, record.span(node, is_of_name));
                faults.push(Fault { rule, span, message, pointer: Some(pointer) });
            }
        }
        Ok(())
    }

    fn check_precision(
        &mut self,
        root: Node<'_>,
        record: &Record<'_>,
        faults: &mut Vec<Fault>,
    ) -> Result<()> {
        let Some(node) = root.first_huge_integer() else { return Ok(()) };
        let message =
            "this integer does not fit in 64 bits, so it is compared after rounding".into();
        let (span, pointer) = (node.span(record.text), pointer::of_each(root, &[node]).pop());
        self.add(faults, PRECISION, |rule| Fault { rule, span, message, pointer })
    }

    /// Checks an input that has no document. To YAML's readers that is a null.
    fn check_nothing(&mut self) -> Result<()> {
        if self.reader.syntax != Syntax::Yaml {
            return self.add_line(EMPTY, 1, "the input has no value, so nothing is checked");
        }
        let (null, mut record) = (Document::of("null")?, Record::blank(1, None));
        (record.root, record.text) = (Some(null.root()), null.text);
        self.check(record)
    }

    /// The rule and the message of a flaw.
    fn explain(&self, flaw: &Flaw, record: &Record<'_>) -> (&'static str, String) {
        let is_second = || {
            let (before, rest) = record.text.split_at(flaw.span.start);
            str::from_utf8(before).is_ok_and(|before| Document::of(before).is_ok())
                && b"{[".contains(&rest[0])
        };
        let rule = match flaw.kind {
            FlawKind::Truncated if record.text.trim_ascii().is_empty() => {
                return (SYNTAX, "the input is empty; expected a JSON value".into());
            }
            FlawKind::Json if self.reader.syntax == Syntax::Json && is_second() => {
                return (SYNTAX, "a second value starts here, and JSON has only one; for one on each line, use the extension .jsonl or `--set syntax=jsonl`".into());
            }
            FlawKind::RepeatedMember if self.reader.syntax == Syntax::Yaml => {
                return (
                    SYNTAX,
                    "its mapping has had this key before, which YAML does not allow".into(),
                );
            }
            FlawKind::RepeatedMember => DUPLICATE_KEY,
            FlawKind::LoneSurrogate => ENCODING,
            FlawKind::Tag | FlawKind::NotJson => YAML_ONLY,
            FlawKind::Json
            | FlawKind::Truncated
            | FlawKind::NotFinite
            | FlawKind::Utf8
            | FlawKind::Yaml
            | FlawKind::YamlUtf8 => SYNTAX,
        };
        (rule, flaw.message.clone())
    }

    fn add(
        &mut self,
        faults: &mut Vec<Fault>,
        rule: &str,
        fault: impl FnOnce(usize) -> Fault,
    ) -> Result<()> {
        let rule = self.number(rule)?;
        faults.extend(self.counts[rule].add().then(|| fault(rule)));
        Ok(())
    }

    fn add_line(&mut self, rule: &str, line: u64, message: &str) -> Result<()> {
        let rule = self.number(rule)?;
        if self.counts[rule].add() {
            self.listed.push(
                Finding::new(self.rules.ids()[rule].clone(), message)
                    .at(Position::line_start(line)),
            );
        }
        Ok(())
    }

    fn number(&self, rule: &str) -> Result<usize> {
        self.rules
            .number(rule)
            .ok_or_else(|| Error::Panicked(format!("the survey missed the rule `{rule}`")))
    }

    /// Past the host's cap, a finding is only counted.
    fn report(self, cx: &Context<'_>, reported: &[AtomicU64]) {
        cx.records(self.records, None);
        self.listed.into_iter().for_each(|finding| cx.report(finding));
        for ((count, id), reported) in self.counts.iter().zip(self.rules.ids()).zip(reported) {
            (count.room..count.found).for_each(|_| cx.report(Finding::new(id.clone(), "")));
            reported.fetch_add(count.found, Relaxed);
        }
    }
}

impl Count {
    /// Counts a finding, and says whether the host may list it.
    fn add(&mut self) -> bool {
        self.found += 1;
        self.found <= self.room
    }
}
