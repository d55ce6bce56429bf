//! The debug-me plugin.
