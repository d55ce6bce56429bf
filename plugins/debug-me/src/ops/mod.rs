//! The operations, which print a session after it has been checked.

mod graph;
mod order;
mod transcript;

use std::io::{self, Write};

use conform_sdk::text::count;
use serde_json::{Value, json};

use crate::session::{Fate, Party, Session};

/// An operation's name, its help, and a function that prints it and returns it as JSON.
pub type Definition =
    (&'static str, &'static str, fn(&Session, &mut dyn Write) -> io::Result<Value>);

pub const ALL: [Definition; 3] = [
    ("transcript", "Print who typed and saw what, with control codes escaped", transcript::show),
    ("graph", "Print the chain for Graphviz, marking forks, rejections and faults", graph::show),
    ("signers", "List the session keys, and the GPG keys that signed them", signers),
];

fn signers(session: &Session, output: &mut dyn Write) -> io::Result<Value> {
    let mut tallies = vec![(0, 0); session.parties.all.len()];
    for record in &session.records {
        let Ok(signer) = record.signer else { continue };
        let (messages, accepted) = &mut tallies[usize::from(signer)];
        *messages += 1;
        *accepted += usize::from(matches!(record.fate(), Some(Fate::Accepted { .. })));
    }
    let show = |(party, (messages, accepted)): (&Party, _)| {
        let key = base16ct::lower::encode_string(&party.key);
        writeln!(output, "{}", session.introduce(party))?;
        writeln!(output, "  session key {key}")?;
        let input = (accepted > 0).then(|| format!(", {accepted} of them accepted input"));
        writeln!(output, "  {}{}", count(messages, "message"), input.unwrap_or_default())?;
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
