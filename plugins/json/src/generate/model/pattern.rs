//! Regular expressions: matching them where all engines agree, and writing strings that match.

use std::sync::OnceLock;

use fancy_regex::{Assertion, Expr, LookAround, Regex, RegexBuilder};
use fastrand::Rng;
use regex_syntax::hir::{Class, HirKind};

const BACKTRACKS: usize = 20_000;
/// The longest string, in bytes, that a pattern which may backtrack is tried on.
const LONGEST_BACKTRACKED: usize = 4096;
/// The longest string that is written, in characters.
const LONGEST: usize = 1 << 17;
/// The characters that a class is asked for, the plainest first.
const USUAL: &str = "abcdefxyz0123456789ABCDEFXYZghijklmnopqrstuvwGHIJKLMNOPQRSTUVW\
    -_./:@+ !#$%&*,;<=>?^`|~()[]{}'\"\\";

pub struct Pattern {
    source: String,
    compiled: OnceLock<Option<Compiled>>,
}

struct Compiled {
    regex: Regex,
    shape: Piece,
    may_backtrack: bool,
}

/// A part of a pattern, with the fewest and the most characters that it matches.
struct Piece {
    form: Form,
    least: usize,
    most: usize,
}

enum Form {
    Text(String),
    OneOf(Vec<char>),
    Sequence(Vec<Piece>),
    Alternatives(Vec<Piece>),
    Repeat { piece: Box<Piece>, least: usize, most: usize },
    Group(usize, Box<Piece>),
    Backreference(usize),
    Lookaround(Box<Piece>),
}

impl Pattern {
    pub fn new(source: &str) -> Self {
        Self { source: source.into(), compiled: OnceLock::new() }
    }

    /// The answer unless engines differ on it, and what it cost.
    pub fn is_match(&self, text: &str) -> (Option<bool>, usize) {
        let Some(compiled) = self.compiled().filter(|_| !self.is_disputed(text)) else {
            return (None, 1);
        };
        if compiled.may_backtrack && text.len() > LONGEST_BACKTRACKED {
            return (None, 1);
        }
        match compiled.regex.is_match(text) {
            Ok(found) if compiled.may_backtrack => (Some(found), 50 + 4 * text.len()),
            Ok(found) => (Some(found), 2 + text.len() / 16),
            Err(_) => (None, BACKTRACKS),
        }
    }

    /// A string that is likely to match, of `length` characters or as near as the pattern allows.
    /// With no `rng` it is the plainest one.
    pub fn sample(&self, length: usize, rng: Option<&mut Rng>) -> Option<String> {
        let shape = &self.compiled()?.shape;
        let length = Some(length.max(shape.least)).filter(|length| *length <= LONGEST)?;
        let steps = 8 * (length + self.source.len());
        let mut writer = Writer { rng, text: String::new(), groups: Vec::new(), steps };
        writer.write(shape, length)?;
        Some(writer.text)
    }

    /// In Python `$` matches before a final newline, `.` matches a carriage return, and classes
    /// such as `\d` reach beyond ASCII. JavaScript may take one character for two.
    fn is_disputed(&self, text: &str) -> bool {
        let has = |marks: &[&str]| marks.iter().any(|mark| self.source.contains(mark));
        let is_unusual = |c: char| !c.is_ascii() || ('\x1c'..='\x1f').contains(&c);
        (text.ends_with('\n') && has(&["$"]))
            || (text.contains(['\r', '\u{2028}', '\u{2029}']) && has(&["."]))
            || (text.contains(is_unusual)
                && has(&["\\d", "\\D", "\\w", "\\W", "\\s", "\\S", "\\b", "\\B", "(?i"]))
            || (text.contains(|c| c > '\u{ffff}') && self.source.is_ascii())
    }

    fn compiled(&self) -> Option<&Compiled> {
        let compile = || {
            let source = jsonschema_regex::to_rust_regex(&self.source).ok()?;
            let regex = RegexBuilder::new(&source).backtrack_limit(BACKTRACKS).build().ok()?;
            let shape = Piece::of(&Expr::parse_tree(&source).ok()?.expr, &mut 0);
            Some(Compiled { regex, shape, may_backtrack: regex_syntax::parse(&source).is_err() })
        };
        self.compiled.get_or_init(compile).as_ref()
    }
}

impl Piece {
    /// `groups` counts the capturing groups so far.
    fn of(expr: &Expr, groups: &mut usize) -> Self {
        let mut inner = |expr: &Expr| Self::of(expr, groups);
        Self::new(match expr {
            Expr::Literal { val, .. } => Form::Text(val.clone()),
            Expr::Any { .. } => Form::OneOf(USUAL.chars().collect()),
            Expr::Delegate { inner, .. } => Form::OneOf(members(inner)),
            Expr::Concat(parts) => Form::Sequence(parts.iter().map(inner).collect()),
            Expr::Alt(parts) => Form::Alternatives(parts.iter().map(inner).collect()),
            Expr::Repeat { child, lo, hi, .. } => {
                Form::Repeat { piece: inner(child).into(), least: *lo, most: *hi }
            }
            Expr::Group(part) => {
                *groups += 1;
                Form::Group(*groups, Self::of(part, groups).into())
            }
            Expr::AtomicGroup(part) | Expr::Conditional { true_branch: part, .. } => {
                return inner(part);
            }
            Expr::Backref { group, .. } => Form::Backreference(*group),
            Expr::LookAround(part, LookAround::LookAhead | LookAround::LookBehind) => {
                Form::Lookaround(inner(part).into())
            }
            // Its groups are numbered too.
            Expr::LookAround(part, _) => {
                Form::Repeat { piece: inner(part).into(), least: 0, most: 0 }
            }
            Expr::Assertion(Assertion::NotWordBoundary) => {
                Form::Lookaround(Self::new(Form::Text("a".into())).into())
            }
            _ => Form::Text(String::new()),
        })
    }

    fn new(form: Form) -> Self {
        let (least, most) = match &form {
            Form::Text(text) => (text.chars().count(), text.chars().count()),
            Form::OneOf(_) => (1, 1),
            Form::Sequence(pieces) => pieces.iter().fold((0, 0), |(least, most), piece| {
                (piece.least.saturating_add(least), piece.most.saturating_add(most))
            }),
            Form::Alternatives(pieces) => {
                pieces.iter().fold((usize::MAX, 0), |(least, most), piece| {
                    (piece.least.min(least), piece.most.max(most))
                })
            }
            Form::Repeat { piece, least, most } => {
                (piece.least.saturating_mul(*least), piece.most.saturating_mul(*most))
            }
            Form::Group(_, piece) => (piece.least, piece.most),
            Form::Backreference(_) | Form::Lookaround(_) => (0, 0),
        };
        Self { form, least, most }
    }
}

/// The usual characters of a class, or else the ends of its first ranges.
fn members(class: &str) -> Vec<char> {
    let ranges: Vec<_> = match regex_syntax::parse(class).as_ref().map(|hir| hir.kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => {
            class.iter().map(|range| range.start()..=range.end()).collect()
        }
        Ok(HirKind::Literal(text)) => return String::from_utf8_lossy(&text.0).chars().collect(),
        _ => Vec::new(),
    };
    let usual = Vec::from_iter(USUAL.chars().filter(|c| ranges.iter().any(|it| it.contains(c))));
    let ends = ranges.iter().take(8).flat_map(|range| [*range.start(), *range.end()]);
    if usual.is_empty() { ends.collect() } else { usual }
}

struct Writer<'a> {
    rng: Option<&'a mut Rng>,
    text: String,
    groups: Vec<(usize, String)>,
    steps: usize,
}

impl Writer<'_> {
    /// Returns how many characters it wrote.
    fn write(&mut self, piece: &Piece, length: usize) -> Option<usize> {
        self.steps = self.steps.checked_sub(1)?;
        let length = length.min(piece.most).max(piece.least);
        match &piece.form {
            Form::Text(text) => self.push(text),
            Form::OneOf(members) => {
                let at = self.between(0, members.len().checked_sub(1)?);
                self.push(members[at].encode_utf8(&mut [0; 4]))
            }
            Form::Sequence(pieces) => self.share(&Vec::from_iter(pieces), length),
            Form::Alternatives(pieces) => {
                // At the shortest, any will do, so that each is tried.
                let is_free = length == piece.least && self.rng.is_some();
                let miss =
                    |it: &Piece| it.least.saturating_sub(length) + length.saturating_sub(it.most);
                let nearest = pieces.iter().map(miss).min()?;
                let fitting =
                    Vec::from_iter(pieces.iter().filter(|it| is_free || miss(it) == nearest));
                let at = self.between(0, fitting.len() - 1);
                self.write(fitting[at], length)
            }
            Form::Repeat { piece, least, most } => {
                let fewest = length.div_ceil(piece.most.max(1)).clamp(*least, *most.max(least));
                let times = self.between(fewest, (length / piece.least.max(1)).min(*most));
                (times <= self.steps).then(|| self.share(&vec![&**piece; times], length))?
            }
            Form::Group(number, piece) => {
                let start = self.text.len();
                let written = self.write(piece, length)?;
                self.groups.retain(|(known, _)| known != number);
                self.groups.push((*number, self.text[start..].into()));
                Some(written)
            }
            Form::Backreference(number) => {
                let group = self.groups.iter().find(|(known, _)| known == number);
                self.push(&group.map(|(_, text)| text.clone()).unwrap_or_default())
            }
            // Writing what it looks for often satisfies it, and so may leaving that to chance.
            Form::Lookaround(piece) if self.between(0, 1) == 0 => self.write(piece, 0).map(|_| 0),
            Form::Lookaround(_) => Some(0),
        }
    }

    /// Writes the pieces in turn, dividing `length` among them.
    fn share(&mut self, pieces: &[&Piece], length: usize) -> Option<usize> {
        let most = |piece: &Piece| piece.most.min(LONGEST);
        let least = |piece: &Piece| piece.least.min(LONGEST);
        let mut later_least: usize = pieces.iter().map(|piece| least(piece)).sum();
        let mut later_most = pieces.iter().map(|piece| most(piece) as u64).sum::<u64>();
        let mut written = 0;
        for piece in pieces {
            (later_least, later_most) =
                (later_least - least(piece), later_most - most(piece) as u64);
            let left = length.saturating_sub(written);
            let fewest = ((left as u64).saturating_sub(later_most) as usize).max(piece.least);
            let own = self.between(fewest, left.saturating_sub(later_least).min(piece.most));
            written += self.write(piece, own)?;
        }
        Some(written)
    }

    fn push(&mut self, text: &str) -> Option<usize> {
        self.steps = self.steps.checked_sub(text.len())?;
        self.text.push_str(text);
        Some(text.chars().count())
    }

    fn between(&mut self, least: usize, most: usize) -> usize {
        match &mut self.rng {
            Some(rng) if least < most => rng.u64(least as u64..=most as u64) as usize,
            _ => least,
        }
    }
}
