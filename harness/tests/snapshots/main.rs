//! Pins exactly what a user reads. `cargo xtask bless` rewrites the stored files.
//!
//! A snapshot pins wording, not a verdict: the vectors do that.

#![cfg(feature = "bundled")]

#[path = "../common/mod.rs"]
pub mod common;

mod diagnostics;
mod reports;

use std::{env, fs};

/// Fails at the first line where `actual` differs from the stored file `name`.
fn assert_snapshot(name: &str, actual: &str) {
    let path = common::repository("harness/tests/snapshots").join(name);
    if env::var_os("CONFORM_REGENERATE").is_some() {
        fs::write(&path, actual).unwrap();
    }
    let stored = fs::read_to_string(path).unwrap_or_default();
    let same = stored.lines().zip(actual.lines()).take_while(|(old, new)| old == new).count();
    let line = |text: &str| text.lines().nth(same).unwrap_or("(the end)").to_owned();
    assert!(
        stored == actual,
        "{name} differs at line {}:\n- {}\n+ {}\nIf that is intended, run `cargo xtask bless`.",
        same + 1,
        line(&stored),
        line(actual),
    );
}
