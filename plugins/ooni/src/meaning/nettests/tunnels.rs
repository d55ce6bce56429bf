//! The tests that start Tor or a VPN (ts-011, ts-016, ts-026, ts-030, ts-040).

use conform_sdk::rule;

use crate::complaints::shown;
use crate::json::View;
use crate::meaning::known::is_bound_from;
use crate::meaning::summary::{Derived, Score, Summary};
use crate::measurement::Measurement;
use crate::parts;

const RULE: &str = rule!("ooni.summary.tunnel");

pub fn tor_bootstrap<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let [success, failure, error, time, progress, transport, logs] = record.keys.pick([
        "success",
        "failure",
        "error",
        "bootstrap_time",
        "tor_progress",
        "transport_name",
        "tor_logs",
    ]);
    match progress.number() {
        Some(percent) if !(0.0..=100.0).contains(&percent) => {
            summary.complaints.wrong(RULE, progress, "; expected 0 to 100");
        }
        // The Go engine reads the progress from a log, and writes 0 if that is missing.
        Some(percent)
            if percent < 100.0
                && success.is_true()
                && (percent > 0.0 || logs.count() > 0 || !record.is_go()) =>
        {
            summary.complaints.wrong(RULE, progress, ", though `success` is true; expected 100");
        }
        _ => {}
    }
    (record.name != "bridge_reachability").then_some(())?;
    if transport.filled().is_some() {
        let name = if record.name == "torsf" { "snowflake" } else { "vanilla" };
        summary.compare(RULE, transport, name, || format!("the nettest is {}", record.name));
    }
    if let Some(failed) = parts::is_failure(failure).filter(|_| is_bound_from(record, [0; 3])) {
        let why = || format!("`failure` is {}", shown(failure));
        summary.derive(RULE, &["success"], !failed, why);
        if error.exists()
            && (error.is_text() != failed
                || (failed && !error.is_any(&["timeout-reached", "unknown-error"])))
        {
            let expected = if failed { "\"timeout-reached\" or \"unknown-error\"" } else { "null" };
            summary.complaints.wrong(
                RULE,
                error,
                &format!("; expected {expected}, since {}", why()),
            );
        }
        if time.number().is_some_and(|seconds| (seconds > 0.0) == failed) {
            summary.complaints.wrong(RULE, time, &format!(", though {}", why()));
        }
    }
    let line = logs.items().last()?.text()?;
    let (percent, rest) = line.split_once("Bootstrapped ")?.1.split_once("% (")?;
    let (tag, words) = rest.split_once("): ")?;
    let why = || "the last line of `tor_logs` says so".into();
    summary.derive(RULE, &["tor_progress"], Derived::count(percent.parse().ok()?), why);
    summary.derive(RULE, &["tor_progress_tag"], tag, why);
    summary.derive(RULE, &["tor_progress_summary"], words, why);
    Some(())
}

pub fn riseupvpn<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let [failures, certificate, requests] =
        record.keys.pick(["api_failures", "ca_cert_status", "requests"]);
    (is_bound_from(record, [0, 3, 0]) && failures.exists()).then_some(())?;
    if failures.count() == 0 && certificate.is_false() {
        summary.complaints.lacks(
            RULE,
            record.keys,
            "api_failures",
            ", though `ca_cert_status` is false",
        );
    } else if failures.count() == 0 && requests.items().any(|it| parts::failed(it) == Some(true)) {
        summary.complaints.lacks(RULE, record.keys, "api_failures", ", though a request failed");
    } else if certificate.is_true() && failures.items().any(|it| it.is("invalid_ca")) {
        summary.complaints.wrong(RULE, certificate, ", though `api_failures` has \"invalid_ca\"");
    }
    Some(())
}

pub fn openvpn<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let [handshakes, tunnel] = record.keys.pick(["openvpn_handshake", "tunnel"]);
    if tunnel.filled().is_some() {
        summary.compare(RULE, tunnel, "openvpn", || "the nettest is openvpn".into());
    }
    for handshake in handshakes.items() {
        let [time, t0, t] = handshake.pick(["handshake_time", "t0", "t"]);
        // A handshake that never began is given no time.
        if let [Some(t0), Some(t), Some(0.000_001..)] = [t0, t, time].map(View::number) {
            summary.compare(RULE, time, Derived::Number(t - t0, 1e-3), || {
                format!("`t0` is {t0} and `t` {t}")
            });
        }
    }
    let failed = Score::of(handshakes.items().map(parts::failed))?;
    summary.derive(RULE, &["success"], failed.none(), || format!("{failed} handshakes failed"));
    Some(())
}
