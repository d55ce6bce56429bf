//! Ctrl-C as a request to stop, for work that has children to end or results to keep.

use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Result, ensure};

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// From now on, an interrupt or a termination signal only makes [`requested`] true.
pub fn catch() {
    static HANDLER: Once = Once::new();
    // If a handler is there already, it belongs to a program that embeds the harness.
    HANDLER.call_once(|| _ = ctrlc::set_handler(|| REQUESTED.store(true, Ordering::Relaxed)));
}

/// Fails once a stop has been requested.
pub fn check() -> Result<()> {
    ensure!(!requested(), "interrupted");
    Ok(())
}

pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}
