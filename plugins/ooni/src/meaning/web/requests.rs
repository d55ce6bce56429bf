//! web_connectivity's chain of redirects, and the tags that 0.5 puts on its steps.

use conform_sdk::rule;

use super::facts::{Algorithm, Facts, has_tag, is_classic};
use crate::complaints::{Complaints, shown};
use crate::json::View;
use crate::meaning::summary::Summary;
use crate::parts;
use crate::url::{Url, same_host};

pub fn check<'a>(facts: &Facts<'a, '_>, summary: &mut Summary<'a, '_>) {
    let failure = facts.last.get("failure");
    if facts.algorithm == Some(Algorithm::V4) && failure.is_text() {
        let why = || "that is the `failure` of the last request".into();
        summary.derive(rule!("ooni.web.redirects"), &["http_experiment_failure"], failure, why);
    }
    chain(facts, summary.complaints);
    if facts.algorithm == Some(Algorithm::V5) && facts.record.is_from("2024-02-14") {
        tags(facts, summary.complaints);
        extra_handshakes(facts, summary.complaints);
    }
}

fn chain<'a>(facts: &Facts<'a, '_>, complaints: &mut Complaints<'a>) -> Option<()> {
    let (rule, requests) = (rule!("ooni.web.redirects"), facts.seen.requests);
    let times = requests.items().filter_map(|request| request.get("t").number());
    if let Some((first, next)) = times.clone().zip(times.skip(1)).find(|(first, next)| next > first)
    {
        let complaint =
            format!("has `t` {first:?} before {next:?}; expected the newest request first");
        complaints.add(rule, requests, complaint);
        return None;
    }
    for earlier in requests.items().skip(1).filter(|_| facts.algorithm.is_some()) {
        let code = earlier.get("response").get("code");
        if code.number().is_some_and(|code| !(300.0..400.0).contains(&code)) {
            complaints.wrong(rule, code, ", though another request followed; expected a redirect");
        }
    }
    let place = requests.items().last()?.get("request").get("url");
    let (url, input) = (place.text()?, facts.record.input.text()?);
    let (url, asked) = (Url::parse(&url)?, Url::parse(&input)?);
    if facts.record.is_go()
        && input.is_ascii()
        && !parts::is_scrubbed(place)
        && !(url.has_scheme(asked.scheme) && same_host(url.host, asked.host))
    {
        let rest = format!(
            " in the first request made; expected the scheme and host of `input`, {}",
            shown(facts.record.input)
        );
        complaints.wrong(rule, place, &rest);
    }
    Some(())
}

fn tags<'a>(facts: &Facts<'a, '_>, complaints: &mut Complaints<'a>) {
    let (rule, seen) = (rule!("ooni.web.tags"), facts.seen);
    let mut expect = |step: View<'a>, prefix: &str| {
        let tags = step.get("tags");
        let count = tags.items().filter_map(View::text).filter(|it| it.starts_with(prefix)).count();
        match count {
            1 => {}
            _ if tags.count() == 0 => {
                complaints.lacks(rule, step, "tags", &format!("; expected a `{prefix}` tag"))
            }
            _ => complaints.add(rule, tags, format!("has {count} `{prefix}` tags; expected one")),
        }
    };
    seen.queries.items().for_each(|query| expect(query, "depth="));
    for step in [seen.connects, seen.handshakes, seen.requests].into_iter().flat_map(View::items) {
        expect(step, "depth=");
        expect(step, "fetch_body=");
    }
    for query in seen.queries.items().filter(|it| is_classic(*it) != has_tag(*it, "classic")) {
        let verb = if is_classic(query) { "lacks" } else { "has" };
        let complaint =
            format!("{verb} `classic`, though `engine` is {}", shown(query.get("engine")));
        complaints.add(rule, query.get("tags"), complaint);
    }
}

/// For an http URL the probe also tries TLS on port 443, but not if the URL names a port.
fn extra_handshakes<'a>(facts: &Facts<'a, '_>, complaints: &mut Complaints<'a>) -> Option<()> {
    let input = facts.record.input.text()?;
    Url::parse(&input).filter(|url| url.has_scheme("http") && url.port.is_some())?;
    for handshake in facts.seen.handshakes.items().filter(|it| has_tag(*it, "depth=0")) {
        let complaint = "checks an address of `input`, though that is an http URL with a port";
        complaints.add(rule!("ooni.web.tags"), handshake, complaint);
    }
    Some(())
}
