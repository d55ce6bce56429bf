//! The stock formats, linked in so that the fuzzer sees their coverage.

use std::sync::LazyLock;

use conform::fuzzing::Formats;

pub static FORMATS: LazyLock<Formats> = LazyLock::new(|| {
    Formats::new(&[
        conform_telemetry::conform_plugin_telemetry,
        conform_manifest::conform_plugin_manifest,
        conform_ooni::conform_plugin_ooni,
        conform_debug_me::conform_plugin_debug_me,
    ])
});
