//! Progress on standard error: a bar on a terminal, and a plain line now and then in a log.

use std::io::{self, IsTerminal, Write};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{HumanBytes, HumanCount, ProgressBar, ProgressStyle};

use super::threads::lock;

const QUIET_START: Duration = Duration::from_millis(500);
const BAR_INTERVAL: Duration = Duration::from_millis(100);
const LOG_INTERVAL: Duration = Duration::from_secs(10);

#[derive(Clone, Copy)]
pub enum Unit {
    Bytes,
    Cases,
}

pub struct Progress {
    unit: Unit,
    total: Option<u64>,
    done: AtomicU64,
    detail: Mutex<String>,
}

impl Progress {
    pub fn new(unit: Unit, total: Option<u64>) -> Self {
        Self { unit, total, done: AtomicU64::new(0), detail: Mutex::default() }
    }

    /// Shows progress while `work` runs, if it runs long.
    pub fn during<T>(&self, work: impl FnOnce() -> T) -> T {
        thread::scope(|scope| {
            let (_running, ended) = mpsc::channel::<()>();
            // If no thread can be started, the work continues without showing progress.
            _ = thread::Builder::new().spawn_scoped(scope, move || self.show(&ended));
            work()
        })
    }

    pub fn advance(&self, amount: u64) {
        self.done.fetch_add(amount, Ordering::Relaxed);
    }

    pub fn set_detail(&self, detail: String) {
        *lock(&self.detail) = detail;
    }

    fn show(&self, ended: &Receiver<()>) {
        let start = Instant::now();
        let runs_on = |wait| ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
        if !io::stderr().is_terminal() {
            while runs_on(LOG_INTERVAL) {
                _ = writeln!(io::stderr(), "{}", self.status(start));
            }
        } else if runs_on(QUIET_START) {
            let bar = self.bar();
            while runs_on(BAR_INTERVAL) {
                bar.set_position(self.done.load(Ordering::Relaxed));
                bar.set_message(self.status(start));
            }
            bar.finish_and_clear();
        }
    }

    fn bar(&self) -> ProgressBar {
        let Some(total) = self.total else { return ProgressBar::new_spinner() };
        let style = ProgressStyle::with_template("{bar:24} {wide_msg}");
        ProgressBar::new(total).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
    }

    fn status(&self, start: Instant) -> String {
        let amount = |count| match self.unit {
            Unit::Bytes => HumanBytes(count).to_string(),
            Unit::Cases => format!("{} cases", HumanCount(count)),
        };
        let done = self.done.load(Ordering::Relaxed);
        let rate = amount((done as f64 / start.elapsed().as_secs_f64()) as u64);
        let total = self.total.map(|total| format!(" of {}", amount(total))).unwrap_or_default();
        format!("{}{total}, {rate} a second{}", amount(done), lock(&self.detail))
    }
}
