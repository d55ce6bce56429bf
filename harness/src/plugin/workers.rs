//! The child processes that run a plugin which is not bundled, so that its faults are its own.

use std::sync::{Condvar, Mutex, PoisonError};
use std::time::Duration;

use anyhow::Result;
use conform_sdk::Error;

use crate::support::process::{Process, Stop};
use crate::support::threads::lock;

pub const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);
/// How much longer a call may take for each MiB of its input.
const SECONDS_PER_MIB: f64 = 2.0;
/// Each costs a whole time limit, so the plugin is given up after this many.
const MOST_STALLS: usize = 3;
/// How long a worker gets to exit at the end, for example to write its coverage data.
const TIME_TO_EXIT: Duration = Duration::from_secs(1);

/// Workers are started as calls need them, and each is used again until it fails.
pub struct Workers {
    start: Box<dyn Fn() -> Result<Process> + Send + Sync>,
    most: usize,
    state: Mutex<State>,
    freed: Condvar,
}

struct State {
    idle: Vec<Process>,
    busy: usize,
    stalls: usize,
    time_limit: Duration,
}

/// Why a worker cannot be used again.
pub enum Trouble {
    Stop(Stop),
    /// What it did, as in "replies with the wrong `id`".
    Breach(anyhow::Error),
    /// The call was given up for a reason of conform's own.
    Abandoned(Error),
}

impl Workers {
    /// `first` is a worker that `start` has made.
    pub fn new(
        mut first: Process,
        most: usize,
        start: impl Fn() -> Result<Process> + Send + Sync + 'static,
    ) -> Self {
        first.limit_memory();
        let state = State { idle: vec![first], busy: 0, stalls: 0, time_limit: DEFAULT_TIME_LIMIT };
        Self { start: Box::new(start), most, state: Mutex::new(state), freed: Condvar::new() }
    }

    pub fn limit_time(&self, limit: Duration) {
        lock(&self.state).time_limit = limit;
    }

    /// Whether a worker has run out of time or memory.
    pub fn has_stalled(&self) -> bool {
        lock(&self.state).stalls > 0
    }

    /// Lends a worker for one call, with its time limit. `who` names the worker in an error.
    pub fn lend<T>(
        &self,
        who: &str,
        call: impl FnOnce(&mut Process, Duration) -> Result<T, Trouble>,
    ) -> Result<T, Error> {
        let is_full = |state: &mut State| state.idle.is_empty() && state.busy >= self.most;
        let waited = self.freed.wait_while(lock(&self.state), is_full);
        let mut state = waited.unwrap_or_else(PoisonError::into_inner);
        if state.stalls >= MOST_STALLS {
            self.freed.notify_one();
            return Err(Error::refused(format!(
                "the plugin ran out of time or memory on {MOST_STALLS} inputs, and is given no more"
            )));
        }
        let (idle, limit) = (state.idle.pop(), state.time_limit);
        state.busy += 1;
        drop(state);

        let mut kept = None;
        let result = idle.map_or_else(|| self.start_another(), Ok).and_then(|mut worker| {
            let result = call(&mut worker, limit);
            let result = result.map_err(|trouble| self.explain(trouble, who, limit, &mut worker));
            kept = result.is_ok().then_some(worker);
            result
        });
        let mut state = lock(&self.state);
        state.busy -= 1;
        state.idle.extend(kept);
        self.freed.notify_one();
        result
    }

    fn start_another(&self) -> Result<Process, Error> {
        let mut worker = (self.start)().map_err(|error| Error::Stopped(format!("{error:#}")))?;
        worker.limit_memory();
        Ok(worker)
    }

    fn explain(&self, trouble: Trouble, who: &str, limit: Duration, worker: &mut Process) -> Error {
        let reason = match trouble {
            Trouble::Abandoned(error) => return error,
            Trouble::Breach(error) => format!("{error:#}"),
            Trouble::Stop(stop) => {
                let is_late = matches!(stop, Stop::TimedOut);
                lock(&self.state).stalls += usize::from(is_late || matches!(stop, Stop::Swollen));
                match stop.reason(limit) {
                    Ok(reason) if is_late => reason + " (--plugin-timeout raises the limit)",
                    Ok(reason) => reason,
                    Err(error) => return Error::refused(format!("{error:#}")),
                }
            }
        };
        let stderr = worker.take_stderr();
        let said = stderr.lines().next_back().map(|last| format!(", and says: {}", last.trim()));
        Error::Stopped(format!("{who} {reason}{}", said.unwrap_or_default()))
    }
}

impl Drop for Workers {
    fn drop(&mut self) {
        let idle = &mut lock(&self.state).idle;
        idle.iter_mut().for_each(Process::close_input);
        idle.iter_mut().for_each(|worker| _ = worker.wait(TIME_TO_EXIT));
    }
}

impl From<Stop> for Trouble {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

/// The time that a call gets for so much input, beyond its limit.
pub fn allowance(bytes: usize) -> Duration {
    Duration::from_secs_f64(SECONDS_PER_MIB * bytes as f64 / f64::from(1 << 20))
}
