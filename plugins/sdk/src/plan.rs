//! For a generator that plans its inputs, so that a short run misses nothing by chance.
//!
//! One rule may apply in many places, as a keyword does in a schema, and an implementation may
//! enforce it in all but one. Each such place is a *site*. An input *shows* a site if its verdict
//! would be the opposite without the check there.
//!
//! A plugin that sets [`Descriptor::plans`](crate::Descriptor::plans) answers the two ops below in
//! [`Format::operate`](crate::Format::operate), each with a [value](crate::Context::value).

use serde::{Deserialize, Serialize};

use crate::Sample;

/// The inputs that the fuzzer tries first, whatever its seed.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Plan {
    /// Inputs for `check`, the most telling first.
    pub samples: Vec<Sample>,
    /// The names of the sites that those show.
    pub shown: Vec<String>,
    /// The sites for which the generator found no input.
    pub not_shown: Vec<String>,
}

impl Plan {
    /// The op that gives the plan. It has no input.
    pub const OP: &str = "conform.plan";
}

/// What a plugin says of any input that the fuzzer is about to try.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Assessment {
    /// The sites that it shows. If it is invalid, the first is the one to blame.
    pub shown: Vec<String>,
    /// Whether sound implementations differ on it. The fuzzer then leaves it out.
    pub is_disputed: bool,
}

impl Assessment {
    /// The op that assesses its input.
    pub const OP: &str = "conform.assess";
}
