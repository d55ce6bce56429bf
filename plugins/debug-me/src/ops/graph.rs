//! The chain of messages in Graphviz's DOT language.

use std::collections::{HashMap, HashSet};
use std::io::{self, Write};

use serde_json::{Value, json};

use crate::escape::escape_bytes;
use crate::message::{Action, Side};
use crate::session::{Content, Fate, Id, Record, Session};

/// How many bytes of a message its node shows.
const LABEL_BYTES: usize = 32;

pub fn show(session: &Session, output: &mut dyn Write) -> io::Result<Value> {
    let mut followers = HashMap::<Id, usize>::new();
    for id in session.records.iter().filter_map(|record| record.activity()?.links.activity) {
        *followers.entry(id).or_default() += 1;
    }
    let mut graph = Graph { session, output, missing: HashSet::new() };
    let (mut forks, mut rejected, mut faults) = (Vec::new(), Vec::new(), Vec::new());
    writeln!(graph.output, "digraph session {{\n  node [shape=box, fontname=monospace];")?;
    for (record, number) in session.records.iter().zip(1..) {
        let activity = record.activity();
        let is_fork =
            activity.is_some_and(|it| followers.get(&it.id).is_some_and(|count| *count > 1));
        forks.extend(is_fork.then_some(number));
        rejected.extend(matches!(record.fate(), Some(Fate::Rejected { .. })).then_some(number));
        faults.extend(record.fault.map(|_| number));
        graph.node(record, number, is_fork)?;
        graph.edges(record, number)?;
    }
    writeln!(graph.output, "}}")?;
    let nodes = session.records.len();
    Ok(json!({"nodes": nodes, "forks": forks, "rejected": rejected, "faults": faults}))
}

struct Graph<'a, 'b> {
    session: &'a Session<'b>,
    output: &'a mut dyn Write,
    /// The hashes that name no message, and have a node already.
    missing: HashSet<Id>,
}

impl Graph<'_, '_> {
    fn node(&mut self, record: &Record, number: usize, is_fork: bool) -> io::Result<()> {
        let who = self.session.author(record).map_or("unverified".into(), ToString::to_string);
        let mut label = vec![format!("{}, {who}", record.place)];
        let mut style = Vec::new();
        let payload = |name, data: &[u8]| {
            let cut = if data.len() > LABEL_BYTES { "..." } else { "" };
            format!("{name} {}{cut}", escape_bytes(&data[..data.len().min(LABEL_BYTES)]))
        };
        label.push(match &record.content {
            Content::Unreadable => "unreadable".into(),
            Content::Unchained(stray) | Content::Unplaced(_, stray) => {
                payload(stray.name(), stray.data())
            }
            Content::Copy(id, _) => {
                payload("Entered", self.session.activity(*id).map_or(&[], |it| it.payload.data()))
            }
            Content::Activity(activity) => {
                payload(activity.payload.name(), activity.payload.data())
            }
            Content::Control(action) => action.name().into(),
        });
        let mut mark = |word: &str, attributes| {
            label.push(word.into());
            style.push(attributes);
        };
        match (record.side, record.fate()) {
            (_, Some(Fate::Rejected { .. })) => mark("rejected", "color=darkorange, penwidth=2"),
            (Side::Developer, Some(Fate::Unanswered)) => mark("unanswered", "style=dashed"),
            (_, Some(Fate::Dropped)) => mark("dropped", "style=dotted"),
            _ => {}
        }
        if is_fork {
            mark("fork", "peripheries=2");
        }
        record.fault.iter().for_each(|rule| mark(rule, "style=filled, fillcolor=pink, color=red"));
        style.extend(record.action().map(|_| "shape=note"));
        let label: Vec<_> = label.iter().map(|line| dot_escape(line)).collect();
        let style: String = style.iter().map(|attributes| format!(", {attributes}")).collect();
        writeln!(self.output, "  m{number} [label=\"{}\"{style}];", label.join("\\n"))
    }

    fn edges(&mut self, record: &Record, number: usize) -> io::Result<()> {
        if let Some(Action::EnteredRejected { entered, .. }) = record.action() {
            return self.edge(self.session.id_of(entered), number, " [color=darkorange]");
        }
        let Some(links) = record.activity().map(|activity| activity.links) else { return Ok(()) };
        self.edge(links.activity, number, "")?;
        // A Seen only repeats which input was last, so its edge would add nothing.
        let adds_something = record.side == Side::Developer && links.entered != links.activity;
        self.edge(links.entered.filter(|_| adds_something), number, " [style=dotted]")
    }

    fn edge(&mut self, from: Option<Id>, to: usize, style: &str) -> io::Result<()> {
        let Some(id) = from else { return Ok(()) };
        if let Some(index) = self.session.find(id) {
            return writeln!(self.output, "  m{} -> m{to}{style};", index + 1);
        }
        let hash = self.session.hash_of(id).short();
        if self.missing.insert(id) {
            let style = "style=dashed, color=red";
            writeln!(self.output, "  \"{hash}\" [label=\"missing\\n{hash}\", {style}];")?;
        }
        writeln!(self.output, "  \"{hash}\" -> m{to}{style};")
    }
}

/// Graphviz reads both backslash escapes and HTML entities in a label.
fn dot_escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
