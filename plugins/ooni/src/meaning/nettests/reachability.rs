//! The small tests of one endpoint: sni_blocking, stunreachability, the pings, tlsmiddlebox and
//! browser_web (ts-024, ts-025, ts-031, ts-033, ts-036, ts-037).

use conform_sdk::rule;

use crate::complaints::shown;
use crate::meaning::known::{is_bound_from, is_go_from};
use crate::meaning::summary::{Derived, Score, Summary};
use crate::measurement::Measurement;
use crate::parts;

const RULE: &str = rule!("ooni.summary.reachability");

pub fn sni_blocking<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let sides @ [control, target] = record.keys.pick(["control", "target"]);
    for side in sides {
        let sni = side.get("sni");
        for name in side.get("tls_handshakes").items().map(|it| it.get("server_name")) {
            if name.filled().is_some() && sni.filled().is_some() {
                summary.compare(RULE, name, sni, || "that is this side's `sni`".into());
            }
        }
    }
    let helper = control.get("th_address");
    if helper.filled().is_some() {
        summary.compare(RULE, target.get("th_address"), helper, || {
            "the control used that helper".into()
        });
    }
    is_go_from(record, [0, 3, 0]).then_some(())?;
    let failure = target.get("failure");
    parts::is_failure(failure)?;
    let result = match failure.text().as_deref() {
        None | Some("ssl_invalid_hostname") => "success.got_server_hello",
        Some("connection_refused" | "dns_nxdomain_error" | "android_dns_cache_no_data") => {
            "anomaly.test_helper_unreachable"
        }
        Some("generic_timeout_error") if parts::failed(control)? => {
            "anomaly.test_helper_unreachable"
        }
        Some("generic_timeout_error") => "anomaly.timeout",
        Some("connection_reset") => "interference.reset",
        Some("eof_error") => "interference.closed",
        Some("ssl_invalid_certificate") => "interference.invalid_certificate",
        Some("ssl_unknown_authority") => "interference.unknown_authority",
        Some(_) => "anomaly.unexpected_failure",
    };
    let why = || {
        format!(
            "the target's `failure` is {} and the control's {}",
            shown(failure),
            shown(control.get("failure"))
        )
    };
    summary.derive(RULE, &["result"], result, why);
    Some(())
}

pub fn stun<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let queries = record.keys.get("queries");
    if Score::of(queries.items().map(parts::failed)).is_some_and(Score::all) {
        summary.derive(RULE, &["failure"], queries.first().get("failure"), || {
            "every query failed".into()
        });
    }
    let input = record.input.text()?;
    let endpoint = input.strip_prefix("stun://").filter(|it| !it.contains('/'))?;
    summary.derive(RULE, &["endpoint"], endpoint, || "that is the host and port of `input`".into());
    Some(())
}

pub fn tlsping<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    is_bound_from(record, [0, 2, 0]).then_some(())?;
    for ping in record.keys.get("pings").items() {
        let [connect, handshake] = ping.pick(["tcp_connect", "tls_handshake"]);
        if let Some(connected) = parts::connected(connect).filter(|it| *it != handshake.is_set()) {
            let rest =
                format!(", though the connect {}", if connected { "succeeded" } else { "failed" });
            summary.complaints.wrong(RULE, handshake, &rest);
        }
    }
    Some(())
}

pub fn quicping<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let [pings, repetitions] = record.keys.pick(["pings", "repetitions"]);
    let repetitions = repetitions.number().filter(|_| pings.is_array())?;
    // Pings are a second apart, so a run that ended soon after its last one was interrupted.
    let was_interrupted =
        record.runtime? < pings.count() as f64 + 3.0 && (pings.count() as f64) < repetitions;
    if pings.count() as f64 != repetitions && !was_interrupted {
        let complaint =
            format!("has {} items; expected `repetitions`, {repetitions}", pings.count());
        summary.complaints.add(RULE, pings, complaint);
    }
    Some(())
}

pub fn tlsmiddlebox<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    for steps in parts::traces(record.keys) {
        let mut before = 0.0;
        for (step, number) in steps.items().zip(1..) {
            let [ttl, handshake] = step.pick(["ttl", "handshake"]);
            if ttl.number().is_some_and(|ttl| ttl <= before) {
                summary.complaints.wrong(RULE, ttl, &format!("; expected more than {before}"));
            }
            before = ttl.number().unwrap_or(before).max(before);
            let failure = handshake.get("failure");
            if number < steps.count() && (failure.is_null() || failure.is("connection_reset")) {
                let complaint = format!(
                    "goes on after a handshake whose `failure` is {}; expected it to end there",
                    shown(failure)
                );
                summary.complaints.add(RULE, steps, complaint);
            }
        }
    }
    Some(())
}

pub fn browser_web<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let runtime = record.runtime?;
    let why = || format!("`test_runtime` is {runtime}");
    summary.derive(RULE, &["load_time_ms"], Derived::Number(1000.0 * runtime, 1.0), why);
    Some(())
}
