//! The ways to make a decoded value smaller by one step.

use std::ops::Range;

use serde_json::Value;

/// No shrinking has the effort to try more.
const MOST_CUTS: usize = 4096;

/// A part to remove from the value at `pointer`.
pub struct Cut {
    pointer: String,
    part: Part,
}

enum Part {
    Member(String),
    /// Of a list's items, or a string's characters.
    Range(Range<usize>),
}

/// The outer and larger cuts come first.
pub fn cuts(value: &Value) -> Vec<Cut> {
    let (mut cuts, mut level) = (Vec::new(), vec![(String::new(), value)]);
    while !level.is_empty() && cuts.len() < MOST_CUTS {
        for (pointer, value) in std::mem::take(&mut level) {
            let parts = match value {
                Value::Object(members) => {
                    let escaped = |name: &str| name.replace('~', "~0").replace('/', "~1");
                    level.extend(
                        members
                            .iter()
                            .map(|(name, it)| (format!("{pointer}/{}", escaped(name)), it)),
                    );
                    members.keys().cloned().map(Part::Member).collect()
                }
                Value::Array(items) => {
                    level.extend(
                        items.iter().enumerate().map(|(at, it)| (format!("{pointer}/{at}"), it)),
                    );
                    halving(items.len(), usize::MAX)
                }
                Value::String(text) => shortening(text.chars().count()),
                _ => Vec::new(),
            };
            cuts.extend(parts.into_iter().map(|part| Cut { pointer: pointer.clone(), part }));
        }
    }
    cuts
}

/// The whole, its halves, its quarters and so on, up to `most` parts.
fn halving(length: usize, most: usize) -> Vec<Part> {
    let sizes = std::iter::successors(Some(length), |size| (*size > 1).then(|| size.div_ceil(2)));
    let parts = sizes.filter(|size| *size > 0).flat_map(|size| {
        (0..length).step_by(size).map(move |start| Part::Range(start..length.min(start + size)))
    });
    parts.take(most.min(MOST_CUTS)).collect()
}

/// For a text: its large parts, and then ever shorter ends, which find a limit on its length.
fn shortening(length: usize) -> Vec<Part> {
    let ends = std::iter::successors(Some(length / 8), |size| Some(size / 2));
    let ends = ends.take_while(|size| *size > 0).map(|size| Part::Range(length - size..length));
    halving(length, 7).into_iter().chain(ends).collect()
}

impl Cut {
    pub fn is_of_list(&self, value: &Value) -> bool {
        value.pointer(&self.pointer).is_some_and(Value::is_array)
    }

    /// What it removes, if that is one member or item.
    pub fn removed<'v>(&self, value: &'v Value) -> Option<&'v Value> {
        let parent = value.pointer(&self.pointer)?;
        match &self.part {
            Part::Member(name) => parent.get(name),
            Part::Range(range) => parent.get(range.start).filter(|_| range.len() == 1),
        }
    }

    /// `value` is the one that the cut was listed for.
    pub fn apply(&self, value: &Value) -> Value {
        let mut smaller = value.clone();
        match (smaller.pointer_mut(&self.pointer), &self.part) {
            (Some(Value::Object(members)), Part::Member(name)) => _ = members.shift_remove(name),
            (Some(Value::Array(items)), Part::Range(range)) => _ = items.drain(range.clone()),
            (Some(Value::String(text)), Part::Range(range)) => {
                *text =
                    text.chars().take(range.start).chain(text.chars().skip(range.end)).collect();
            }
            _ => {}
        }
        smaller
    }
}
