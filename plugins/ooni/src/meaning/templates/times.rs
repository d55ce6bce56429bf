//! The times of the steps, against each other and against `test_runtime`.

use conform_sdk::rule;

use super::fields::not_negative;
use crate::address;
use crate::complaints::Complaints;
use crate::json::View;
use crate::measurement::Measurement;
use crate::parts::{self, Observations};

/// How many seconds a step may end after its measurement has.
const GRACE: f64 = 1.0;
/// With fewer steps, the known engines' times may be zero because one template does not keep them.
const ENOUGH_ZEROS: usize = 3;
/// A runtime of more seconds than a month has is in another unit, or is a date.
const LONGEST_RUN: f64 = 31.0 * 86_400.0;

pub struct Clock<'a> {
    /// `test_runtime`, unless the steps are timed in another unit.
    runtime: Option<f64>,
    is_cached: bool,
    /// tor 0.4.0 writes `started` for `t0`.
    has_started: bool,
    first: View<'a>,
    timed: usize,
    has_taken_time: bool,
    /// The end of a step that needed a round trip, and yet took no time.
    instant: View<'a>,
}

impl<'a> Clock<'a> {
    pub fn new(record: &Measurement<'a>) -> Self {
        let in_milliseconds = record.name == "openvpn" && record.is_go_between([0; 3], [0, 0, 99]);
        Self {
            runtime: record.runtime.filter(|_| !in_milliseconds),
            is_cached: false,
            has_started: record.name == "tor",
            first: View::default(),
            timed: 0,
            has_taken_time: false,
            instant: View::default(),
        }
    }

    pub fn enter(&mut self, seen: &Observations<'a>) {
        self.is_cached = seen.is_cached;
    }

    #[inline]
    pub fn step(
        &mut self,
        step: View<'a>,
        t0: View<'a>,
        t: View<'a>,
        complaints: &mut Complaints<'a>,
    ) {
        let t0 = if self.has_started && !t0.exists() { step.get("started") } else { t0 };
        if self.is_plainly_sound(t0, t) {
            (self.timed, self.has_taken_time) = (self.timed + 1, true);
            return;
        }
        not_negative(t0, complaints);
        let Some(end) = t.number() else {
            if let Some(start) = t0.number().filter(|_| !self.is_cached) {
                self.within_runtime(t0, start, complaints);
            }
            return;
        };
        if end == 0.0 && !self.instant.exists() && needed_round_trip(step) {
            self.instant = t;
        }
        if self.timed == 0 {
            self.first = t;
        }
        (self.timed, self.has_taken_time) = (self.timed + 1, self.has_taken_time || end != 0.0);
        if let Some(start) = t0.number().filter(|start| end < *start) {
            let complaint = format!("is {end:?}; expected no less than `{}`, {start:?}", t0.name());
            complaints.add(rule!("ooni.template.time-order"), t, complaint);
        } else {
            not_negative(t, complaints);
        }
        if !self.is_cached {
            self.within_runtime(t, end, complaints);
        }
    }

    /// Times under ten seconds can be compared as text, which spares parsing most of them.
    #[inline]
    fn is_plainly_sound(&self, t0: View<'_>, t: View<'_>) -> bool {
        let is_early = |seconds: u8| self.runtime.is_none_or(|it| f64::from(seconds - b'0') <= it);
        t.is_plain_fraction()
            && matches!(t.raw().as_bytes(), [seconds, b'.', .., b'1'..=b'9'] if is_early(*seconds))
            && (!t0.exists()
                || (t0.is_plain_fraction()
                    && t0.raw().as_bytes()[1] == b'.'
                    && t0.raw() <= t.raw()))
    }

    #[inline]
    fn within_runtime(&self, time: View<'a>, end: f64, complaints: &mut Complaints<'a>) {
        if let Some(runtime) = self.runtime.filter(|runtime| end > runtime + GRACE) {
            let complaint = format!(
                "is {end:?}; expected at most {GRACE} s more than `test_runtime`, {runtime:?}"
            );
            complaints.add(rule!("ooni.template.time-beyond-runtime"), time, complaint);
        }
    }

    pub fn finish(&self, record: &Measurement<'a>, complaints: &mut Complaints<'a>) {
        let bootstrap = record.keys.get("bootstrap_time");
        not_negative(bootstrap, complaints);
        if let Some(seconds) = bootstrap.number().filter(|_| !shares_tunnel(record)) {
            self.within_runtime(bootstrap, seconds, complaints);
        }
        let rule = rule!("ooni.template.zero-time");
        let enough = ENOUGH_ZEROS - usize::from(record.is_independent());
        let runtime = || record.root.get("test_runtime");
        let has_steps = || {
            record.is_recent()
                && Observations::of(record.keys).lists().iter().any(|it| it.count() > 0)
        };
        if record.runtime > Some(LONGEST_RUN) {
            let rest = ", which is over a month; expected the seconds that the measurement took";
            complaints.wrong(rule!("ooni.cross.runtime"), runtime(), rest);
        } else if record.runtime == Some(0.0) && (self.timed > 0 || has_steps()) {
            let complaint = "is 0, though the record has steps; expected the time that they took";
            complaints.add(rule, runtime(), complaint);
        } else if self.timed >= enough && !self.has_taken_time {
            let complaint =
                format!("is 0 in all {} steps; expected the time at which each ended", self.timed);
            complaints.add(rule, self.first, complaint);
        } else if record.is_recent() {
            let complaint =
                "is 0, though the step got an answer; expected the time at which it ended";
            complaints.add(rule, self.instant, complaint);
        }
    }
}

/// Whether a step heard from another machine. A coarse clock may time any other as 0.
#[cold]
fn needed_round_trip(step: View<'_>) -> bool {
    let [status, ip, version, operation, count, response, t0] =
        step.pick(["status", "ip", "tls_version", "operation", "num_bytes", "response", "t0"]);
    (status.get("success").is_true() && parts::ip(ip).is_some_and(address::is_public))
        || version.filled().is_some()
        || (operation.is_any(&["read", "read_from"]) && count.number() > Some(0.0))
        // Without `t0`, a request's `t` is its start.
        || (t0.exists() && response.get("code").number() > Some(0.0))
}

/// dash and ndt report the tunnel of the whole session, which was set up before they began.
fn shares_tunnel(record: &Measurement<'_>) -> bool {
    matches!(&*record.name, "dash" | "ndt")
}
