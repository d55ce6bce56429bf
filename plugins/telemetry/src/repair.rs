//! Copies a file with each lost high word restored (T4).

use std::io::Write;

use conform_sdk::{Context, Input, Result};
use serde_json::json;

use crate::check::check;
use crate::read::{Overflow, Stream};

/// The copy is checked as it is made. Any other error is a finding, so the host discards it.
pub fn repair(input: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
    let mut mended = Vec::new();
    check(Stream::new(input).copied_to(output), cx, &mut |Overflow { buffer, declared }| {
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
