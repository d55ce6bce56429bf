//! Judges a value by any part of a schema, within a budget.

use std::cmp::Ordering;
use std::ops::Not;

use jsonschema_value::cmp::equal;
use serde_json::{Map, Value};

use super::graph::{Graph, Keyword, KeywordId, Kind, NodeId, PatternId, View};
use super::number;
use super::types::{Types, size_of};

/// How many subschemas may be entered at once. It ends a loop of references.
const DEEPEST: usize = 256;

/// Ordered so that "and" is the least of two verdicts, and "or" the greatest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Fail,
    /// Validators differ, or the budget ran out.
    Disputed,
    Pass,
}

/// A member or an item.
#[derive(Clone, Copy)]
pub enum Key<'v> {
    Name(&'v str),
    Index(usize),
}

#[derive(Clone, Copy)]
pub struct Visit {
    pub keyword: KeywordId,
    pub verdict: Verdict,
    pub depth: usize,
}

pub struct Evaluator<'g> {
    pub graph: &'g Graph,
    /// The steps that are left. Work is counted and not timed, so that results repeat.
    pub fuel: usize,
    /// If it is set, each keyword that is consulted is added, after those inside it.
    pub trace: Option<Vec<Visit>>,
    depth: usize,
}

impl<'g> Evaluator<'g> {
    pub fn new(graph: &'g Graph, fuel: usize) -> Self {
        Self { graph, fuel, trace: None, depth: 0 }
    }

    /// Whether any fuel is left afterwards.
    pub fn spend(&mut self, steps: usize) -> bool {
        self.fuel = self.fuel.saturating_sub(steps);
        self.fuel > 0
    }

    pub fn node(&mut self, node: NodeId, value: &Value, view: View) -> Verdict {
        let graph = self.graph;
        self.inside(|it| {
            it.all(graph.active(node, view), |it, (id, _)| it.keyword(id, value, view))
        })
    }

    pub fn keyword(&mut self, id: KeywordId, value: &Value, view: View) -> Verdict {
        let keyword = &self.graph.keywords[id];
        if !self.spend(1) {
            return Verdict::Disputed;
        }
        let verdict = match value {
            _ if !keyword.kind.applies_to().allows(value) => return Verdict::Pass,
            _ if keyword.kind.applies_to() == Types::ALL => {
                self.any_type(&keyword.kind, value, view)
            }
            Value::Object(members) => self.object(keyword, value, members, view),
            Value::Array(items) => self.array(keyword, value, items, view),
            _ => self.scalar(&keyword.kind, value),
        };
        if let Some(trace) = &mut self.trace {
            trace.push(Visit { keyword: id, verdict, depth: self.depth });
        }
        if keyword.is_optional { verdict.max(Verdict::Disputed) } else { verdict }
    }

    pub fn matches(&mut self, pattern: PatternId, text: &str) -> Verdict {
        let (found, cost) = self.graph.patterns[pattern].is_match(text);
        if self.spend(cost) { found.into() } else { Verdict::Disputed }
    }

    /// Whether between `least` and `most` of the items pass `node`.
    pub fn count(
        &mut self,
        node: NodeId,
        items: &[Value],
        view: View,
        limits: [usize; 2],
    ) -> Verdict {
        Verdict::of_count(items.iter().map(|item| self.node(node, item, view)), limits)
    }

    /// Whether the `properties` or `patternProperties` of `node` have this name.
    pub fn is_listed(&mut self, node: NodeId, name: &str, view: View) -> Verdict {
        let graph = self.graph;
        self.any(graph.active(node, view), |it, (_, keyword)| it.lists(&keyword.kind, name))
    }

    /// The first member or item that an `unevaluated` keyword does not clearly allow.
    pub fn unevaluated<'v>(
        &mut self,
        keyword: &Keyword,
        value: &'v Value,
        view: View,
    ) -> Option<(Key<'v>, Verdict)> {
        let Kind::Unevaluated { node, .. } = keyword.kind else { return None };
        let members = value.as_object().into_iter().flatten().map(|(at, it)| (Key::Name(at), it));
        let items = value.as_array().into_iter().flatten().enumerate();
        let verdicts =
            members.chain(items.map(|(at, it)| (Key::Index(at), it))).map(|(key, part)| match self
                .evaluates(keyword.node, true, value, key, view)
            {
                Verdict::Pass => (key, Verdict::Pass),
                other => (key, other.max(self.node(node, part, view))),
            });
        verdicts
            .filter(|(_, verdict)| *verdict != Verdict::Pass)
            .min_by_key(|(_, verdict)| *verdict)
    }

    fn any_type(&mut self, kind: &Kind, value: &Value, view: View) -> Verdict {
        match kind {
            Kind::Never => Verdict::Fail,
            Kind::Type { types, is_draft4 } => {
                let is_open = *is_draft4 && value.is_f64() && !types.overlaps(Types::FRACTION);
                if is_open && types.allows(value) {
                    Verdict::Disputed
                } else {
                    types.allows(value).into()
                }
            }
            Kind::Enum(values) => {
                self.spend(values.len() / 8);
                values.iter().any(|listed| equal(listed, value)).into()
            }
            Kind::AllOf(nodes) => self.all(nodes, |it, node| it.node(*node, value, view)),
            Kind::AnyOf(nodes) => self.any(nodes, |it, node| it.node(*node, value, view)),
            Kind::OneOf(nodes) => {
                Verdict::of_count(nodes.iter().map(|node| self.node(*node, value, view)), [1, 1])
            }
            Kind::Not(node) => !self.node(*node, value, view),
            Kind::Branch { condition, when, node } => {
                match self.node(*condition, value, view).is(*when) {
                    Verdict::Fail => Verdict::Pass,
                    applies => self.node(*node, value, view).max(!applies),
                }
            }
            _ => Verdict::Pass,
        }
    }

    fn scalar(&mut self, kind: &Kind, value: &Value) -> Verdict {
        match (kind, value) {
            (Kind::Bound { limit, is_upper, is_exclusive }, Value::Number(number)) => {
                let is_within = |order: Ordering| match order {
                    Ordering::Equal => !is_exclusive,
                    order => order.is_lt() == *is_upper,
                };
                number::compare(number, limit).map(is_within).into()
            }
            (Kind::MultipleOf(divisor), Value::Number(number)) => {
                number::is_multiple(number, divisor).into()
            }
            (Kind::Pattern(pattern), Value::String(text)) => self.matches(*pattern, text),
            (Kind::Format(format), _) => format.accepts(value).into(),
            (Kind::Size { least, most, .. }, _) => {
                size_of(value).is_none_or(|size| (*least..=*most).contains(&size)).into()
            }
            _ => Verdict::Pass,
        }
    }

    fn object(
        &mut self,
        keyword: &Keyword,
        value: &Value,
        members: &Map<String, Value>,
        view: View,
    ) -> Verdict {
        self.spend(members.len() / 2);
        match &keyword.kind {
            Kind::Required(names) => names.iter().all(|name| members.contains_key(&**name)).into(),
            Kind::Properties(nodes) => self.all(members, |it, (name, member)| {
                nodes.get(name.as_str()).map_or(Verdict::Pass, |node| it.node(*node, member, view))
            }),
            Kind::PatternProperties(patterns) => self.all(members, |it, (name, member)| {
                it.all(patterns, |it, (pattern, node)| match it.matches(*pattern, name) {
                    Verdict::Fail => Verdict::Pass,
                    applies => it.node(*node, member, view).max(!applies),
                })
            }),
            Kind::AdditionalProperties(node) => self.all(members, |it, (name, member)| {
                match it.is_listed(keyword.node, name, view) {
                    Verdict::Pass => Verdict::Pass,
                    listed => it.node(*node, member, view).max(listed),
                }
            }),
            Kind::PropertyNames(node) => {
                self.all(members.keys(), |it, name| it.node(*node, &name.as_str().into(), view))
            }
            Kind::Dependencies(nodes) => {
                self.spend(nodes.len() / 2);
                let present = nodes.iter().filter(|(name, _)| members.contains_key(&**name));
                self.all(present, |it, (_, node)| it.node(*node, value, view))
            }
            Kind::Unevaluated { .. } => {
                self.unevaluated(keyword, value, view).map_or(Verdict::Pass, |(_, verdict)| verdict)
            }
            kind => self.scalar(kind, value),
        }
    }

    fn array(&mut self, keyword: &Keyword, value: &Value, items: &[Value], view: View) -> Verdict {
        match &keyword.kind {
            Kind::Unique => self.all(0..items.len(), |it, at| match it.spend(1 + at / 8) {
                true => (!items[..at].iter().any(|earlier| equal(earlier, &items[at]))).into(),
                false => Verdict::Disputed,
            }),
            Kind::PrefixItems(nodes) => {
                self.all(nodes.iter().zip(items), |it, (node, item)| it.node(*node, item, view))
            }
            Kind::Items { from, node } => {
                self.all(items.iter().skip(*from), |it, item| it.node(*node, item, view))
            }
            Kind::Contains { node, least, most, .. } => {
                self.count(*node, items, view, [*least, *most])
            }
            Kind::Unevaluated { .. } => {
                self.unevaluated(keyword, value, view).map_or(Verdict::Pass, |(_, verdict)| verdict)
            }
            kind => self.scalar(kind, value),
        }
    }

    fn lists(&mut self, kind: &Kind, name: &str) -> Verdict {
        match kind {
            Kind::Properties(nodes) => nodes.contains_key(name).into(),
            Kind::PatternProperties(patterns) => {
                self.any(patterns, |it, (pattern, _)| it.matches(*pattern, name))
            }
            _ => Verdict::Fail,
        }
    }

    /// Whether `node`, which is taken to pass, evaluates this part of `value`.
    fn evaluates(
        &mut self,
        node: NodeId,
        is_asking: bool,
        value: &Value,
        key: Key<'_>,
        view: View,
    ) -> Verdict {
        let graph = self.graph;
        let inner = |it: &mut Self, node: NodeId| it.evaluates(node, false, value, key, view);
        let if_passing = |it: &mut Self, node: NodeId| match inner(it, node) {
            Verdict::Fail => Verdict::Fail,
            evaluates => evaluates.min(it.node(node, value, view)),
        };
        let by_keyword = |it: &mut Self, keyword: &Keyword| match (&keyword.kind, key) {
            (Kind::AdditionalProperties(_), Key::Name(_)) => Verdict::Pass,
            (Kind::PrefixItems(nodes), Key::Index(at)) => (at < nodes.len()).into(),
            (Kind::Items { from, .. }, Key::Index(at)) => (at >= *from).into(),
            // Validators of draft 2019-09 differ on this.
            (Kind::Contains { node, marks_items, .. }, Key::Index(at)) => {
                let most = if *marks_items { Verdict::Pass } else { Verdict::Disputed };
                it.node(*node, &value[at], view).min(most)
            }
            (Kind::Unevaluated { of, .. }, _) => (!is_asking && of.allows(value)).into(),
            (Kind::AllOf(nodes), _) => it.any(nodes, |it, node| inner(it, *node)),
            (Kind::AnyOf(nodes) | Kind::OneOf(nodes), _) => {
                it.any(nodes, |it, node| if_passing(it, *node))
            }
            (Kind::If(node), _) => if_passing(it, *node),
            (Kind::Branch { condition, when, node }, _) => {
                inner(it, *node).min(it.node(*condition, value, view).is(*when))
            }
            (Kind::Dependencies(nodes), _) => {
                let present = nodes.iter().filter(|(name, _)| value.get(&**name).is_some());
                let most = if keyword.is_optional { Verdict::Disputed } else { Verdict::Pass };
                it.any(present, |it, (_, node)| inner(it, *node)).min(most)
            }
            (kind, Key::Name(name)) => it.lists(kind, name),
            _ => Verdict::Fail,
        };
        self.inside(|it| {
            it.any(graph.active(node, view), |it, (_, keyword)| by_keyword(it, keyword))
        })
    }

    fn inside(&mut self, work: impl FnOnce(&mut Self) -> Verdict) -> Verdict {
        if self.depth == DEEPEST || !self.spend(1) {
            return Verdict::Disputed;
        }
        self.depth += 1;
        let verdict = work(self);
        self.depth -= 1;
        verdict
    }

    fn all<T>(
        &mut self,
        parts: impl IntoIterator<Item = T>,
        mut judge: impl FnMut(&mut Self, T) -> Verdict,
    ) -> Verdict {
        let mut verdict = Verdict::Pass;
        for part in parts {
            verdict = verdict.min(judge(self, part));
            if verdict == Verdict::Fail {
                break;
            }
        }
        verdict
    }

    fn any<T>(
        &mut self,
        parts: impl IntoIterator<Item = T>,
        mut judge: impl FnMut(&mut Self, T) -> Verdict,
    ) -> Verdict {
        !self.all(parts, |it, part| !judge(it, part))
    }
}

impl Verdict {
    /// Whether this verdict is the wanted one.
    fn is(self, passes: bool) -> Self {
        if passes { self } else { !self }
    }

    fn of_count(verdicts: impl Iterator<Item = Self>, [least, most]: [usize; 2]) -> Self {
        let (mut sure, mut possible) = (0, 0);
        for verdict in verdicts {
            sure += usize::from(verdict == Self::Pass);
            possible += usize::from(verdict != Self::Fail);
        }
        if sure > most || possible < least {
            Self::Fail
        } else if sure >= least && possible <= most {
            Self::Pass
        } else {
            Self::Disputed
        }
    }
}

impl Not for Verdict {
    type Output = Self;

    fn not(self) -> Self {
        match self {
            Self::Fail => Self::Pass,
            Self::Disputed => Self::Disputed,
            Self::Pass => Self::Fail,
        }
    }
}

impl From<bool> for Verdict {
    fn from(passes: bool) -> Self {
        if passes { Self::Pass } else { Self::Fail }
    }
}

impl From<Option<bool>> for Verdict {
    fn from(passes: Option<bool>) -> Self {
        passes.map_or(Self::Disputed, Self::from)
    }
}
