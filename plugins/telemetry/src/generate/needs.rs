//! The kinds of section, and which of them a fault or an extreme needs.

/// The kind of page that writes a section.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Page {
    /// A study's form: registers, and no controller.
    Form,
    /// A study's grid: registers and a CTLRESET.
    Grid,
    /// A stand-alone page: no registers and no CTLRESET.
    Standalone,
}

/// The kind of section in which a special step can be played.
#[derive(Clone, Copy, Default)]
pub struct Needs {
    /// Empty for any.
    pub pages: &'static [Page],
    /// The fewest keys and values.
    pub keys: u16,
    pub values: u16,
}

impl Needs {
    pub const NOTHING: Self = Self { pages: &[], keys: 0, values: 0 };
    pub const FORM: Self = Self { pages: &[Page::Form], ..Self::NOTHING };
    pub const GRID: Self = Self { pages: &[Page::Grid], ..Self::NOTHING };
    pub const STANDALONE: Self = Self { pages: &[Page::Standalone], ..Self::NOTHING };
    pub const LOGIN: Self = Self { pages: &[Page::Grid, Page::Standalone], ..Self::NOTHING };

    pub const fn two_keys(self) -> Self {
        Self { keys: 2, ..self }
    }

    pub const fn two_values(self) -> Self {
        Self { values: 2, ..self }
    }
}
