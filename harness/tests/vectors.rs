//! Every bundled vector, as a test of its own against the reference.

use conform::testing::Tester;

fn main() -> std::process::ExitCode {
    Tester::new(&[
        conform_telemetry::conform_plugin_telemetry,
        conform_manifest::conform_plugin_manifest,
        conform_ooni::conform_plugin_ooni,
        conform_debug_me::conform_plugin_debug_me,
    ])
    .run_reference()
}
