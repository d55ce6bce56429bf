//! Restores the order that inputs and cases had before they were divided among the shards.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::mem;
use std::path::Path;

use crate::outcome::{Case, Command, Input, Report, Skipped};

/// The results for one file. An archive may have an input for each format, and skipped members.
#[derive(Default)]
struct File {
    inputs: Vec<Input>,
    skipped: Option<Skipped>,
}

pub fn files(shards: &mut [Report]) -> (Vec<Input>, Vec<Skipped>) {
    let (mut inputs, mut skipped) = (Vec::new(), Vec::new());
    for file in in_turn(shards.iter_mut().map(files_of)) {
        inputs.extend(file.inputs);
        skipped.extend(file.skipped);
    }
    (inputs, skipped)
}

/// All the cases of one implementation, and then of the next.
pub fn cases(shards: &mut [Report]) -> Vec<Case> {
    let (command, mut cases) = (shards[0].command, Vec::new());
    for identity in shards[0].implementations.clone() {
        let own = shards.iter_mut().map(|shard| {
            let all = shard.cases.get_or_insert_default();
            Vec::from_iter(all.extract_if(.., |case| case.implementation == identity.name))
        });
        match command {
            Command::Fuzz => cases.extend(added_up(own.flatten())),
            _ => cases.extend(in_turn(own)),
        }
    }
    cases
}

/// Joins the entries that have the same id and outcome, keeping the first shard's example.
fn added_up(cases: impl Iterator<Item = Case>) -> impl Iterator<Item = Case> {
    let mut sums = BTreeMap::<_, Case>::new();
    for case in cases {
        match sums.entry((case.id.clone(), case.outcome, case.declined)) {
            Entry::Occupied(sum) => sum.into_mut().absorb(case),
            Entry::Vacant(place) => _ = place.insert(case),
        }
    }
    sums.into_values()
}

/// Interleaves a shard's inputs and skipped files, which a report lists separately. Their paths
/// give the order, since a folder is walked in path order.
fn files_of(shard: &mut Report) -> Vec<File> {
    let mut inputs = shard.inputs.take().unwrap_or_default().into_iter().peekable();
    let mut skipped = mem::take(&mut shard.skipped).into_iter().peekable();
    let mut files = Vec::new();
    let alone = |skipped| File { skipped: Some(skipped), ..File::default() };
    while let Some(first) = inputs.next() {
        let path = first.path.clone();
        while let Some(earlier) = skipped.next_if(|file| Path::new(&file.path) < Path::new(&path)) {
            files.push(alone(earlier));
        }
        let mut own = vec![first];
        while let Some(next) = inputs
            .next_if(|next| next.path == path && own.iter().all(|met| met.format != next.format))
        {
            own.push(next);
        }
        files.push(File { inputs: own, skipped: skipped.next_if(|file| file.path == path) });
    }
    files.extend(skipped.map(alone));
    files
}

/// The first of each list, then the second of each, and so on.
fn in_turn<T>(lists: impl Iterator<Item = Vec<T>>) -> impl Iterator<Item = T> {
    let mut items = Vec::from_iter(lists.flat_map(|list| list.into_iter().enumerate()));
    items.sort_by_key(|(turn, _)| *turn);
    items.into_iter().map(|(_, item)| item)
}
