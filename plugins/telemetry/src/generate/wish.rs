//! What is asked of a generated section.

use super::script::Step;

/// Who writes a section.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// A study's form: registers, and no controller.
    Form,
    /// A study's grid: registers and a CTLRESET.
    Grid,
    /// A page on its own: neither.
    Standalone,
}

#[derive(Clone, Copy, Default)]
pub struct Wish {
    pub needs: Needs,
    /// A manifest must be able to describe it.
    pub for_study: bool,
    /// It has a buffer of over 65,535 words.
    pub is_long: bool,
    /// A fault or an extreme, to be played at some point.
    pub special: Option<Step>,
}

/// The kind of section in which a special step can be played.
#[derive(Clone, Copy, Default)]
pub struct Needs {
    /// Empty for any.
    pub styles: &'static [Style],
    /// The fewest keys and values.
    pub keys: u16,
    pub values: u16,
}

impl Needs {
    pub const NOTHING: Self = Self { styles: &[], keys: 0, values: 0 };
    pub const FORM: Self = Self { styles: &[Style::Form], ..Self::NOTHING };
    pub const GRID: Self = Self { styles: &[Style::Grid], ..Self::NOTHING };
    pub const STANDALONE: Self = Self { styles: &[Style::Standalone], ..Self::NOTHING };
    pub const LOGIN: Self = Self { styles: &[Style::Grid, Style::Standalone], ..Self::NOTHING };

    pub const fn two_keys(self) -> Self {
        Self { keys: 2, ..self }
    }

    pub const fn two_values(self) -> Self {
        Self { values: 2, ..self }
    }
}
