//! From bytes to fields, as far as they can be made out.

mod align;
mod shape;
mod source;

pub use shape::is_landmark;
pub use source::{Source, is_space, with_substitutes};

use self::align::{Move, Plan};
use crate::field::{Field, Kind, Layout, Place};
use crate::report::Profile;
use crate::span::Span;

/// A manifest's lines, each matched with the field that its author most likely meant.
pub struct Document<'a> {
    pub layout: Layout,
    /// Whether the session id and the output type stand in the other layout's order.
    pub swapped: bool,
    /// In the order of the file.
    pub entries: Vec<Entry<'a>>,
    /// The CR that best shows that lines end in CRLF. The fields then hold no final CR.
    pub crlf: Option<Span<'a>>,
    /// The fields that the last section, or the header, lacks at the end of the file.
    pub unfinished: Vec<Place>,
}

pub enum Entry<'a> {
    Field(Place, Span<'a>),
    /// A run of lines that belong to no field.
    Extra {
        first: Span<'a>,
        count: usize,
        blank: bool,
    },
    /// Fields that have no line, before the given one.
    Missing(Vec<Place>, Span<'a>),
}

impl<'a> Document<'a> {
    pub fn read(lines: &[Span<'a>], profile: Profile) -> Self {
        let texts: Vec<&str> = lines.iter().map(|line| line.without_final_cr().text).collect();
        let (plan, moves) = align::best(&texts, profile.layout());
        let mut document = Self::following(plan, &moves, lines);
        document.separate_line_endings();
        document
    }

    pub fn fields(&self) -> impl DoubleEndedIterator<Item = (Place, Span<'a>)> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Field(place, line) => Some((*place, *line)),
            _ => None,
        })
    }

    pub fn section_count(&self) -> usize {
        self.fields().next_back().and_then(|(place, _)| place.section).map_or(0, |last| last + 1)
    }

    /// Whether every line has a field, and every field a line.
    pub fn is_in_step(&self) -> bool {
        self.unfinished.is_empty() && self.fields().count() == self.entries.len()
    }

    fn following(plan: Plan, moves: &[Move], lines: &[Span<'a>]) -> Self {
        let (mut entries, mut next) = (Vec::new(), 0);
        for (&step, &line) in moves.iter().zip(lines) {
            let Move::Field { skipped } = step else {
                push_extra(&mut entries, line);
                continue;
            };
            let position = next + usize::from(skipped);
            if skipped > 0 {
                let missing = (next..position).filter_map(|position| plan.place(position));
                entries.push(Entry::Missing(missing.collect(), line));
            }
            entries.extend(plan.place(position).map(|place| Entry::Field(place, line)));
            next = position + 1;
        }
        let lacking = (next..).take_while(|&position| !plan.may_end_at(position));
        let unfinished = lacking.filter_map(|position| plan.place(position)).collect();
        Self { layout: plan.layout, swapped: plan.swapped, entries, crlf: None, unfinished }
    }

    /// The original reads a number past a CR, so a CRLF file first fails at a keyword. A CR that
    /// only follows free text may be part of that text.
    fn separate_line_endings(&mut self) {
        let first_cr = |wanted: fn(Field) -> bool| {
            let mut lines = self.fields().filter(|(place, _)| wanted(place.field));
            let (_, line) = lines.find(|(_, line)| line.text.ends_with('\r'))?;
            Some(line.skip(line.without_final_cr().text.len()))
        };
        self.crlf = first_cr(|field| matches!(field.kind(), Kind::Keyword(_) | Kind::Condition))
            .or_else(|| first_cr(|field| field.kind() == Kind::Number));
        if self.crlf.is_some() {
            for entry in &mut self.entries {
                if let Entry::Field(_, line) = entry {
                    *line = line.without_final_cr();
                }
            }
        }
    }
}

fn push_extra<'a>(entries: &mut Vec<Entry<'a>>, line: Span<'a>) {
    let is_blank = line.text.chars().all(is_space);
    if let Some(Entry::Extra { count, blank, .. }) = entries.last_mut() {
        *count += 1;
        *blank &= is_blank;
    } else {
        entries.push(Entry::Extra { first: line.without_final_cr(), count: 1, blank: is_blank });
    }
}
