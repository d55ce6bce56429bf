//! Ctrl-C as a request to stop, for work that has children to end or results to keep.

use std::io::{self, Write};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{process, thread};

use anyhow::{Result, ensure};

/// How long the work has to stop by itself.
const GRACE: Duration = Duration::from_secs(10);

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// From now on, an interrupt or a termination signal makes [`requested`] true.
pub fn catch() {
    static HANDLER: Once = Once::new();
    // If a handler is there already, it belongs to a program that embeds the harness.
    HANDLER.call_once(|| _ = ctrlc::set_handler(request));
}

/// Runs on a thread of its own. Work that is stuck, in a read or a plugin, never sees the request.
fn request() {
    REQUESTED.store(true, Ordering::Relaxed);
    thread::sleep(GRACE);
    _ = writeln!(io::stderr(), "error: interrupted");
    process::exit(2);
}

/// Fails once a stop has been requested.
pub fn check() -> Result<()> {
    ensure!(!requested(), "interrupted");
    Ok(())
}

pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}
