//! The tests that compare what was sent with what came back (ts-003, ts-006, ts-007).

use std::collections::{BTreeMap, BTreeSet};

use conform_sdk::rule;
use conform_sdk::text::count;

use crate::complaints::shown;
use crate::json::{Document, View};
use crate::meaning::known::is_go_from;
use crate::meaning::summary::{Derived, Score, Summary};
use crate::measurement::{Engine, Measurement};
use crate::parts;

const RULE: &str = rule!("ooni.summary.middlebox");

pub fn request_line<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let [sent, received, flags, failures] =
        record.keys.pick(["sent", "received", "tampering_list", "failure_list"]);
    let is_paired =
        matches!(record.engine, Engine::Go | Engine::MeasurementKit) || record.is_recent();
    let lists = [sent, received, flags, failures].into_iter().filter(|it| it.is_array());
    if is_paired && sent.is_array() && lists.clone().any(|it| it.count() != sent.count()) {
        let lengths = Vec::from_iter(lists.map(|it| format!("{} in `{}`", it.count(), it.name())));
        let complaint =
            format!("should have one item for each line, but there are {}", lengths.join(", "));
        summary.complaints.add(RULE, if received.exists() { received } else { sent }, complaint);
    }
    // After a failure nothing came back, which some engines count as tampering and some do not.
    let is_comparable = |(sent, received): &(View<'_>, View<'_>)| {
        sent.is_set()
            && received.is_set()
            && !parts::is_scrubbed(*sent)
            && (record.is_go() || !received.is(""))
    };
    let pairs = sent.items().zip(received.items());
    // The Python probe lists the echoes as they arrive.
    let is_reordered = || {
        let [sent, received] = [sent, received].map(|it| it.items().map(View::raw));
        !sent.clone().eq(received.clone())
            && BTreeSet::from_iter(sent) == BTreeSet::from_iter(received)
    };
    let has_failure = failures.items().any(View::is_text);
    if sent.count() == received.count()
        && pairs.clone().all(|pair| is_comparable(&pair))
        && (!has_failure || record.is_recent())
        && (is_paired || !is_reordered())
    {
        let differs: Vec<_> = pairs.map(|(sent, received)| !sent.has_bytes_of(received)).collect();
        let changed = Score::of(differs.iter().copied().map(Some))?;
        let why = || format!("{changed} items of `received` differ from those of `sent`");
        summary.derive(RULE, &["tampering"], !changed.none(), why);
        summary.derive(RULE, &["tampering_list"], Derived::Flags(differs), why);
    } else {
        let marked = Score::of(flags.items().map(View::boolean))?;
        let why = || format!("{marked} items of `tampering_list` are true");
        summary.compare(RULE, record.keys.get("tampering"), !marked.none(), why);
    }
    Some(())
}

pub fn header_fields<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let transaction = record.keys.get("requests").first();
    let [request, response] = transaction.pick(["request", "response"]);
    let body = response.get("body");
    let failed = parts::failed(transaction).or(body.is_set().then_some(false))?;
    let text = if failed { Default::default() } else { body.bytes()? };
    let text = String::from_utf8_lossy(&text);
    let document = Document::of(&text).ok();
    let echo = View(document.as_ref().map(Document::root));
    let is_go = is_go_from(record, [0, 1, 0]);
    // The older engines also ask for the helper's own members, and give up after a failure.
    if !is_go
        && (failed || echo.is_object() != echo.get("headers_dict").exists())
        && !record.is_recent()
    {
        return None;
    }
    let total = !echo.is_object();
    let why = || match (failed, total) {
        (true, _) => "the request failed".into(),
        (_, true) => "the response's body is no JSON object".into(),
        _ => "the response's body is a JSON object".into(),
    };
    summary.derive(RULE, &["tampering", "total"], total, why);
    if !is_go {
        let is_bound = record.is_independent() && echo.get("headers_dict").is_object();
        is_bound.then_some(())?;
        return compare_echo(record, request, echo, parts::is_scrubbed(body), summary);
    }
    let failure = record.keys.get("failure");
    if failure.exists() && failure.is_text() != total {
        summary.complaints.wrong(RULE, failure, &format!(", though {}", why()));
    }
    if total {
        for flag in [
            "request_line_capitalization",
            "header_field_number",
            "header_name_capitalization",
            "header_field_value",
        ] {
            summary.derive(RULE, &["tampering", flag], false, why);
        }
        summary.derive(
            RULE,
            &["tampering", "header_name_diff"],
            Derived::Names(BTreeSet::new()),
            why,
        );
        return None;
    }
    compare_echo(record, request, echo, parts::is_scrubbed(body), summary)
}

fn compare_echo(
    record: &Measurement<'_>,
    request: View<'_>,
    echo: View<'_>,
    is_scrubbed: bool,
    summary: &mut Summary<'_, '_>,
) -> Option<()> {
    let [line, arrived] = echo.pick(["request_line", "headers_dict"]);
    let (method, sent) = (request.get("method").text()?, request.get("headers"));
    let why = || format!("the helper saw the request line {}", shown(line));
    let is_changed = !line.is(&format!("{method} / HTTP/1.1"));
    summary.derive(RULE, &["tampering", "request_line_capitalization"], is_changed, why);

    sent.is_object().then_some(())?;
    let why =
        || format!("{} were sent and {} arrived", count(sent.count(), "header"), arrived.count());
    summary.derive(
        RULE,
        &["tampering", "header_field_number"],
        sent.count() != arrived.count(),
        why,
    );
    let by_name: BTreeMap<_, _> =
        arrived.members().map(|it| (it.name().to_ascii_lowercase(), it)).collect();
    // Which of two spellings of a name the engine pairs is left to chance.
    (by_name.len() == arrived.count()).then_some(())?;
    let (mut respelled, mut changed) = (BTreeSet::new(), 0);
    for header in sent.members() {
        let Some(twin) = by_name.get(&header.name().to_ascii_lowercase()) else { continue };
        if twin.name() != header.name() {
            respelled.extend([header.name().to_owned(), twin.name().to_owned()]);
        }
        changed += usize::from(twin.count() != 1 || !twin.first().has_bytes_of(header));
    }
    let names = respelled.len() / 2;
    let why = || format!("{} arrived in another case", count(names, "header name"));
    summary.derive(RULE, &["tampering", "header_name_capitalization"], names > 0, why);
    // ts-006 gives this list another meaning.
    if record.is_go() {
        summary.derive(RULE, &["tampering", "header_name_diff"], Derived::Names(respelled), why);
    }
    if !is_scrubbed || changed == 0 {
        let why = || format!("{} arrived with another value", count(changed, "header"));
        summary.derive(RULE, &["tampering", "header_field_value"], changed > 0, why);
    }
    Some(())
}

pub fn http_requests<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let [length, proportion, factor, headers, diff] = record.keys.pick([
        "body_length_match",
        "body_proportion",
        "factor",
        "headers_match",
        "headers_diff",
    ]);
    if diff.is_array() && !headers.is_null() {
        let why = || format!("`headers_diff` has {}", count(diff.count(), "name"));
        summary.derive(RULE, &["headers_match"], diff.count() == 0, why);
    }
    let (proportion, factor) =
        (proportion.number()?, factor.number().filter(|_| !length.is_null())?);
    let why = || format!("`body_proportion` is {proportion} and `factor` {factor}");
    summary.derive(RULE, &["body_length_match"], proportion > factor, why);
    Some(())
}
