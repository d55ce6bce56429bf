//! What follows from a need, and the ways to meet one that leaves a choice.

use std::collections::HashSet;

use serde_json::Value;

use super::need::{Need, Needs};
use crate::generate::model::{Evaluator, Graph, Key, KeywordId, Kind, NodeId, Types, View};

/// How many pairs of a `oneOf`'s branches are tried for a value that passes both.
const MOST_PAIRS: usize = 256;

/// What the solver does with a need, once it has added those that follow from it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Nothing: those say it all.
    Implied,
    /// A value is built to meet it.
    Fact,
    /// If the value misses it, each of its [`ways`] is tried.
    Choice,
    /// The same, but a way may be only a step towards it.
    Repair,
}

pub fn unfold(graph: &Graph, need: &Need) -> (Role, Vec<Need>) {
    match *need {
        Need::Node { node, passes: true, view } => {
            let each =
                graph.active(node, view).map(|(id, _)| Need::Keyword { id, passes: true, view });
            (Role::Implied, each.collect())
        }
        Need::Keyword { id, passes: true, view } => unfold_passing(graph, id, view),
        Need::Keyword { id, passes: false, view } => {
            let (role, mut implied) = unfold_failing(graph, id, view);
            implied.push(Need::Type(graph.keywords[id].kind.applies_to()));
            (role, implied)
        }
        Need::NoOther { id, at, view } => (Role::Implied, Need::others_fail(graph, id, at, view)),
        Need::Node { .. } | Need::Either(_) => (Role::Choice, Vec::new()),
        Need::IsNot(ref value) if value.is_object() || value.is_array() => {
            (Role::Choice, Vec::new())
        }
        Need::Member(..) | Need::SomeMember { .. } => (Role::Fact, vec![Need::Type(Types::OBJECT)]),
        Need::Item(..) | Need::SomeItem { .. } | Need::Repeats => {
            (Role::Fact, vec![Need::Type(Types::ARRAY)])
        }
        _ => (Role::Fact, Vec::new()),
    }
}

fn unfold_passing(graph: &Graph, id: KeywordId, view: View) -> (Role, Vec<Need>) {
    let implied = match graph.keywords[id].kind {
        Kind::Never => vec![Need::Type(Types::NONE)],
        Kind::Type { types, .. } => return (Role::Fact, vec![Need::Type(types)]),
        Kind::AllOf(ref nodes) => nodes.iter().map(|node| Need::passes(*node, view)).collect(),
        Kind::Not(node) => vec![Need::fails(node, view)],
        Kind::If(_) => Vec::new(),
        Kind::Contains { node, least, most, .. } => vec![Need::Count { node, view, least, most }],
        Kind::Dependencies(ref nodes) => {
            let either = |(name, node): &(_, NodeId)| {
                let lacks = Need::Lacks(Clone::clone(name));
                Need::Either([vec![Need::passes(*node, view)], vec![lacks]].into())
            };
            nodes.iter().map(either).collect()
        }
        Kind::AnyOf(_) | Kind::OneOf(_) | Kind::Branch { .. } => return (Role::Choice, Vec::new()),
        Kind::Unevaluated { .. } => return (Role::Repair, Vec::new()),
        _ => return (Role::Fact, Vec::new()),
    };
    (Role::Implied, implied)
}

fn unfold_failing(graph: &Graph, id: KeywordId, view: View) -> (Role, Vec<Need>) {
    let keyword = &graph.keywords[id];
    let failing = |node| Needs::from([Need::fails(node, view)]);
    let implied = match keyword.kind {
        _ if keyword.is_optional => vec![Need::Type(Types::NONE)],
        Kind::Never => Vec::new(),
        Kind::If(_) | Kind::Contains { least: 0, most: usize::MAX, .. } => {
            vec![Need::Type(Types::NONE)]
        }
        Kind::Type { types, .. } => vec![Need::Type(!types)],
        Kind::Enum(ref values) => {
            let containers = values.iter().filter(|value| value.is_object() || value.is_array());
            return (Role::Fact, containers.map(Need::is_not).collect());
        }
        Kind::Bound { .. } => return (Role::Fact, vec![Need::NumberNear(id)]),
        Kind::MultipleOf(_) | Kind::Pattern(_) | Kind::Format(_) => {
            return (Role::Fact, Vec::new());
        }
        Kind::Size { least: 0, most, .. } => vec![Need::Size(most.saturating_add(1), usize::MAX)],
        Kind::Size { least, .. } => vec![Need::Size(0, least - 1), Need::SizeNear(least - 1)],
        Kind::Unique => vec![Need::Repeats],
        Kind::AdditionalProperties(node) => {
            let name = unlisted(graph, keyword.node, view).into();
            vec![Need::SomeMember { name, value: failing(node) }]
        }
        Kind::PropertyNames(node) => {
            vec![Need::SomeMember { name: failing(node), value: [].into() }]
        }
        Kind::Items { from, node } => vec![Need::SomeItem { from, needs: failing(node) }],
        Kind::Contains { node, least: 0, most, .. } => {
            vec![Need::Count { node, view, least: most + 1, most: usize::MAX }]
        }
        Kind::Contains { node, least, .. } => {
            vec![Need::Count { node, view, least: 0, most: least - 1 }]
        }
        Kind::AllOf(ref nodes) if nodes.len() == 1 => vec![Need::fails(nodes[0], view)],
        Kind::AnyOf(ref nodes) => nodes.iter().map(|node| Need::fails(*node, view)).collect(),
        Kind::Not(node) => vec![Need::passes(node, view)],
        Kind::Branch { condition, when, node } => {
            vec![Need::Node { node: condition, passes: when, view }, Need::fails(node, view)]
        }
        Kind::Unevaluated { .. } => return (Role::Repair, Vec::new()),
        _ => return (Role::Choice, Vec::new()),
    };
    (Role::Implied, implied)
}

/// The ways to meet a choice. Those of a repair depend on the `value` that missed it.
pub fn ways(need: &Need, value: &Value, judge: &mut Evaluator<'_>) -> Vec<Vec<Need>> {
    let graph = judge.graph;
    let ways = match *need {
        Need::Node { node, view, .. } => {
            let each = graph.active(node, view);
            each.map(|(id, _)| vec![Need::Keyword { id, passes: false, view }]).collect()
        }
        Need::Keyword { id, passes: true, view } => ways_to_pass(id, view, value, judge),
        Need::Keyword { id, passes: false, view } => ways_to_fail(graph, id, view),
        Need::Either(ref ways) => ways.to_vec(),
        Need::IsNot(ref other) => ways_to_differ(other),
        _ => Vec::new(),
    };
    if let Need::Keyword { id, view, .. } = *need
        && matches!(graph.keywords[id].kind, Kind::Unevaluated { .. })
    {
        judge.spend(4 * in_place(graph, graph.keywords[id].node, view).len());
    }
    judge.spend(ways.iter().map(Vec::len).sum::<usize>() / 4);
    ways
}

fn ways_to_pass(
    id: KeywordId,
    view: View,
    value: &Value,
    judge: &mut Evaluator<'_>,
) -> Vec<Vec<Need>> {
    let keyword = &judge.graph.keywords[id];
    match keyword.kind {
        Kind::AnyOf(ref nodes) => {
            nodes.iter().map(|node| vec![Need::passes(*node, view)]).collect()
        }
        Kind::OneOf(ref nodes) => {
            let only = |(at, node): (_, &NodeId)| {
                vec![Need::passes(*node, view), Need::NoOther { id, at, view }]
            };
            nodes.iter().enumerate().map(only).collect()
        }
        Kind::Branch { condition, when, node } => vec![
            vec![Need::Node { node: condition, passes: !when, view }],
            vec![Need::Node { node: condition, passes: when, view }, Need::passes(node, view)],
        ],
        Kind::Unevaluated { node, .. } => {
            let Some((key, _)) = judge.unevaluated(keyword, value, view) else { return Vec::new() };
            let passing = |node| match key {
                Key::Name(name) => Need::Member(name.into(), [Need::passes(node, view)].into()),
                Key::Index(at) => Need::Item(at, [Need::passes(node, view)].into()),
            };
            let mut ways = vec![vec![passing(node)]];
            for (id, conditions) in in_place(judge.graph, keyword.node, view) {
                let further = match (&judge.graph.keywords[id].kind, key) {
                    (Kind::Properties(nodes), Key::Name(name)) if nodes.contains_key(name) => None,
                    (Kind::PrefixItems(nodes), Key::Index(at)) if at < nodes.len() => None,
                    (Kind::PatternProperties(_) | Kind::AdditionalProperties(_), Key::Name(_))
                    | (Kind::Items { .. }, Key::Index(_))
                    | (Kind::Unevaluated { .. }, _) => None,
                    (Kind::Contains { node, .. }, Key::Index(_)) => Some(passing(*node)),
                    _ => continue,
                };
                ways.push(conditions.into_iter().chain(further).collect());
            }
            ways.push(vec![match key {
                Key::Name(name) => Need::Lacks(name.into()),
                Key::Index(at) => Need::Size(0, at),
            }]);
            ways
        }
        _ => Vec::new(),
    }
}

/// The ways to fail a keyword that has several, such as one for each name of `required`.
pub fn ways_to_fail(graph: &Graph, id: KeywordId, view: View) -> Vec<Vec<Need>> {
    let keyword = &graph.keywords[id];
    let fails = |node: &NodeId| Need::fails(*node, view);
    match &keyword.kind {
        Kind::Required(names) => names.iter().map(|name| vec![Need::Lacks(name.clone())]).collect(),
        Kind::Properties(nodes) => nodes
            .iter()
            .map(|(name, node)| vec![Need::Member(name.clone(), [fails(node)].into())])
            .collect(),
        Kind::PatternProperties(nodes) => {
            let member = |(pattern, node): &(_, NodeId)| Need::SomeMember {
                name: [Need::Matches(*pattern, true)].into(),
                value: [fails(node)].into(),
            };
            nodes.iter().map(|entry| vec![member(entry)]).collect()
        }
        Kind::Dependencies(nodes) => {
            nodes.iter().map(|(name, node)| vec![Need::has(name), fails(node)]).collect()
        }
        Kind::PrefixItems(nodes) => nodes
            .iter()
            .enumerate()
            .map(|(at, node)| vec![Need::Item(at, [fails(node)].into())])
            .collect(),
        Kind::AllOf(nodes) => nodes.iter().map(|node| vec![fails(node)]).collect(),
        Kind::OneOf(nodes) => {
            let pairs = (0..nodes.len()).flat_map(|at| (0..at).map(move |other| [other, at]));
            let both = pairs.map(|pair| pair.map(|at| Need::passes(nodes[at], view)).into());
            [nodes.iter().map(fails).collect()].into_iter().chain(both.take(MOST_PAIRS)).collect()
        }
        Kind::Unevaluated { node, .. } => {
            let mut ways = unevaluated_part(graph, id, view, [fails(node)].into());
            // A part is also left unevaluated if the branch that has it does not apply.
            for (_, conditions) in in_place(graph, keyword.node, view) {
                let undone = match conditions.last() {
                    Some(&Need::Node { node, passes, view }) => {
                        Need::Node { node, passes: !passes, view }
                    }
                    Some(Need::Member(name, _)) => Need::Lacks(name.clone()),
                    _ => continue,
                };
                ways.extend(Some(vec![undone]).filter(|way| !ways.contains(way)));
            }
            ways
        }
        _ => Vec::new(),
    }
}

/// Ways to have a member or item that meets `needs`, and is likely to be left to an `unevaluated`
/// keyword.
pub fn unevaluated_part(graph: &Graph, id: KeywordId, view: View, needs: Needs) -> Vec<Vec<Need>> {
    let keyword = &graph.keywords[id];
    let near = Vec::from_iter(in_place(graph, keyword.node, view).into_iter().map(|(id, _)| id));
    if keyword.kind.applies_to() == Types::OBJECT {
        let fresh = Vec::from_iter(near.iter().flat_map(|id| not_listed_by(graph, *id))).into();
        let member = |name| vec![Need::SomeMember { name, value: needs.clone() }];
        return vec![member(fresh), member([].into())];
    }
    let (mut starts, mut fresh) = (vec![0], needs.to_vec());
    for id in near {
        match graph.keywords[id].kind {
            Kind::PrefixItems(ref nodes) => starts.push(nodes.len()),
            Kind::Contains { node, .. } => fresh.push(Need::fails(node, view)),
            _ => {}
        }
    }
    starts.sort_by(|a, b| b.cmp(a));
    starts.dedup();
    let item = |from, needs: &Needs| vec![Need::SomeItem { from, needs: needs.clone() }];
    let first = item(starts[0], &fresh.into());
    [first].into_iter().chain(starts.into_iter().map(|from| item(from, &needs))).collect()
}

/// What a name needs to be left to the `additionalProperties` of `node`.
pub fn unlisted(graph: &Graph, node: NodeId, view: View) -> Vec<Need> {
    graph.active(node, view).flat_map(|(id, _)| not_listed_by(graph, id)).collect()
}

fn not_listed_by(graph: &Graph, id: KeywordId) -> Vec<Need> {
    match &graph.keywords[id].kind {
        Kind::Properties(_) => vec![Need::Undeclared(id)],
        Kind::PatternProperties(nodes) => {
            nodes.iter().map(|(pattern, _)| Need::Matches(*pattern, false)).collect()
        }
        _ => Vec::new(),
    }
}

/// The keywords that may apply to the same value as `node` does, each with what makes it apply.
pub fn in_place(graph: &Graph, node: NodeId, view: View) -> Vec<(KeywordId, Vec<Need>)> {
    let (mut found, mut met) = (Vec::new(), HashSet::from([node]));
    let mut waiting = vec![(node, Vec::new())];
    while let Some((node, conditions)) = waiting.pop() {
        for (id, keyword) in graph.active(node, view) {
            let if_passing = |node: &NodeId| (*node, Some(Need::passes(*node, view)));
            let inner: Vec<_> = match keyword.kind {
                Kind::AllOf(ref nodes) => nodes.iter().map(|node| (*node, None)).collect(),
                Kind::AnyOf(ref nodes) | Kind::OneOf(ref nodes) => {
                    nodes.iter().map(if_passing).collect()
                }
                Kind::If(ref node) => vec![if_passing(node)],
                Kind::Branch { condition, when, node } => {
                    vec![(node, Some(Need::Node { node: condition, passes: when, view }))]
                }
                Kind::Dependencies(ref nodes) => {
                    nodes.iter().map(|(name, node)| (*node, Some(Need::has(name)))).collect()
                }
                _ => {
                    found.push((id, conditions.clone()));
                    continue;
                }
            };
            for (node, condition) in inner.into_iter().filter(|(node, _)| met.insert(*node)) {
                waiting.push((node, conditions.iter().cloned().chain(condition).collect()));
            }
        }
    }
    found
}

fn ways_to_differ(other: &Value) -> Vec<Vec<Need>> {
    let differing = |part| Needs::from([Need::is_not(part)]);
    let members = other.as_object().into_iter().flatten();
    let items = other.as_array().into_iter().flatten().enumerate();
    let mut ways = Vec::from_iter(
        members.map(|(name, it)| vec![Need::Member(name.as_str().into(), differing(it))]),
    );
    ways.extend(items.map(|(at, item)| vec![Need::Item(at, differing(item))]));
    let (size, own) = (ways.len(), Types::of(other));
    ways.push(vec![Need::Type(own), Need::Size(size + 1, usize::MAX)]);
    let names = other.as_object().into_iter().flat_map(|members| members.keys());
    ways.extend(names.map(|name| vec![Need::Lacks(name.as_str().into())]));
    ways.extend(size.checked_sub(1).map(|fewer| vec![Need::Type(own), Need::Size(0, fewer)]));
    ways.push(vec![Need::Type(!own)]);
    ways
}
