//! The reporters, and where their output goes.

mod badge;
mod github;
mod html;
pub mod human;
mod json;
mod junit;
mod markdown;
mod matrix;
mod notice;
mod outputs;
mod own;
mod remarks;
mod sarif;
mod target;

pub use outputs::{Outputs, discard_old};
pub use own::is_own_output;
pub use target::Target;
