//! The session in the order in which it happened at the user's terminal.

use std::io::{self, Write};

use conform_sdk::rule;
use serde_json::{Value, json};

use super::order::in_users_order;
use crate::escape::escape_bytes;
use crate::message::{Action, Key, Side};
use crate::place::Place;
use crate::session::{Content, Fate, Record, Session};

const SHOWN: &str = "shown";
const TYPED: &str = "typed";
/// The kinds of event that need a remark.
const REMARKS: [(&str, &str); 2] = [
    ("unanswered", "may have run: no later message of the user's shows whether it did"),
    ("dropped", "did not run"),
];

pub fn show(session: &Session, output: &mut dyn Write) -> io::Result<Value> {
    let mut events = Vec::new();
    let is_shown_at_its_input = |record: &Record| {
        matches!(record.action(), Some(Action::EnteredRejected { .. })) && record.fault.is_none()
    };
    for record in in_users_order(session).into_iter().filter(|it| !is_shown_at_its_input(it)) {
        add(&mut events, Event::of(record, session));
    }
    events.iter().try_for_each(|event| event.write(output))?;
    Ok(events.iter().map(Event::value).collect())
}

/// Joins keystrokes into commands, and output into runs. A keystroke may move ahead of the echo of
/// its own command, but never ahead of other output, which the developer may have been answering.
fn add(events: &mut Vec<Event>, event: Event) {
    let continues = |earlier: &Event| {
        (earlier.kind, &earlier.who, earlier.fault, event.fault)
            == (event.kind, &event.who, None, None)
    };
    let is_open =
        |typed: &Event| continues(typed) && !matches!(typed.text.last(), Some(b'\r' | b'\n'));
    match (event.kind, &mut events[..]) {
        (SHOWN, [.., last]) if continues(last) => last.text.extend(event.text),
        (TYPED, [.., last]) if is_open(last) => last.text.extend(event.text),
        (TYPED, [.., typed, echo]) if is_open(typed) && echo.is_echo_of(typed) => {
            echo.echoed = echo.text.len();
            typed.text.extend(event.text);
        }
        _ => events.push(event),
    }
}

struct Event {
    place: Place,
    who: String,
    kind: &'static str,
    text: Vec<u8>,
    fault: Option<&'static str>,
    /// How much of the text is already known to be an echo.
    echoed: usize,
}

impl Event {
    fn of(record: &Record, session: &Session) -> Self {
        let input = |fate| match fate {
            Fate::Accepted { .. } => TYPED,
            Fate::Rejected { .. } => "rejected",
            Fate::Unanswered => "unanswered",
            Fate::Dropped => "dropped",
        };
        let (kind, text) = match &record.content {
            Content::Unreadable => ("unreadable", Vec::new()),
            Content::Unchained(payload) if record.signer.is_ok() => {
                ("repeated", payload.data().into())
            }
            Content::Unchained(payload) => ("unverified", payload.data().into()),
            Content::Activity(activity) => {
                let kind = if record.side == Side::User { SHOWN } else { input(activity.fate) };
                (kind, activity.payload.data().into())
            }
            &Content::Copy(id, fate) => {
                let is_edit = record.fault == Some(rule!("debug-me.duplicate"));
                let data = session.activity(id).map_or(&[][..], |it| it.payload.data());
                (if is_edit { "repeated" } else { input(fate) }, data.into())
            }
            Content::Unplaced(_, payload) => ("unplaced", payload.data().into()),
            Content::Control(action) if record.signer.is_err() => {
                ("unverified", action.name().into())
            }
            Content::Control(action) => control(action, record.side, session),
        };
        let who = session.author(record).map_or("?".into(), ToString::to_string);
        Self { place: record.place, who, kind, text, fault: record.fault, echoed: 0 }
    }

    fn is_echo_of(&self, typed: &Self) -> bool {
        let unchecked = typed.text.get(self.echoed..).unwrap_or_default();
        self.kind == SHOWN && unchecked.starts_with(&self.text[self.echoed..])
    }

    /// Every line has a margin, so that no output can pass itself off as an event.
    fn write(&self, output: &mut dyn Write) -> io::Result<()> {
        let mut margin = format!("{:<10} {:<12} {:<10}", self.place, self.who, self.kind);
        let mut lines: Vec<_> = match self.kind {
            SHOWN => {
                self.text.split_inclusive(|byte| *byte == b'\n').map(without_line_end).collect()
            }
            _ => vec![&self.text[..]],
        };
        lines.resize(lines.len().max(1), &[]);
        for line in lines {
            let gap = if line.is_empty() { "" } else { " " };
            writeln!(output, "{margin} |{gap}{}", escape_bytes(line))?;
            margin = " ".repeat(margin.len());
        }
        let remark = REMARKS.iter().find(|(kind, _)| *kind == self.kind).map(|(_, remark)| *remark);
        remark
            .into_iter()
            .chain(self.fault)
            .try_for_each(|text| writeln!(output, "{margin} ^ {text}"))
    }

    fn value(&self) -> Value {
        json!({"who": self.who, "event": self.kind, "text": String::from_utf8_lossy(&self.text)})
    }
}

fn control(action: &Action, side: Side, session: &Session) -> (&'static str, Vec<u8>) {
    let party =
        |side, key: &Key| session.parties.find(side, key).map(|at| &session.parties.all[at]);
    let name =
        |key| party(Side::Developer, key).map_or("an unknown key".into(), ToString::to_string);
    match action {
        Action::SessionKey { key, .. } => {
            let signers = party(side, key).into_iter().flat_map(|party| &party.signers);
            let signers: Vec<_> = signers.map(|signer| signer.fingerprint.as_str()).collect();
            let text = if signers.is_empty() { "no GPG key".into() } else { signers.join(" ") };
            ("joined", text.into())
        }
        Action::KeyAccepted(key) => ("admitted", name(key).into()),
        Action::KeyRejected(key) => ("refused", name(key).into()),
        Action::Chat { sender, text } => ("chat", [sender, &b": "[..], text].concat()),
        Action::EnteredRejected { entered, .. } => ("refused", entered.short().into()),
    }
}

fn without_line_end(line: &[u8]) -> &[u8] {
    line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line)
}
