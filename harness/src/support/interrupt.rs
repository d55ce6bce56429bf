//! Ctrl-C as a request to stop, for work that has children to end or results to keep.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Once};
use std::time::Duration;
use std::{process, thread};

use anyhow::{Result, ensure};
use signal_hook::consts::signal;

/// How long the work has to stop by itself.
const GRACE: Duration = Duration::from_secs(10);
const WATCH_INTERVAL: Duration = Duration::from_millis(250);

static REQUESTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, an interrupt or a termination signal makes [`requested`] true.
pub fn catch() {
    static CAUGHT: Once = Once::new();
    CAUGHT.call_once(|| {
        // A signal that cannot be caught still ends the process.
        for signal in [signal::SIGINT, signal::SIGTERM].into_iter().chain(hang_up()) {
            _ = signal_hook::flag::register(signal, Arc::clone(&REQUESTED));
        }
        _ = thread::Builder::new().spawn(watch);
    });
}

/// Fails once a stop has been requested.
pub fn check() -> Result<()> {
    ensure!(!requested(), "interrupted");
    Ok(())
}

pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}

/// SIGHUP, but only on a terminal. Catching it otherwise would defeat `nohup`.
fn hang_up() -> Option<i32> {
    #[cfg(unix)]
    let signal = Some(signal::SIGHUP);
    #[cfg(not(unix))]
    let signal = None;
    signal.filter(|_| io::stderr().is_terminal())
}

/// Ends the process after the grace period, since work that is stuck in a read or a plugin never
/// sees the request.
fn watch() {
    while !requested() {
        thread::sleep(WATCH_INTERVAL);
    }
    thread::sleep(GRACE);
    _ = writeln!(io::stderr(), "error: interrupted");
    process::exit(2);
}
