//! The telemetry plugin.
