//! The SDK as a plugin and a host use it.

mod boundary;
mod lines;
mod text;
