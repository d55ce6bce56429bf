//! The `conform` binary: the harness, with the stock formats bundled.

use std::process::ExitCode;

fn main() -> ExitCode {
    conform::main(&[
        #[cfg(feature = "telemetry")]
        conform_telemetry::conform_plugin_telemetry,
        #[cfg(feature = "manifest")]
        conform_manifest::conform_plugin_manifest,
        #[cfg(feature = "ooni")]
        conform_ooni::conform_plugin_ooni,
        #[cfg(feature = "debug-me")]
        conform_debug_me::conform_plugin_debug_me,
    ])
}
