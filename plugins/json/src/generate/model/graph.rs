//! A schema's subschemas and keywords, with references resolved and the drafts' spellings unified.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::{Number, Value};

use super::formats::Format;
use super::pattern::Pattern;
use super::types::Types;

pub type NodeId = usize;
pub type KeywordId = usize;
pub type SiteId = usize;
pub type PatternId = usize;
pub type Name = Arc<str>;

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub keywords: Vec<Keyword>,
    /// The place of each keyword as it is written, such as `#/properties/port/maximum`.
    pub sites: Vec<String>,
    pub patterns: Vec<Pattern>,
    pub has_unevaluated: bool,
}

/// A subschema. One that is reached in two dynamic scopes is two nodes, with the same sites.
#[derive(Default)]
pub struct Node {
    pub keywords: Vec<KeywordId>,
    /// Its `examples` and its `default`, which need not be valid.
    pub examples: Vec<Value>,
}

pub struct Keyword {
    pub node: NodeId,
    pub kind: Kind,
    /// There is none for the schema `false`, or for a keyword that the loader made up.
    pub site: Option<SiteId>,
    /// It has no effect without this site, as `then` has none without `if`.
    pub depends_on: Option<SiteId>,
    /// It has an effect only without this site, as the siblings of `$ref` have up to draft 7.
    pub hidden_by: Option<SiteId>,
    /// Some validators ignore it, as they do `format`.
    pub is_optional: bool,
}

pub enum Kind {
    Never,
    /// To draft 4, `1.0` is no integer.
    Type {
        types: Types,
        is_draft4: bool,
    },
    Enum(Vec<Value>),
    Bound {
        limit: Number,
        is_upper: bool,
        is_exclusive: bool,
    },
    MultipleOf(Number),
    Size {
        of: Types,
        least: usize,
        most: usize,
    },
    Pattern(PatternId),
    Format(Format),
    Required(Vec<Name>),
    Unique,
    Properties(BTreeMap<Name, NodeId>),
    PatternProperties(Vec<(PatternId, NodeId)>),
    AdditionalProperties(NodeId),
    PropertyNames(NodeId),
    Dependencies(Vec<(Name, NodeId)>),
    PrefixItems(Vec<NodeId>),
    Items {
        from: usize,
        node: NodeId,
    },
    /// Only one of the two limits is ever set.
    Contains {
        node: NodeId,
        least: usize,
        most: usize,
        marks_items: bool,
    },
    /// Also a reference.
    AllOf(Vec<NodeId>),
    AnyOf(Vec<NodeId>),
    OneOf(Vec<NodeId>),
    Not(NodeId),
    /// It never fails by itself.
    If(NodeId),
    /// `then` or `else`: `node` applies if the condition's result is `when`.
    Branch {
        condition: NodeId,
        when: bool,
        node: NodeId,
    },
    Unevaluated {
        of: Types,
        node: NodeId,
    },
}

/// The schema as one validator sees it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct View {
    pub removed: Option<SiteId>,
    pub ignores_optional: bool,
}

impl View {
    pub const WHOLE: Self = Self { removed: None, ignores_optional: false };
    /// The least that any validator enforces.
    pub const LENIENT: Self = Self { removed: None, ignores_optional: true };

    pub fn without(self, site: SiteId) -> Self {
        Self { removed: Some(site), ..self }
    }
}

impl Graph {
    pub const ROOT: NodeId = 0;

    /// The keywords of a node that have an effect.
    pub fn active(&self, node: NodeId, view: View) -> impl Iterator<Item = (KeywordId, &Keyword)> {
        let keywords = self.nodes[node].keywords.iter().map(|&id| (id, &self.keywords[id]));
        keywords.filter(move |(_, keyword)| keyword.is_active(view))
    }
}

impl Keyword {
    fn is_active(&self, view: View) -> bool {
        let is_removed = |site: Option<SiteId>| site.is_some() && site == view.removed;
        let is_ignored = self.is_optional && view.ignores_optional;
        let is_hidden = self.hidden_by.is_some() && !is_removed(self.hidden_by);
        !(is_removed(self.site) || is_removed(self.depends_on) || is_hidden || is_ignored)
    }
}

impl Kind {
    pub fn children(&self) -> Vec<NodeId> {
        match self {
            Self::Properties(members) => members.values().copied().collect(),
            Self::PatternProperties(members) => members.iter().map(|(_, node)| *node).collect(),
            Self::Dependencies(members) => members.iter().map(|(_, node)| *node).collect(),
            Self::PrefixItems(nodes)
            | Self::AllOf(nodes)
            | Self::AnyOf(nodes)
            | Self::OneOf(nodes) => nodes.clone(),
            Self::AdditionalProperties(node)
            | Self::PropertyNames(node)
            | Self::Items { node, .. }
            | Self::Contains { node, .. }
            | Self::Not(node)
            | Self::If(node)
            | Self::Branch { node, .. }
            | Self::Unevaluated { node, .. } => vec![*node],
            _ => Vec::new(),
        }
    }

    /// The types of the values that can fail it.
    pub fn applies_to(&self) -> Types {
        match self {
            Self::Bound { .. } | Self::MultipleOf(_) => Types::NUMBER,
            Self::Size { of, .. } | Self::Unevaluated { of, .. } => *of,
            Self::Pattern(_) | Self::Format(_) => Types::STRING,
            Self::Required(_)
            | Self::Properties(_)
            | Self::PatternProperties(_)
            | Self::AdditionalProperties(_)
            | Self::PropertyNames(_)
            | Self::Dependencies(_) => Types::OBJECT,
            Self::Unique | Self::PrefixItems(_) | Self::Items { .. } | Self::Contains { .. } => {
                Types::ARRAY
            }
            _ => Types::ALL,
        }
    }
}
