//! The ways from the root of a schema to a subschema, and what a document needs to go along one.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet, VecDeque};

use super::model::{Graph, KeywordId, Kind, NodeId, Types, View};
use super::solve::{Need, in_place, unevaluated_part, unlisted};

/// How many partial routes one search may hold.
const MOST_PARTIAL: usize = 20_000;
const MOST_LOOPS: usize = 2;
const MOST_BRANCHES: usize = 8;
/// Needs nest as deep as their route is long, so this bounds the stack.
const LONGEST: usize = 256;

/// From a keyword to one of its subschemas.
#[derive(Clone, Copy)]
pub struct Step {
    keyword: KeywordId,
    /// The subschema's position among the keyword's children.
    index: usize,
    child: NodeId,
}

/// The steps from a subschema up to the root.
pub type Route = Vec<Step>;

pub struct Routes<'g> {
    graph: &'g Graph,
    /// The steps that lead to each node.
    parents: Vec<Vec<Step>>,
    distances: Vec<usize>,
    /// The nodes that have an effect, the closest to the root first.
    pub reachable: Vec<NodeId>,
}

/// Two views that are to differ on a value: it passes in the first, and fails in the second.
pub type Contrast = [View; 2];

impl<'g> Routes<'g> {
    pub fn new(graph: &'g Graph) -> Self {
        let count = graph.nodes.len();
        let (parents, distances) = (vec![Vec::new(); count], vec![usize::MAX; count]);
        let mut routes = Self { graph, parents, distances, reachable: Vec::new() };
        routes.distances[Graph::ROOT] = 0;
        let mut waiting = VecDeque::from([Graph::ROOT]);
        while let Some(node) = waiting.pop_front() {
            routes.reachable.push(node);
            for (keyword, own) in graph.active(node, View::LENIENT) {
                for (index, child) in own.kind.children().into_iter().enumerate() {
                    routes.parents[child].push(Step { keyword, index, child });
                    if routes.distances[child] == usize::MAX {
                        routes.distances[child] = routes.distances[node] + 1;
                        waiting.push_back(child);
                    }
                }
            }
        }
        routes
    }

    /// Up to `count` routes to a node, the shortest first. Few of them go round a loop, since that
    /// seldom changes what applies at their end.
    pub fn to(&self, node: NodeId, count: usize) -> impl Iterator<Item = Route> {
        let mut loops = 0;
        let is_new = move |route: &Route| {
            let mut met = HashSet::from([Graph::ROOT]);
            let has_loop = !route.iter().all(|step| met.insert(step.child));
            loops += usize::from(has_loop);
            !has_loop || loops <= MOST_LOOPS
        };
        self.all_to(node).take(4 * count).filter(is_new).take(count)
    }

    fn all_to(&self, node: NodeId) -> impl Iterator<Item = Route> {
        // Each partial route is its last step, and the index of the route that it continues.
        let mut partial: Vec<(Step, Option<usize>)> = Vec::new();
        let mut waiting = BinaryHeap::from([(Reverse(0), 0, Reverse(None), node)]);
        std::iter::from_fn(move || {
            loop {
                let (Reverse(estimate), length, Reverse(last), node) = waiting.pop()?;
                (estimate <= LONGEST).then_some(())?;
                let room = MOST_PARTIAL.saturating_sub(partial.len()).max(1);
                let has_room = partial.len() < 2 * MOST_PARTIAL;
                for &step in self.parents[node].iter().take(if has_room { room } else { 0 }) {
                    let parent = self.graph.keywords[step.keyword].node;
                    let estimate = length + 1 + self.distances[parent];
                    waiting.push((
                        Reverse(estimate),
                        length + 1,
                        Reverse(Some(partial.len())),
                        parent,
                    ));
                    partial.push((step, last));
                }
                if node == Graph::ROOT {
                    let indices = std::iter::successors(last, |at| partial[*at].1);
                    let mut route = Vec::from_iter(indices.map(|at| partial[at].0));
                    route.reverse();
                    return Some(route);
                }
            }
        })
    }

    /// What a valid document needs, beside being valid, for a value that meets `needs` to be judged
    /// at the route's end. `None` if only a value that fails can go that way.
    pub fn reaching(&self, route: &[Step], mut needs: Vec<Need>) -> Option<Vec<Need>> {
        for step in route {
            match self.graph.keywords[step.keyword].kind {
                Kind::Not(_) => return None,
                Kind::AnyOf(_) | Kind::OneOf(_) | Kind::If(_) | Kind::Contains { .. } => {
                    needs.push(Need::passes(step.child, View::WHOLE));
                }
                _ => {}
            }
            needs = self.entering(*step, needs, View::WHOLE);
        }
        Some(needs)
    }

    /// The steps of a route at which a difference can be passed on in a second, opposite way.
    pub fn turns(&self, route: &[Step]) -> Vec<usize> {
        let can_turn = |at: &usize| match &self.graph.keywords[route[*at].keyword].kind {
            Kind::OneOf(nodes) => nodes.len() > 1,
            Kind::If(_) | Kind::Contains { least: 0, .. } => true,
            _ => false,
        };
        (0..route.len()).filter(can_turn).collect()
    }

    /// What a document needs so that a difference at the route's end decides its verdict. `needs`
    /// make that difference, and `turns` are the steps at which it goes the opposite way.
    pub fn deciding(
        &self,
        route: &[Step],
        mut needs: Vec<Need>,
        mut contrast: Contrast,
        turns: &[usize],
    ) -> Vec<Need> {
        for (at, &step) in route.iter().enumerate() {
            let keyword = &self.graph.keywords[step.keyword];
            let is_turning = turns.contains(&at) || matches!(keyword.kind, Kind::Not(_));
            let [passing, failing] = contrast;
            needs = self.entering(step, needs, failing);
            contrast = if is_turning { [failing, passing] } else { contrast };
            match &keyword.kind {
                Kind::OneOf(nodes) if is_turning => {
                    let others = nodes.iter().filter(|node| **node != step.child);
                    let both =
                        |node: &NodeId| contrast.map(|view| Need::passes(*node, view)).into();
                    needs.push(Need::Either(others.map(both).collect()));
                }
                Kind::AnyOf(_) | Kind::OneOf(_) => {
                    needs.push(Need::NoOther { id: step.keyword, at: step.index, view: failing });
                }
                // The branch that is taken in one view alone must fail there.
                Kind::If(_) => {
                    let mut siblings = self.graph.active(keyword.node, contrast[1]);
                    let branch = siblings.find_map(|(_, sibling)| match sibling.kind {
                        Kind::Branch { when, node, .. } if when == is_turning => Some(node),
                        _ => None,
                    });
                    needs
                        .push(branch.map_or(Need::Either([].into()), |node| {
                            Need::fails(node, contrast[1])
                        }));
                }
                Kind::Contains { .. } | Kind::Unevaluated { .. } => {
                    needs.push(Need::Keyword {
                        id: step.keyword,
                        passes: false,
                        view: contrast[1],
                    });
                }
                _ => {}
            }
            needs.push(Need::passes(keyword.node, contrast[0]));
        }
        needs
    }

    /// What a document might need so that a change in what is evaluated at the route's end decides
    /// its verdict: a list for each `unevaluated` keyword on the way, and each of two verdicts.
    pub fn marking(
        &self,
        route: &[Step],
        node: NodeId,
        mut needs: Vec<Need>,
        contrast: Contrast,
    ) -> Vec<Vec<Need>> {
        let (mut lists, mut node) = (Vec::new(), node);
        for at in 0..=route.len() {
            let keywords = self.graph.active(node, View::WHOLE);
            for (id, _) in keywords.filter(|(_, it)| matches!(it.kind, Kind::Unevaluated { .. })) {
                for [passing, failing] in [contrast, [contrast[1], contrast[0]]] {
                    let broken = Need::Keyword { id, passes: false, view: failing };
                    let needs = [&needs[..], &[broken, Need::passes(node, passing)]].concat();
                    lists.push(self.deciding(&route[at..], needs, [passing, failing], &[]));
                }
            }
            if let Some(&step) = route.get(at) {
                needs = self.entering(step, needs, contrast[1]);
                node = self.graph.keywords[step.keyword].node;
            }
        }
        lists
    }

    /// Turns the needs of the value that a step's subschema judges into needs of the outer value.
    fn entering(&self, step: Step, mut needs: Vec<Need>, view: View) -> Vec<Need> {
        let (keyword, index) = (&self.graph.keywords[step.keyword], step.index);
        let need = match &keyword.kind {
            Kind::Properties(nodes) => {
                let name = nodes.keys().nth(index).cloned().unwrap_or_default();
                Need::Member(name, needs.into())
            }
            Kind::PatternProperties(nodes) => Need::SomeMember {
                name: [Need::Matches(nodes[index].0, true)].into(),
                value: needs.into(),
            },
            Kind::AdditionalProperties(_) => Need::SomeMember {
                name: unlisted(self.graph, keyword.node, view).into(),
                value: needs.into(),
            },
            Kind::PropertyNames(_) => Need::SomeMember { name: needs.into(), value: [].into() },
            Kind::PrefixItems(_) => Need::Item(index, needs.into()),
            Kind::Items { from, .. } => Need::SomeItem { from: *from, needs: needs.into() },
            Kind::Contains { .. } => Need::SomeItem { from: 0, needs: needs.into() },
            Kind::Unevaluated { .. } => {
                Need::Either(unevaluated_part(self.graph, step.keyword, view, needs.into()).into())
            }
            kind => {
                needs.extend(match *kind {
                    Kind::Dependencies(ref nodes) => Some(Need::has(&nodes[index].0)),
                    Kind::Branch { condition, when, .. } => {
                        Some(Need::Node { node: condition, passes: when, view })
                    }
                    _ => None,
                });
                return needs;
            }
        };
        vec![need]
    }

    /// For each member or item that a keyword evaluates, itself or through a subschema for the same
    /// value, what a valid value needs to have it.
    pub fn evaluated_through(&self, id: KeywordId) -> impl Iterator<Item = Vec<Need>> {
        let kind = &self.graph.keywords[id].kind;
        let mut keywords = vec![(id, Vec::new())];
        if kind.applies_to() == Types::ALL || matches!(kind, Kind::Dependencies(_)) {
            let inner = |(child, applies): (NodeId, Vec<Need>)| {
                let keywords = in_place(self.graph, child, View::WHOLE).into_iter();
                keywords.map(move |(id, conditions)| (id, [&applies[..], &conditions].concat()))
            };
            keywords = kind
                .children()
                .into_iter()
                .zip(self.uses(id))
                .take(MOST_BRANCHES)
                .flat_map(inner)
                .collect();
        }
        keywords.into_iter().flat_map(|(id, conditions)| {
            self.uses(id).take(4).map(move |part| [&conditions[..], &part].concat())
        })
    }

    /// For each subschema of a keyword, what a valid value needs for it to apply.
    pub fn uses(&self, keyword: KeywordId) -> impl Iterator<Item = Vec<Need>> {
        let children = self.graph.keywords[keyword].kind.children().into_iter().enumerate();
        children.filter_map(move |(index, child)| {
            self.reaching(&[Step { keyword, index, child }], Vec::new())
        })
    }
}
