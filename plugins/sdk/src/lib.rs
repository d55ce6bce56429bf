//! Write a format plugin for conform: implement [`Format`] and call [`export!`].
//!
//! A plugin only says which rule an input breaks, and where. Severities, profiles and advice
//! live in its [catalogue], and the host owns files, unpacking, threads and reports. Every
//! plugin is reached through the same C table ([`abi`]), bundled or not, so the compiler that
//! built it does not matter. The cost is that whatever crosses is copied.

pub mod abi;
pub mod catalogue;
mod context;
mod descriptor;
mod error;
mod finding;
mod format;
pub mod generate;
#[doc(hidden)]
pub mod host;
mod lines;
mod listing;
mod parallel;
mod reporter;
mod request;
mod sample;
mod severities;
pub mod shrink;
pub mod testing;
pub mod text;

pub use arbitrary;
pub use context::{Context, Input};
pub use descriptor::{Descriptor, Operand, Operation, Output, Param, ParamKind};
pub use error::{Error, Result};
pub use finding::{Excerpt, Finding};
pub use format::{Detection, Format, Resources};
pub use lines::{Line, LineChunk, LineChunks};
pub use listing::Listing;
pub use reporter::Reporter;
pub use request::{Args, FileArg, Request};
pub use sample::Sample;
pub use severities::Severities;

/// Defines a plugin's entry point: `export!(conform_plugin_my_format, MyFormat);`.
///
/// The symbol is `conform_plugin_` and the format's name with `-` as `_`. Since it differs for
/// each format, one crate can be both a shared library and linked into a binary with others.
#[macro_export]
macro_rules! export {
    ($symbol:ident, $format:ty) => {
        /// The plugin's entry point.
        #[allow(unsafe_code)]
        #[unsafe(no_mangle)]
        pub extern "C" fn $symbol() -> &'static $crate::abi::Plugin {
            static TABLE: $crate::abi::Plugin = $crate::abi::Plugin::of::<$format>();
            &TABLE
        }
    };
}

/// The [`Resources`] that `conform_embed::folders` gathered in the build script.
#[macro_export]
macro_rules! resources {
    () => {
        include!(concat!(env!("OUT_DIR"), "/conform_resources.rs"))
    };
}

/// A rule's id, checked at compile time against the crate's `specs/rules.yaml`.
///
/// `rule!("settings.separator")` expands to that same string literal, so it works in an
/// expression, in a `const` and as a `match` pattern. An id that the catalogue lacks stops the
/// build with `specs/rules.yaml has no rule with the id "..."`.
///
/// It needs `conform_embed::folders` in the build script and [`rule_ids!`] in the crate root.
#[macro_export]
// The list of ids belongs to the calling crate, so `crate` is meant, and not `$crate`.
#[allow(clippy::crate_in_macro_def)]
macro_rules! rule {
    ($id:tt $(,)?) => {
        crate::call_conform_sdk_rule_ids_in_the_crate_root!($id)
    };
}

/// Loads the ids that [`rule!`] accepts. Call it once, in the root of each crate that uses
/// `rule!`: `lib.rs`, or the `main.rs` of an integration test.
#[macro_export]
macro_rules! rule_ids {
    () => {
        include!(concat!(env!("OUT_DIR"), "/conform_rule_ids.rs"));
        // The compiler shows this name to whoever forgets the call.
        pub(crate) use conform_checked_rule as call_conform_sdk_rule_ids_in_the_crate_root;
    };
}

/// The [`Severities`] of the crate's `specs/rules.yaml`, for a `static`:
/// `static SEVERITIES: Severities = severities!();`.
#[macro_export]
macro_rules! severities {
    () => {
        $crate::Severities::new(include_str!(concat!(env!("OUT_DIR"), "/conform_rules.yaml")))
    };
}
