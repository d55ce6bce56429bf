//! What web_connectivity's keys must have in common, whichever version computed them.

use conform_sdk::rule;

use super::facts::{Algorithm, Facts, NO_SUCH_NAME};
use super::pages::{LENGTH_FACTOR, MATCHES};
use crate::complaints::{Complaints, shown};
use crate::json::View;
use crate::meaning::summary::{Score, Summary};
use crate::measurement::Engine;
use crate::{address, parts};

pub fn check<'a>(facts: &Facts<'a, '_>, summary: &mut Summary<'a, '_>) {
    comparisons(facts, summary);
    blocking(facts, summary.complaints);
    accessible(facts, summary.complaints);
    control(facts, summary);
}

fn comparisons<'a>(facts: &Facts<'a, '_>, summary: &mut Summary<'a, '_>) {
    let rule = rule!("ooni.web.comparison");
    let matches @ [code, length, ..] = facts.record.keys.pick(MATCHES);
    let proportion = facts.key("body_proportion");
    match proportion.number() {
        Some(value) if !(0.0..=1.0).contains(&value) => {
            summary.complaints.wrong(rule, proportion, "; expected 0 to 1");
        }
        Some(value) if length.is_set() => {
            let why = || {
                format!("`body_proportion` is {value}, and a match needs more than {LENGTH_FACTOR}")
            };
            summary.compare(rule, length, value > LENGTH_FACTOR, why);
        }
        _ => {}
    }
    if length.is_set() && facts.response.get("body_is_truncated").is_true() {
        summary.complaints.wrong(rule, length, "; expected null, since the body is truncated");
    }
    if let Some((own, control)) =
        facts.codes().filter(|(_, control)| code.is_set() && *control < 500.0)
    {
        let why = || format!("the status code is {own} and the control's {control}");
        summary.compare(rule, code, own == control, why);
    }
    for claimed in matches.into_iter().filter(|it| it.is_set() && facts.control_failure.is_text()) {
        summary.complaints.wrong(rule, claimed, "; expected null, since the control failed");
    }
}

/// Each kind of blocking needs some sign of it.
fn blocking<'a>(facts: &Facts<'a, '_>, complaints: &mut Complaints<'a>) {
    let [blocking, consistency, dns_failure, http_failure, accessible] = facts.record.keys.pick([
        "blocking",
        "dns_consistency",
        "dns_experiment_failure",
        "http_experiment_failure",
        "accessible",
    ]);
    let (seen, is_inconsistent) = (facts.seen, consistency.is("inconsistent"));
    let are_alike = || {
        let [code, others @ ..] = facts.record.keys.pick(MATCHES);
        code.is_true() && others.iter().any(|it| it.is_true())
    };
    let lookups_succeeded = || seen.queries.items().all(|query| parts::failed(query) != Some(true));
    let though = match blocking.text().as_deref() {
        Some(_) if facts.control_failure.is_text() => {
            "the control failed, so there is nothing to compare with"
        }
        Some("http-diff") if parts::failed(facts.last) == Some(true) => "the last request failed",
        Some("http-diff") if seen.requests.exists() && !facts.last.exists() => {
            "no request was made"
        }
        Some("http-diff") if are_alike() => "the status code and one more comparison match",
        Some("http-diff") if is_inconsistent => "`dns_consistency` is \"inconsistent\"",
        Some("tcp_ip")
            if seen.connects.exists()
                && seen.connects.items().all(|it| parts::connected(it) == Some(true)) =>
        {
            "no connect failed"
        }
        Some("http-failure") if http_failure.is_null() => "`http_experiment_failure` is null",
        Some("dns")
            if consistency.exists()
                && !is_inconsistent
                && !dns_failure.is_text()
                && !http_failure.is_text()
                && parts::failed(facts.last) != Some(true)
                && lookups_succeeded() =>
        {
            "DNS is not inconsistent, and no lookup or request failed"
        }
        Some("dns") => return,
        _ if !blocking.exists() || !is_inconsistent || accessible.is_true() => return,
        _ if facts.algorithm == Some(Algorithm::V5) => {
            "DNS is inconsistent and the site is not accessible"
        }
        // 0.4 has its own table, and up to 0.4.2 it did not know Android's failure.
        None if blocking.is_null()
            && facts.algorithm.is_none()
            && facts.record.is_recent()
            && dns_failure.is_any(&NO_SUCH_NAME)
            && facts.control_page.get("status_code").number() > Some(0.0) =>
        {
            "the probe found no such name while the control fetched the page; expected \"dns\""
        }
        _ => return,
    };
    complaints.wrong(rule!("ooni.web.verdict"), blocking, &format!(", though {though}"));
}

fn accessible<'a>(facts: &Facts<'a, '_>, complaints: &mut Complaints<'a>) {
    let [blocking, accessible] = facts.record.keys.pick(["blocking", "accessible"]);
    let engine = facts.record.engine;
    let fits = match blocking.boolean() {
        _ if !blocking.exists() || !accessible.exists() => true,
        _ if blocking.is_text() => {
            !accessible.is_true() && (accessible.is_false() || engine == Engine::Python)
        }
        // The Python probe decides `accessible` even if it cannot decide `blocking`.
        _ if !matches!(engine, Engine::Go | Engine::MeasurementKit)
            && !facts.record.is_recent() =>
        {
            true
        }
        // A site that is down is neither blocked nor accessible, but 0.4 never says so.
        Some(_) => {
            accessible.is_true()
                || (accessible.is_false() && facts.algorithm != Some(Algorithm::V4))
        }
        None => accessible.is_null(),
    };
    let rule = rule!("ooni.web.verdict");
    if !fits {
        complaints.wrong(rule, accessible, &format!(", though `blocking` is {}", shown(blocking)));
    } else if accessible.is_true()
        // The older engines call a site that is down accessible.
        && (facts.record.is_go() || facts.record.is_recent())
        && !facts.key("dns_experiment_failure").is_text()
        && Score::of(facts.seen.requests.items().map(parts::failed)).is_some_and(Score::all)
    {
        complaints.wrong(rule, accessible, ", though every request failed");
    }
}

fn control<'a>(facts: &Facts<'a, '_>, summary: &mut Summary<'a, '_>) {
    let rule = rule!("ooni.web.control");
    let [connects, handshakes] = facts.control.pick(["tcp_connect", "tls_handshake"]);
    for step in connects.members().chain(handshakes.members()) {
        let [status, failure] = step.pick(["status", "failure"]);
        if let Some(failed) = parts::is_failure(failure).filter(|_| status.is_set()) {
            summary.compare(rule, status, !failed, || format!("`failure` is {}", shown(failure)));
        }
    }
    if parts::failed(facts.control_page) == Some(true) {
        for number in facts.control_page.pick(["status_code", "body_length"]) {
            if number.number() > Some(0.0) {
                summary.complaints.wrong(
                    rule,
                    number,
                    ", though the control's request failed; expected -1",
                );
            }
        }
    }
    if facts.algorithm == Some(Algorithm::V4) && connects.count() <= 512 {
        facts.seen.connects.items().for_each(|connect| _ = blocked(connect, connects, summary));
    }
    let (own, stated) = (facts.key("client_resolver"), facts.record.root.get("resolver_ip"));
    match (own.filled(), stated.filled()) {
        (Some(text), _) if address::has_placeholder(&text) => {}
        (Some(text), _) if address::parse(&text).is_none() => {
            summary.complaints.wrong(
                rule!("ooni.template.address"),
                own,
                "; expected an IP address",
            );
        }
        (Some(text), Some(other))
            if facts.record.is_go() && text != other && address::parse(&other).is_some() =>
        {
            summary.complaints.add(
                rule!("ooni.web.dns"),
                own,
                "differs from `resolver_ip`; expected the same address",
            );
        }
        _ => {}
    }
}

/// In 0.4 a connect is `blocked` if it failed and the control's did not.
fn blocked<'a>(connect: View<'a>, controls: View<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let claimed = Some(connect.get("status").get("blocked")).filter(|it| it.boolean().is_some())?;
    let endpoint = std::net::SocketAddr::from(parts::endpoint_of(connect)?).to_string();
    let (own, control) = (parts::connected(connect)?, !parts::failed(controls.get(&endpoint))?);
    let word = |succeeded| if succeeded { "succeeded" } else { "failed" };
    let why = || format!("this connect {} and the control's {}", word(own), word(control));
    summary.compare(rule!("ooni.web.control"), claimed, !own && control, why);
    Some(())
}
