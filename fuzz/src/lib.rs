//! The stock formats, linked in so that the fuzzer sees their coverage.

use std::sync::LazyLock;

use conform::fuzzing::Formats;
use libfuzzer_sys::Corpus;

pub static FORMATS: LazyLock<Formats> = LazyLock::new(|| {
    Formats::new(&[
        conform_telemetry::conform_plugin_telemetry,
        conform_manifest::conform_plugin_manifest,
        conform_ooni::conform_plugin_ooni,
        conform_debug_me::conform_plugin_debug_me,
    ])
});

/// Keeps a target to one kind of input. A crash file is then a whole input as it stands.
pub fn starting_with(magics: &[&[u8]], bytes: &[u8], test: impl Fn(&[u8])) -> Corpus {
    if !magics.iter().any(|magic| bytes.starts_with(magic)) {
        return Corpus::Reject;
    }
    test(bytes);
    Corpus::Keep
}
