//! Collects complaints about values that were reached without a path, and finds their pointers in
//! one walk at the end.

use crate::blame::{Faults, describe};
use crate::fault::MAX_FAULTS;
use crate::json::{Node, View, pointer};

#[derive(Default)]
pub struct Complaints<'a>(Vec<Complaint<'a>>);

struct Complaint<'a> {
    rule: &'static str,
    node: Node<'a>,
    about: About,
    text: String,
}

enum About {
    Value,
    /// A value that must not be shown.
    Secret,
    /// A member that the value lacks.
    Missing(&'static str),
}

impl<'a> Complaints<'a> {
    /// Blames a value, if it is there. The message is its name, then `text`.
    #[cold]
    pub fn add(&mut self, rule: &'static str, value: View<'a>, text: impl Into<String>) {
        self.push(rule, value, About::Value, text.into());
    }

    /// The same with a message that starts by saying what the value is.
    #[cold]
    pub fn wrong(&mut self, rule: &'static str, value: View<'a>, rest: &str) {
        self.add(rule, value, format!("is {}{rest}", shown(value)));
    }

    #[cold]
    pub fn secret(&mut self, rule: &'static str, value: View<'a>, text: &str) {
        self.push(rule, value, About::Secret, text.into());
    }

    /// Blames a member for being missing, null or empty.
    #[cold]
    pub fn lacks(&mut self, rule: &'static str, owner: View<'a>, name: &'static str, rest: &str) {
        match owner.get(name) {
            View(None) => self.push(rule, owner, About::Missing(name), format!("is missing{rest}")),
            member if member.is_null() => self.wrong(rule, member, rest),
            member => self.add(rule, member, format!("is empty{rest}")),
        }
    }

    fn push(&mut self, rule: &'static str, value: View<'a>, about: About, text: String) {
        // One more than the limit is enough to have the record refused.
        if let Some(node) = value.0.filter(|_| self.0.len() <= MAX_FAULTS) {
            conform_json::flight::hold_fault();
            self.0.push(Complaint { rule, node, about, text });
        }
    }

    /// Turns them into faults of the record `root`. A value is blamed once for each rule.
    pub fn report(mut self, root: Node<'_>, faults: &mut Faults<'_>) {
        if self.0.is_empty() {
            return;
        }
        faults.overflowed |= self.0.len() > MAX_FAULTS;
        let key = |it: &Complaint<'_>| {
            let missing = if let About::Missing(name) = it.about { name } else { "" };
            (it.node.raw().as_ptr(), it.rule, missing)
        };
        self.0.sort_by_key(key);
        self.0.dedup_by_key(|it| key(it));
        let nodes: Vec<_> = self.0.iter().map(|it| it.node).collect();
        for (it, at) in self.0.into_iter().zip(pointer::of_each(root, &nodes)) {
            match it.about {
                About::Value => faults.blame_at(it.rule, it.node, at, &it.text),
                About::Secret => faults.blame_secret(it.rule, it.node, at, &it.text),
                About::Missing(name) => {
                    faults.missing_at(it.rule, it.node, pointer::join(at, name), &it.text)
                }
            }
        }
    }
}

/// A value as a message may quote it.
pub fn shown(value: View<'_>) -> String {
    value.0.map_or("missing".into(), |node| describe(node, ""))
}
