//! Write a format plugin for conform: implement [`Format`] and call [`export!`].
//!
//! # Example
//!
//! This plugin checks files of `key=value` lines. It has one rule, and a test.
//!
//! ```
//! use conform_sdk::catalogue::Severity;
//! use conform_sdk::testing::Bench;
//! use conform_sdk::{Context, Descriptor, Detection, Finding, Format, Input};
//! use conform_sdk::{LineChunks, Resources, Result};
//!
//! // The catalogue lists the rules, each with its severity and its advice.
//! const RULES: &str = "
//! version: 1
//! format: settings
//! spec: The settings file
//! profiles: [{name: v1, about: The only version.}]
//! rules:
//!   - id: settings.separator
//!     severity: error
//!     summary: Each line is a key, `=` and a value.
//!     section: Lines
//!     basis: policy
//!     fix: Put `=` between the key and the value.
//! ";
//!
//! struct Settings;
//!
//! impl Format for Settings {
//!     const RESOURCES: Resources = &[("specs/rules.yaml", RULES.as_bytes())];
//!
//!     fn descriptor() -> Descriptor {
//!         Descriptor::new("settings", "1.0.0", "Lines of key=value", "settings")
//!     }
//!
//!     fn detect(_head: &[u8], file_name: &str) -> Detection {
//!         if file_name.ends_with(".settings") { Detection::Name } else { Detection::No }
//!     }
//!
//!     // The checker only says which rule is broken, and where.
//!     fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
//!         for chunk in LineChunks::new(input, 1 << 20) {
//!             for line in chunk?.lines() {
//!                 cx.records(1, None);
//!                 if !line.bytes.contains(&b'=') {
//!                     let finding = Finding::new("settings.separator", "the line has no `=`");
//!                     cx.report(finding.line(line.number));
//!                 }
//!             }
//!         }
//!         Ok(())
//!     }
//! }
//!
//! conform_sdk::export!(conform_plugin_settings, Settings);
//!
//! // A test calls the plugin as conform would.
//! let reply = Bench::new(conform_plugin_settings).check(b"colour=red\nsize\n");
//! assert_eq!(reply.rules(Severity::Error), ["settings.separator"]);
//! assert_eq!(reply.findings[0].1.line, Some(2));
//! ```
//!
//! Build it as a `cdylib`, and `conform --plugin libsettings.so check FILE` uses it.
//!
//! A real plugin keeps its catalogue in `specs/rules.yaml` and embeds it with `conform-embed` and
//! [`resources!`]. It can then write each id as [`rule!`]`("settings.separator")`, which the
//! compiler checks. `examples/rust-plugin` in conform's repository does both.
//!
//! # Where to look
//!
//! | To | Use |
//! |---|---|
//! | Write the catalogue | [`catalogue`] |
//! | Report findings | [`Finding`], [`Context::report`], [`Reporter`] |
//! | Read a large input on many threads | [`LineChunks`], [`Context::pipeline`] |
//! | Bound memory and time | [`Context::reserve`], [`Meter`], [`Junk`], [`each_json_item`] |
//! | Decode text, and find lines and columns | [`text`] |
//! | Generate and shrink inputs for the fuzzer | [`generate`], [`shrink`], [`plan`] |
//! | Test a running program | [`live`] |
//! | Test the plugin | [`testing`] |
//!
//! # Design
//!
//! The *host* is the program that loads the plugin, normally conform. It opens and decompresses
//! files, owns the threads, looks up severities and writes the reports, so a plugin holds only
//! what is specific to its format.
//!
//! The host calls every plugin through the same table of C functions ([`abi`]), whether it is
//! bundled or loaded from a library. So a plugin need not be built with the host's compiler. The
//! cost is that all data passed between them is copied.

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
mod instance;
mod items;
mod junk;
mod lines;
mod listing;
pub mod live;
mod memory;
mod parallel;
pub mod plan;
mod reporter;
mod request;
mod sample;
mod severities;
pub mod shrink;
pub mod testing;
pub mod text;

pub use arbitrary;
pub use context::{Context, Input};
pub use descriptor::{Descriptor, Half, Operand, Operation, Output, Pairing, Param, ParamKind};
pub use error::{Error, Result};
pub use finding::{Excerpt, Finding};
pub use format::{Detection, Format, Resources};
pub use instance::Instance;
pub use items::each_json_item;
pub use junk::Junk;
pub use lines::{Line, LineChunk, LineChunks};
pub use listing::Listing;
pub use memory::Meter;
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
