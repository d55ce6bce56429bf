//! What can be asked of a value.

use std::hash::{BuildHasher, Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

use foldhash::fast::FixedState;
use jsonschema_value::cmp::equal;
use serde_json::Value;

use crate::generate::model::{
    Evaluator, Graph, KeywordId, Kind, Name, NodeId, PatternId, Types, Verdict, View, size_of,
};

/// The needs of a part of a value. They nest as deep as a document, so their hash is kept.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Needs {
    hash: u64,
    list: Arc<Vec<Need>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Need {
    Node {
        node: NodeId,
        passes: bool,
        view: View,
    },
    Keyword {
        id: KeywordId,
        passes: bool,
        view: View,
    },
    /// It fails each branch of this keyword but the one at `at`.
    NoOther {
        id: KeywordId,
        at: usize,
        view: View,
    },
    /// All the needs of one of these lists.
    Either(Arc<[Vec<Need>]>),
    Type(Types),
    Is(Arc<Value>),
    IsNot(Arc<Value>),
    /// The fewest and the most characters, items or members.
    Size(usize, usize),
    /// A wish for this size, which any value meets.
    SizeNear(usize),
    /// A wish for a number close to this keyword's limit, which any value meets.
    NumberNear(KeywordId),
    Matches(PatternId, bool),
    /// A string that is not among the names of this `properties`.
    Undeclared(KeywordId),
    Member(Name, Needs),
    Lacks(Name),
    SomeMember {
        name: Needs,
        value: Needs,
    },
    Item(usize, Needs),
    SomeItem {
        from: usize,
        needs: Needs,
    },
    /// If it is an array, so many of its items pass the node.
    Count {
        node: NodeId,
        view: View,
        least: usize,
        most: usize,
    },
    /// An array with two equal items.
    Repeats,
}

impl Need {
    pub fn passes(node: NodeId, view: View) -> Self {
        Self::Node { node, passes: true, view }
    }

    pub fn fails(node: NodeId, view: View) -> Self {
        Self::Node { node, passes: false, view }
    }

    pub fn has(name: &Name) -> Self {
        Self::Member(name.clone(), [].into())
    }

    pub fn is(value: &Value) -> Self {
        Self::Is(value.clone().into())
    }

    pub fn is_not(value: &Value) -> Self {
        Self::IsNot(value.clone().into())
    }

    /// What [`Self::NoOther`] stands for.
    pub fn others_fail(graph: &Graph, id: KeywordId, at: usize, view: View) -> Vec<Self> {
        let branches = graph.keywords[id].kind.children().into_iter().enumerate();
        branches
            .filter(|(other, _)| *other != at)
            .map(|(_, node)| Self::fails(node, view))
            .collect()
    }

    pub fn are_met(needs: &[Self], value: &Value, judge: &mut Evaluator<'_>) -> bool {
        needs.iter().all(|need| need.is_met(value, judge))
    }

    /// A verdict that validators dispute meets neither a need to pass nor a need to fail.
    pub fn is_met(&self, value: &Value, judge: &mut Evaluator<'_>) -> bool {
        let items = || value.as_array().map_or(&[][..], Vec::as_slice);
        judge.spend(1)
            && match self {
                Self::Node { node, passes, view } => {
                    judge.node(*node, value, *view) == (*passes).into()
                }
                Self::Keyword { id, passes, view } => {
                    judge.keyword(*id, value, *view) == (*passes).into()
                }
                Self::NoOther { id, at, view } => {
                    Self::are_met(&Self::others_fail(judge.graph, *id, *at, *view), value, judge)
                }
                Self::Either(ways) => ways.iter().any(|way| Self::are_met(way, value, judge)),
                Self::Type(types) => types.allows(value),
                Self::Is(other) => equal(value, other),
                Self::IsNot(other) => !equal(value, other),
                Self::Size(least, most) => {
                    size_of(value).is_none_or(|it| (*least..=*most).contains(&it))
                }
                Self::SizeNear(_) | Self::NumberNear(_) => true,
                Self::Matches(pattern, matches) => value
                    .as_str()
                    .is_some_and(|text| judge.matches(*pattern, text) == (*matches).into()),
                Self::Undeclared(id) => match (&judge.graph.keywords[*id].kind, value) {
                    (Kind::Properties(nodes), Value::String(name)) => {
                        !nodes.contains_key(name.as_str())
                    }
                    _ => true,
                },
                Self::Member(name, needs) => {
                    value.get(&**name).is_some_and(|member| Self::are_met(needs, member, judge))
                }
                Self::Lacks(name) => value.get(&**name).is_none(),
                Self::SomeMember { name, value: needs } => {
                    value.as_object().into_iter().flatten().any(|(key, member)| {
                        Self::are_met(name, &key.as_str().into(), judge)
                            && Self::are_met(needs, member, judge)
                    })
                }
                Self::Item(at, needs) => {
                    items().get(*at).is_some_and(|item| Self::are_met(needs, item, judge))
                }
                Self::SomeItem { from, needs } => {
                    items().iter().skip(*from).any(|item| Self::are_met(needs, item, judge))
                }
                Self::Count { node, view, least, most } => {
                    !value.is_array()
                        || judge.count(*node, items(), *view, [*least, *most]) == Verdict::Pass
                }
                Self::Repeats => (0..items().len()).any(|at| {
                    judge.spend(at / 8) && items()[..at].iter().any(|it| equal(it, &items()[at]))
                }),
            }
    }
}

impl<List: Into<Vec<Need>>> From<List> for Needs {
    fn from(list: List) -> Self {
        let list = Arc::new(list.into());
        Self { hash: FixedState::default().hash_one(&list), list }
    }
}

impl Hash for Needs {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.hash);
    }
}

impl Deref for Needs {
    type Target = [Need];

    fn deref(&self) -> &[Need] {
        &self.list
    }
}
