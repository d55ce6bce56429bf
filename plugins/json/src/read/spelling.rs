//! What the parser notes of a scalar, so that reading its value later can take a short cut.

/// What the text of a string or a number has in it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Plain,
    /// With how many bytes longer the escapes make it, unless that is `u16::MAX`.
    Escaped(u16),
    /// A fraction, but no exponent.
    Fraction,
    Exponent,
}
