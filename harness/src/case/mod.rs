//! A case is one input and what is expected of it. Vectors and the fuzzer make cases, and an
//! implementation or the reference answers them.

mod attempt;
mod compare;
mod conversation;
mod data;
mod judge;
mod judgement;
mod reference;
mod subject;
pub mod vector;

pub use conversation::Conversation;
pub use data::Case;
pub use judgement::{Judgement, Mistake, Wrong};
pub use subject::{Answer, Implementation, Question, Reply, Subject};
