//! The ooni plugin.
