//! Reads bytes into fields, and makes the best of a faulty file.

mod align;
mod shape;
mod source;

pub use shape::is_keyword_or_condition;
pub use source::{Source, is_space};

use self::align::{FieldOrder, Move};
use crate::field::{Field, Kind, Layout, Place};
use crate::report::Profile;
use crate::span::Span;

/// A manifest's lines, each matched with the field that its author most likely meant.
pub struct Document<'a> {
    pub layout: Layout,
    /// Whether the session id and the output type are in the other layout's order.
    pub swapped: bool,
    /// In the order of the file.
    pub aligned: Vec<Aligned<'a>>,
    /// If lines end in CRLF, the CR to report. The final CR is then removed from every field.
    pub crlf: Option<Span<'a>>,
    /// The fields that the last section, or the header, lacks at the end of the file.
    pub unfinished: Vec<Place>,
}

/// What the alignment made of a line, or of a gap between lines.
pub enum Aligned<'a> {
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
        let (order, moves) = align::best(&texts, profile.layout());
        let mut document = Self::from_moves(order, &moves, lines);
        document.separate_line_endings();
        document
    }

    pub fn fields(&self) -> impl DoubleEndedIterator<Item = (Place, Span<'a>)> {
        self.aligned.iter().filter_map(|item| match item {
            Aligned::Field(place, line) => Some((*place, *line)),
            _ => None,
        })
    }

    pub fn section_count(&self) -> usize {
        self.fields().next_back().and_then(|(place, _)| place.section).map_or(0, |last| last + 1)
    }

    /// Whether every line has a field, and every field a line.
    pub fn has_no_gaps(&self) -> bool {
        self.unfinished.is_empty() && self.fields().count() == self.aligned.len()
    }

    fn from_moves(order: FieldOrder, moves: &[Move], lines: &[Span<'a>]) -> Self {
        let (mut aligned, mut next) = (Vec::new(), 0);
        for (&step, &line) in moves.iter().zip(lines) {
            let Move::Field { skipped } = step else {
                push_extra(&mut aligned, line);
                continue;
            };
            let position = next + usize::from(skipped);
            if skipped > 0 {
                let missing = (next..position).filter_map(|position| order.place(position));
                aligned.push(Aligned::Missing(missing.collect(), line));
            }
            aligned.extend(order.place(position).map(|place| Aligned::Field(place, line)));
            next = position + 1;
        }
        let lacking = (next..).take_while(|&position| !order.may_end_at(position));
        let unfinished = lacking.filter_map(|position| order.place(position)).collect();
        Self { layout: order.layout, swapped: order.swapped, aligned, crlf: None, unfinished }
    }

    /// The original ignores a CR after a number, so a CRLF file first fails at a keyword. A CR
    /// that is only found after free text may be part of that text.
    fn separate_line_endings(&mut self) {
        let first_cr = |wanted: fn(Field) -> bool| {
            let mut lines = self.fields().filter(|(place, _)| wanted(place.field));
            let (_, line) = lines.find(|(_, line)| line.text.ends_with('\r'))?;
            Some(line.skip(line.without_final_cr().text.len()))
        };
        self.crlf = first_cr(|field| matches!(field.kind(), Kind::Keyword(_) | Kind::Condition))
            .or_else(|| first_cr(|field| field.kind() == Kind::Number));
        if self.crlf.is_some() {
            for item in &mut self.aligned {
                if let Aligned::Field(_, line) = item {
                    *line = line.without_final_cr();
                }
            }
        }
    }
}

fn push_extra<'a>(aligned: &mut Vec<Aligned<'a>>, line: Span<'a>) {
    let is_blank = line.text.chars().all(is_space);
    if let Some(Aligned::Extra { count, blank, .. }) = aligned.last_mut() {
        *count += 1;
        *blank &= is_blank;
    } else {
        aligned.push(Aligned::Extra { first: line.without_final_cr(), count: 1, blank: is_blank });
    }
}
