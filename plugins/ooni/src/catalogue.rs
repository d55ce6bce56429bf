//! The embedded rules, schemas and vectors.

use conform_sdk::{Resources, Severities};

pub const RESOURCES: Resources = conform_sdk::resources!();
pub static SEVERITIES: Severities = conform_sdk::severities!();
