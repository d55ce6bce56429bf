//! Matches lines with fields, as a diff would.
//!
//! Fields are positional, so one lost or stray line puts every later field in the wrong place.
//! Dynamic programming finds the alignment of least cost, so that only that line is reported. A
//! skipped field or an extra line is always an error, so no alignment can make a faulty file pass.

use std::sync::OnceLock;

use super::shape::{MISMATCH, is_keyword_or_condition, mismatch_cost};
use super::source::is_space;
use crate::field::{Field, HEADER_LINES, Layout, Place, is_digits};

// A gap (missing or extra lines) costs just over one mismatched line, and its length adds little.
const GAP: u32 = MISMATCH + 1;
const SKIPPED_FIELD: u32 = 2;
const EXTRA_BLANK: u32 = MISMATCH - 1;
const FURTHER_EXTRA: u32 = 3;
const EARLY_END: u32 = MISMATCH - 2;
const SWAPPED_HEADER: u32 = MISMATCH - 1;
const OTHER_LAYOUT: u32 = 3;

/// The states of the search: a position for each line of the header and of one section.
const POSITIONS: usize = 12;
/// Skipping nine fields, a whole section, would lead back to the same position.
const LONGEST_SKIP: u8 = 8;
/// A longer file is not taken for a flat manifest with stray lines.
const LONGEST_FLAT: usize = 30;

/// What becomes of one line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Move {
    /// It is the next field, after `skipped` that have no line.
    Field {
        skipped: u8,
    },
    Extra,
}

/// An order of fields that a file may have been meant to follow.
#[derive(Debug, Clone, Copy)]
pub struct FieldOrder {
    pub layout: Layout,
    pub swapped: bool,
}

/// The most likely order of fields, and a move for each line. `usual` wins a near tie.
pub fn best(lines: &[&str], usual: Layout) -> (FieldOrder, Vec<Move>) {
    let order = |layout, swapped| FieldOrder { layout, swapped };
    if let Some(layout) = Layout::ALL.into_iter().find(|&layout| fits_without_gaps(layout, lines)) {
        return (order(layout, false), vec![Move::Field { skipped: 0 }; lines.len()]);
    }
    let looks = Vec::from_iter(lines.iter().map(|line| Looks::of(line)));
    let penalty = |order: FieldOrder| {
        u32::from(order.swapped) * SWAPPED_HEADER + u32::from(order.layout != usual) * OTHER_LAYOUT
    };
    let aligned = |order: FieldOrder| {
        let (cost, moves) = order.align(&looks);
        (cost + penalty(order), order, moves)
    };
    let mut best = aligned(order(Layout::Sections, false));
    for other in
        [order(Layout::Sections, true), order(Layout::Flat, false), order(Layout::Flat, true)]
    {
        let may_fit = other.layout == Layout::Sections || lines.len() <= LONGEST_FLAT;
        if may_fit && penalty(other) < best.0 {
            best = std::cmp::min_by_key(best, aligned(other), |(cost, ..)| *cost);
        }
    }
    (best.1, best.2)
}

/// Whether the line count is right and at most one line mismatches. No gap would then cost less.
fn fits_without_gaps(layout: Layout, lines: &[&str]) -> bool {
    let Some(sections) = layout.sections_in(lines.len()) else { return false };
    if layout == Layout::Flat && mismatch_cost(Field::OutputType, lines[1]) == 0 {
        return true;
    }
    let pairs = layout.places(sections).zip(lines);
    pairs.filter(|(place, line)| mismatch_cost(place.field, line) == MISMATCH).count() <= 1
}

/// The cheapest cost of reaching each position, after a field (0) or after an extra line (1).
type Costs = [[u32; 2]; POSITIONS];
/// For each entry of [`Costs`], the entry that it came from and the move made.
type Trace = [[(u8, bool, Move); 2]; POSITIONS];

const UNREACHED: u32 = u32::MAX / 2;

impl FieldOrder {
    /// The field of the line at `position`, from 0, if there may be such a line.
    pub fn place(self, position: usize) -> Option<Place> {
        let Some(within) = position.checked_sub(HEADER_LINES) else {
            let position = if self.swapped && position > 0 { 3 - position } else { position };
            return Some(Place { section: None, field: self.layout.header()[position] });
        };
        let fields = self.layout.section();
        let (section, field) = (within / fields.len(), fields[within % fields.len()]);
        let exists = section == 0 || self.layout == Layout::Sections;
        exists.then_some(Place { section: Some(section), field })
    }

    pub fn may_end_at(self, position: usize) -> bool {
        self.layout.sections_in(position).is_some()
    }

    fn align(self, lines: &[Looks]) -> (u32, Vec<Move>) {
        let mut costs: Costs = [[UNREACHED; 2]; POSITIONS];
        costs[0][0] = 0;
        let steps = self.steps();
        let traces = Vec::from_iter(lines.iter().map(|line| advance(&mut costs, steps, line)));

        let endings = (0..POSITIONS).map(|position| {
            let (cost, after_extra) = cheaper(costs[position]);
            (cost + if self.may_end_at(position) { 0 } else { EARLY_END }, position, after_extra)
        });
        let (cost, mut position, mut after_extra) = endings.min().unwrap_or_default();
        let mut moves = Vec::with_capacity(lines.len());
        for trace in traces.iter().rev() {
            let (from, from_extra, step) = trace[position][usize::from(after_extra)];
            (position, after_extra) = (usize::from(from), from_extra);
            moves.push(step);
        }
        moves.reverse();
        (cost, moves)
    }

    /// Every way to take a line for a field. The longest skip goes first and so wins a tie, which
    /// puts a gap as late as it can be.
    fn steps(self) -> &'static [Step] {
        static STEPS: [[OnceLock<Vec<Step>>; 2]; 2] = [const { [const { OnceLock::new() }; 2] }; 2];
        let step = |skipped: u8, from: usize| {
            let position =
                Some(self.wrapped(from + usize::from(skipped))).filter(|it| *it < POSITIONS)?;
            let gap = if skipped == 0 { 0 } else { GAP + SKIPPED_FIELD * u32::from(skipped) };
            let (field, to) = (self.place(position)?.field, self.wrapped(position + 1));
            Some(Step { from, skipped, gap, field, to })
        };
        STEPS[self.layout as usize][usize::from(self.swapped)].get_or_init(|| {
            let from_each = |skipped| (0..POSITIONS).filter_map(move |from| step(skipped, from));
            (0..=LONGEST_SKIP).rev().flat_map(from_each).collect()
        })
    }

    /// A position in the second section is equivalent to the same one in the first.
    fn wrapped(self, position: usize) -> usize {
        match self.layout {
            Layout::Sections if position >= POSITIONS => position - self.layout.section().len(),
            _ => position,
        }
    }
}

/// A way from one position to another, by taking a line for `field`.
struct Step {
    from: usize,
    skipped: u8,
    gap: u32,
    field: Field,
    to: usize,
}

/// What one line costs, in any order of fields.
struct Looks {
    as_field: [u32; POSITIONS],
    /// As the first of a run of extra lines, and as a further one.
    as_extra: [u32; 2],
}

impl Looks {
    fn of(line: &str) -> Self {
        let mut as_field = [0; POSITIONS];
        for Place { field, .. } in Layout::Sections.places(1) {
            as_field[field as usize] = mismatch_cost(field, line);
        }
        let as_extra = if line.chars().all(is_space) {
            [EXTRA_BLANK, 0]
        } else if is_keyword_or_condition(line) || is_digits(line) {
            [GAP, GAP]
        } else {
            [GAP, FURTHER_EXTRA]
        };
        Self { as_field, as_extra }
    }
}

/// Updates `costs` for one more line.
fn advance(costs: &mut Costs, steps: &[Step], line: &Looks) -> Trace {
    let before = costs.map(cheaper);
    // A step's number lies below its cost, so that the least has both and needs no branch.
    let mut least = [u64::from(UNREACHED) << 8; POSITIONS];
    for (number, step) in (0..).zip(steps) {
        let cost = before[step.from].0 + step.gap + line.as_field[step.field as usize];
        least[step.to] = least[step.to].min(u64::from(cost) << 8 | number);
    }
    std::array::from_fn(|position| {
        let [after_field, after_extra] = costs[position];
        let (first, further) = (after_field + line.as_extra[0], after_extra + line.as_extra[1]);
        costs[position] = [(least[position] >> 8) as u32, first.min(further).min(UNREACHED)];
        let Step { from, skipped, .. } = steps[usize::from(least[position] as u8)];
        [
            (from as u8, before[from].1, Move::Field { skipped }),
            (position as u8, further < first, Move::Extra),
        ]
    })
}

/// A tie goes to the extra line, so that of two equal lines the second is reported.
fn cheaper([after_field, after_extra]: [u32; 2]) -> (u32, bool) {
    (after_field.min(after_extra), after_extra <= after_field)
}
