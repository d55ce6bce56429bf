//! An HTTP transaction's outcome against its status code, its body and its two forms of headers.

use conform_sdk::rule;

use crate::complaints::Complaints;
use crate::json::View;
use crate::meaning::known::is_go_from;
use crate::measurement::Measurement;
use crate::url::Url;
use crate::{address, parts};

/// A message with more headers than this is not compared with itself, which takes quadratic time.
const MOST_HEADERS: usize = 256;

pub fn check<'a>(record: &Measurement<'a>, transaction: View<'a>, complaints: &mut Complaints<'a>) {
    let [request, response, failure] = transaction.pick(["request", "response", "failure"]);
    let [url, tor, map, list] = request.pick(["url", "tor", "headers", "headers_list"]);
    headers(map, list, complaints);
    if url.filled().is_some_and(|url| Url::parse(&url).is_none()) {
        complaints.wrong(rule!("ooni.http.request"), url, "; expected an absolute URL");
    }
    let [is_tor, exit_ip, exit_name] = tor.pick(["is_tor", "exit_ip", "exit_name"]);
    for exit in
        [exit_ip, exit_name].into_iter().filter(|it| is_tor.is_false() && it.filled().is_some())
    {
        complaints.add(
            rule!("ooni.http.request"),
            exit,
            "names an exit relay, though `is_tor` is false",
        );
    }
    if exit_ip
        .filled()
        .is_some_and(|it| address::parse(&it).is_none() && !address::has_placeholder(&it))
    {
        complaints.wrong(rule!("ooni.template.address"), exit_ip, "; expected an IP address");
    }

    let [code, body, truncated, map, list] =
        response.pick(["code", "body", "body_is_truncated", "headers", "headers_list"]);
    headers(map, list, complaints);
    let rule = rule!("ooni.http.response");
    if failure.is_null() {
        if code.number().is_some_and(|code| !(100.0..1000.0).contains(&code)) {
            complaints.wrong(rule, code, ", though the request did not fail; expected 100 to 999");
        } else if !code.is_set() && response.is_object() && record.is_recent() {
            complaints.lacks(rule, response, "code", ", though the request did not fail");
        }
    }
    if record.is_go() {
        if failure.is_null() && !truncated.is_true() {
            content_length(response, body, complaints);
        }
        truncation(record, body, truncated, complaints);
    }
}

fn content_length<'a>(
    response: View<'a>,
    body: View<'a>,
    complaints: &mut Complaints<'a>,
) -> Option<()> {
    let stated: usize = parts::header(response, "Content-Length").text()?.parse().ok()?;
    let length = (body.raw().len() > stated + 2).then(|| body.byte_count())??;
    if length > stated
        && !parts::header(response, "Content-Encoding").exists()
        && parts::is_as_sent(body)
    {
        let complaint = format!("has {length} bytes; expected at most Content-Length, {stated}");
        complaints.secret(rule!("ooni.http.response"), body, &complaint);
    }
    Some(())
}

fn truncation<'a>(
    record: &Measurement<'a>,
    body: View<'a>,
    truncated: View<'a>,
    complaints: &mut Complaints<'a>,
) -> Option<()> {
    let limit = match &*record.name {
        "web_connectivity" if record.version >= Some([0, 5, 0]) => 1 << 19,
        "web_connectivity" | "telegram" | "whatsapp" | "signal" | "urlgetter" => 1 << 17,
        _ => return None,
    };
    let is_truncated = truncated.boolean()?;
    if (!is_truncated && body.raw().len() < limit) || !is_go_from(record, [0, 2, 0]) {
        return None;
    }
    let length = body.byte_count().filter(|length| *length > 0)?;
    if (length > limit || is_truncated != (length == limit)) && parts::is_as_sent(body) {
        let rest =
            format!(", but the body has {length} bytes, and the engine cuts bodies at {limit}");
        complaints.wrong(rule!("ooni.http.response"), truncated, &rest);
    }
    Some(())
}

/// `headers` has one value for each name of `headers_list`.
fn headers<'a>(map: View<'a>, list: View<'a>, complaints: &mut Complaints<'a>) {
    if !map.is_object() || list.count() == 0 || list.count().max(map.count()) > MOST_HEADERS {
        return;
    }
    let pairs = list.items().map(|pair| {
        let mut halves = pair.items();
        (halves.next().unwrap_or_default(), halves.next().unwrap_or_default())
    });
    let is_same = |(header, (name, value)): (View<'_>, (View<'_>, View<'_>))| {
        header.raw() == value.raw() && name.is(header.name())
    };
    // Today's engine writes both in the same order.
    if map.count() == list.count() && map.members().zip(pairs.clone()).all(is_same) {
        return;
    }
    let pairs: Vec<_> =
        pairs.map(|(name, value)| (name.text().unwrap_or_default(), name, value)).collect();
    let (rule, mut matched) = (rule!("ooni.http.headers"), 0);
    for header in map.members() {
        let values = pairs.iter().filter(|(name, ..)| *name == header.name()).map(|pair| pair.2);
        let (count, is_listed) = values.clone().fold((0, false), |(count, is_listed), value| {
            (count + 1, is_listed || value.raw() == header.raw())
        });
        matched += count;
        let may_be = |value| header.has_bytes_of(value) || parts::is_scrubbed(value);
        if count == 0 && !header.name().starts_with("x_") {
            complaints.secret(rule, header, "is in `headers` but not in `headers_list`");
        } else if count > 0
            && !is_listed
            && !parts::is_scrubbed(header)
            && !values.clone().any(may_be)
        {
            complaints.secret(rule, header, "has a value that `headers_list` does not have for it");
        }
    }
    if matched < pairs.len() {
        for (_, name, _) in pairs.iter().filter(|(name, ..)| !map.get(name).exists()) {
            complaints.wrong(rule, *name, ", which is in `headers_list` but not in `headers`");
        }
    }
}
