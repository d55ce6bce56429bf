//! The stock formats, linked in so that the fuzzer sees their coverage. A target uses only those that
//! it tests, since libFuzzer reads the counters of all linked code after every input.

use std::sync::LazyLock;

use conform::fuzzing::Formats;
use conform_debug_me::conform_plugin_debug_me as debug_me;
use conform_manifest::conform_plugin_manifest as manifest;
use conform_ooni::conform_plugin_ooni as ooni;
use conform_telemetry::conform_plugin_telemetry as telemetry;
use libfuzzer_sys::Corpus;

pub static DEBUG_ME: LazyLock<Formats> = LazyLock::new(|| Formats::new(&[debug_me]));
pub static MANIFEST: LazyLock<Formats> = LazyLock::new(|| Formats::new(&[manifest]));
pub static OONI: LazyLock<Formats> = LazyLock::new(|| Formats::new(&[ooni]));
/// A generated file may come with its manifest.
pub static TELEMETRY: LazyLock<Formats> = LazyLock::new(|| Formats::new(&[telemetry, manifest]));
pub static ALL: LazyLock<Formats> =
    LazyLock::new(|| Formats::new(&[telemetry, manifest, ooni, debug_me]));

/// Keeps a target to one kind of input. A crash file is then a whole input as it stands.
pub fn starting_with(magics: &[&[u8]], bytes: &[u8], test: impl Fn(&[u8])) -> Corpus {
    if !magics.iter().any(|magic| bytes.starts_with(magic)) {
        return Corpus::Reject;
    }
    test(bytes);
    Corpus::Keep
}
