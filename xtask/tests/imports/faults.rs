//! Finds the imports that go in a circle or up a floor, and describes each.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use crate::modules::Import;

/// For each module, the siblings that it or its descendants import from, with one such import.
type Graph<'a> = BTreeMap<&'a [String], BTreeMap<&'a [String], &'a Import>>;

/// The shortest circle through each module that is on one. A parent and its child are no circle.
pub fn circles(imports: &[Import]) -> Vec<String> {
    let mut graph = Graph::new();
    for import in imports {
        if let Some(fork) = import.from.iter().zip(&import.to).position(|(from, to)| from != to) {
            let siblings = graph.entry(&import.from[..=fork]).or_default();
            siblings.entry(&import.to[..=fork]).or_insert(import);
        }
    }
    let circles = graph.keys().filter_map(|start| shortest_circle(&graph, start));
    let described = circles.map(|circle| {
        let steps = BTreeSet::from_iter(circle.into_iter().map(describe));
        format!("a circle: {}", Vec::from_iter(steps).join("; "))
    });
    Vec::from_iter(BTreeSet::from_iter(described))
}

/// The imports from a higher floor, and the top modules on no floor. `floors` starts at the top.
pub fn upward(imports: &[Import], floors: &[&[&str]]) -> Vec<String> {
    let floor = |name: &str| floors.iter().position(|floor| floor.contains(&name));
    let faults = imports.iter().filter_map(|import| {
        let (from, to) = (import.from.first()?, import.to.first()?);
        match (floor(from), floor(to)) {
            (None, _) => Some(format!("{from} is on no floor")),
            (_, None) => Some(format!("{to} is on no floor")),
            (own, other) if other < own => Some(format!("from above: {}", describe(import))),
            _ => None,
        }
    });
    Vec::from_iter(BTreeSet::from_iter(faults))
}

fn shortest_circle<'a>(graph: &Graph<'a>, start: &'a [String]) -> Option<Vec<&'a Import>> {
    let mut seen = BTreeSet::new();
    let mut queue = VecDeque::from([(start, Vec::new())]);
    while let Some((module, route)) = queue.pop_front() {
        for (&next, &import) in graph.get(module).into_iter().flatten() {
            let route = [&route[..], &[import]].concat();
            if next == start {
                return Some(route);
            }
            if seen.insert(next) {
                queue.push_back((next, route));
            }
        }
    }
    None
}

fn describe(import: &Import) -> String {
    format!("{} uses `{}` of {}", import.from.join("::"), import.written, import.to.join("::"))
}
