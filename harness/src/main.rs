//! The `conform` binary: the harness, with the stock formats bundled.

use std::process::ExitCode;

fn main() -> ExitCode {
    conform::main(&[
        #[cfg(feature = "bundled")]
        conform_telemetry::conform_plugin_telemetry,
        #[cfg(feature = "bundled")]
        conform_manifest::conform_plugin_manifest,
        #[cfg(feature = "bundled")]
        conform_ooni::conform_plugin_ooni,
        #[cfg(feature = "bundled")]
        conform_debug_me::conform_plugin_debug_me,
    ])
}
