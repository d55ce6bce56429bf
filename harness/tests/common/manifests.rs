//! Small manifests with known verdicts, for tests in which the format does not matter.

/// No finding.
pub const VALID: &str =
    "1\n42\nremote\n3\ngrid\non\nrandom\nHello\npage.htm\nT0S1\nT0S1\nT0S_1,2,>\n";
/// One warning, [`WARNING`], on line 3.
pub const SUSPECT: &str =
    "1\n42\nlocal\n3\ngrid\non\nrandom\nHello\npage.htm\nT0S1\nT0S1\nT0S_1,2,>\n";
/// One error, [`ERROR`], at line 12, column 9.
pub const INVALID: &str =
    "1\n42\nremote\n3\ngrid\non\nrandom\nHello\npage.htm\nT0S1\nT0S1\nT0S_1,2,%\n";

/// The rule that [`SUSPECT`] breaks.
pub const WARNING: &str = "manifest.header.output-local";
/// The rule that [`INVALID`] breaks.
pub const ERROR: &str = "manifest.condition.unknown-token";

/// A manifest that breaks [`ERROR`] in each of `count` sections.
pub fn with_errors(count: usize) -> String {
    let section = |id| format!("{id}\ngrid\non\nrandom\nHello\npage.htm\nT0S1\nT0S1\nT0S%\n");
    (0..count).map(section).fold("1\n42\nremote\n".into(), |text, section| text + &section)
}
