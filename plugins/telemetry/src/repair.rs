//! Copies a file, restoring the high word that the original drops from a length (erratum T4).

use std::io::Write;

use conform_sdk::{Context, Input, Result};
use serde_json::json;

use crate::check::check;
use crate::read::{LostHighWord, Stream};

pub const REPAIR: &str = "repair";

/// The copy is checked as it is made. If that reports an error, the host discards the copy.
pub fn repair(input: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
    let mut mended = Vec::new();
    check(Stream::new(input).copied_to(output), cx, &mut |LostHighWord { buffer, declared }| {
        let (offset, words) = (buffer.length_field().offset, buffer.words);
        let kind = buffer.kind;
        cx.fact(
            "mended",
            &format!("the {kind} length at byte {offset}, from {declared} to {words} words"),
        );
        mended.push(json!({"offset": offset, "declared": declared, "actual": words}));
    })?;
    if mended.is_empty() {
        cx.fact("mended", "nothing: no length had lost its high word");
    }
    cx.value(&json!({"mended": mended}));
    Ok(())
}
