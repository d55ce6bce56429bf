//! The manifest plugin.
