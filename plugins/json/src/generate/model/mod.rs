//! A schema in the form that the generator reasons about.
//!
//! The validator cannot serve here. The generator must judge a value by a single subschema, by the
//! schema with one keyword removed, and must know where other validators might judge otherwise.

mod evaluate;
mod formats;
mod graph;
mod load;
mod number;
mod pattern;
mod types;

pub use evaluate::{Evaluator, Key, Verdict, Visit};
pub use graph::{Graph, Keyword, KeywordId, Kind, Name, NodeId, PatternId, SiteId, View};
pub use number::whole;
pub use types::{Types, size_of};
