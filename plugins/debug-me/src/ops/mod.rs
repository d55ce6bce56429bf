//! The operations, which show a session that has been judged.

mod graph;
mod transcript;

use std::io::{self, Write};

use conform_sdk::text::escape;
use serde_json::{Value, json};

use crate::report::count;
use crate::session::{Fate, Party, Session};

/// A name, its help, and a function that writes for people and gives the value.
pub type Listing = (&'static str, &'static str, fn(&Session, &mut dyn Write) -> io::Result<Value>);

pub const ALL: [Listing; 3] = [
    (
        "transcript",
        "Show who typed what and what was shown, with escapes made harmless",
        transcript::show,
    ),
    (
        "graph",
        "Draw the chain of messages for Graphviz, marking forks, rejections and faults",
        graph::show,
    ),
    ("signers", "List the session keys, and the GPG keys that vouch for them", signers),
];

fn signers(session: &Session, output: &mut dyn Write) -> io::Result<Value> {
    let mut tallies = vec![(0, 0); session.parties.all.len()];
    for record in &session.records {
        let Some(signer) = record.signer else { continue };
        let (messages, accepted) = &mut tallies[usize::from(signer)];
        *messages += 1;
        *accepted += usize::from(
            record.activity().is_some_and(|it| matches!(it.fate, Fate::Accepted { .. })),
        );
    }
    let show = |(party, (messages, accepted)): (&Party, _)| {
        let key = base16ct::lower::encode_string(&party.key);
        writeln!(output, "{}", session.introduce(party))?;
        writeln!(output, "  session key {key}")?;
        let input = if accepted > 0 {
            format!(", {accepted} of them accepted input")
        } else {
            String::new()
        };
        writeln!(output, "  {}{input}", count(messages, "message"))?;
        Ok(json!({
            "side": party.side,
            "key": key,
            "answer": session.answer(party),
            "gpg": party.signers,
            "messages": messages,
            "accepted_input": accepted,
        }))
    };
    session.parties.all.iter().zip(tallies).map(show).collect()
}

/// Terminal data as text in which nothing is hidden, and no escape can be mistaken for data.
fn harmless(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += &escape(&chunk.valid().replace('\\', "\\\\"));
        text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}")));
    }
    text
}
