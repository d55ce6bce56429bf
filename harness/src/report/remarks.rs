//! Details of an input other than its findings, as pairs of name and text. They are not escaped.

use crate::outcome::{Group, Input};
use crate::support::words::count;

pub fn of_input(input: &Input) -> Vec<(&str, String)> {
    let mut read = Vec::from_iter(input.members.map(|members| count(members, "member")));
    read.push(count(input.records, "record"));
    let mut remarks = vec![("read", read.join(", "))];
    remarks.extend(input.facts.iter().map(|fact| (&*fact.name, fact.text.clone())));
    let kind = input.group_by.as_deref().unwrap_or("group");
    remarks.extend(input.groups.iter().map(|group| (kind, of_group(group))));
    remarks
}

fn of_group(group: &Group) -> String {
    let findings = group.counts.values().copied().fold(0, u64::saturating_add);
    format!("{} ({}, {})", group.name, count(group.records, "record"), count(findings, "finding"))
}
