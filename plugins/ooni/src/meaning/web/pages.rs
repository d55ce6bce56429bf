//! The four comparisons of the probe's page with the control's.

use std::collections::BTreeSet;

use conform_sdk::rule;
use conform_sdk::text::{quote, truncate};

use super::facts::{Algorithm, Facts, is_classic};
use super::title;
use crate::json::View;
use crate::meaning::summary::{Derived, Summary};
use crate::{address, parts};

/// The shorter body matches if it is more than this part of the longer.
pub const LENGTH_FACTOR: f64 = 0.7;
pub const MATCHES: [&str; 4] =
    ["status_code_match", "body_length_match", "headers_match", "title_match"];
/// So many servers send these that sharing one shows nothing.
#[rustfmt::skip]
const COMMON_HEADERS: [&str; 25] = [
    "accept-ranges", "age", "cache-control", "cf-ray", "content-encoding", "content-language",
    "content-type", "date", "etag", "expires", "last-modified", "link", "location", "p3p", "pragma",
    "server", "set-cookie", "strict-transport-security", "vary", "via", "x-content-type-options",
    "x-frame-options", "x-powered-by", "x-varnish", "x-xss-protection",
];
const RULE: &str = rule!("ooni.web.comparison");

#[derive(Clone, Copy)]
pub struct Pages {
    /// Whether the probe has a response that counts.
    pub has_response: bool,
    /// `None` if that turns on a comparison that can be neither recomputed nor read.
    pub are_alike: Option<bool>,
}

/// A comparison's result, where null is `Some(None)`. It is `None` if an operand is unusable.
type Match = Option<Option<bool>>;

/// Gives `None` if it is unclear which response the engine compared.
pub fn recompute<'a>(
    facts: &Facts<'a, '_>,
    algorithm: Algorithm,
    summary: &mut Summary<'a, '_>,
) -> Option<Pages> {
    let has_response = has_response(facts, algorithm)?;
    if !has_response || facts.control_failure.is_text() {
        let why = || match has_response {
            true => "the control failed".into(),
            false => "there is no final response to compare".into(),
        };
        summary.derive(RULE, &["body_proportion"], Derived::count(0), why);
        MATCHES.iter().for_each(|name| summary.derive(RULE, &[name], Derived::Null, why));
        return Some(Pages { has_response, are_alike: Some(false) });
    }
    let length = body_length(facts, summary);
    let codes = [facts.response.get("code"), facts.control_page.get("status_code")];
    let [code, headers, title] = match facts.codes() {
        Some(codes) => [
            status_code(codes, algorithm, summary),
            headers(facts, algorithm, summary),
            titles(facts, algorithm, summary),
        ],
        None if codes.iter().all(|code| code.number().is_some()) => {
            let why = || {
                format!(
                    "the status codes are {} and the control's {}",
                    codes[0].raw(),
                    codes[1].raw()
                )
            };
            for name in [MATCHES[0], MATCHES[2], MATCHES[3]] {
                summary.derive(RULE, &[name], Derived::Null, why);
            }
            [Some(None); 3]
        }
        None => [None; 3],
    };
    let mut results =
        [code, length, headers, title].into_iter().zip(MATCHES).map(|(derived, name)| {
            let claimed = || Some(facts.key(name)).filter(|it| it.exists()).map(View::boolean);
            derived.or_else(claimed).map(|result| result == Some(true))
        });
    let (code, others) = (results.next()?, [results.next()?, results.next()?, results.next()?]);
    let any = if others.contains(&Some(true)) {
        Some(true)
    } else {
        (!others.contains(&None)).then_some(false)
    };
    let are_alike = if code == Some(false) {
        code
    } else {
        any.and_then(|any| if any { code } else { Some(false) })
    };
    Some(Pages { has_response, are_alike })
}

fn has_response(facts: &Facts<'_, '_>, algorithm: Algorithm) -> Option<bool> {
    if !facts.seen.requests.exists() {
        return None;
    }
    if !facts.last.exists() || algorithm == Algorithm::V4 {
        return Some(facts.last.exists());
    }
    let is_final = matches!(facts.response.get("code").number()? as i64, 200..300 | 400..600);
    if parts::failed(facts.last)? || !is_final || !facts.control.is_object() {
        return Some(false);
    }
    // 0.5 ignores a page that only another resolver's address led to.
    let (peer, _) = address::endpoint(&facts.last.get("address").text()?)?;
    let classic = facts.seen.queries.items().filter(|query| is_classic(*query));
    classic.flat_map(parts::addresses_of).any(|it| parts::ip(it) == Some(peer)).then_some(true)
}

fn body_length<'a>(facts: &Facts<'a, '_>, summary: &mut Summary<'a, '_>) -> Match {
    let [body, truncated] = facts.response.pick(["body", "body_is_truncated"]);
    let control = facts.control_page.get("body_length").number()?;
    let own = if body.is_null() { 0.0 } else { body.byte_count()? as f64 };
    let (proportion, matches) = match own == 0.0 || truncated.is_true() || control <= 0.0 {
        true => (0.0, None),
        false => {
            let proportion = own.min(control) / own.max(control);
            (proportion, Some(proportion > LENGTH_FACTOR))
        }
    };
    // Searching the body costs more than measuring it, so a claim that fits is not doubted.
    let fits = facts.key("body_proportion").number() == Some(proportion);
    if matches.is_some() && !fits && !parts::is_as_sent(body) {
        return None;
    }
    let why = || match truncated.is_true() {
        true => "the body is truncated".into(),
        false => format!("the body has {own} bytes and the control's {control}"),
    };
    summary.derive(RULE, &["body_proportion"], Derived::fraction(proportion), why);
    summary.derive(RULE, &["body_length_match"], matches, why);
    Some(matches)
}

fn status_code(
    (own, control): (f64, f64),
    algorithm: Algorithm,
    summary: &mut Summary<'_, '_>,
) -> Match {
    let matches = match (algorithm, control as i64 / 100) {
        _ if own == control => Some(true),
        (Algorithm::V4, 5) => None,
        (Algorithm::V4, _) | (Algorithm::V5, 2) => Some(false),
        (Algorithm::V5, _) => None,
    };
    let why = || format!("the status code is {own} and the control's {control}");
    summary.derive(RULE, &["status_code_match"], matches, why);
    Some(matches)
}

fn headers(facts: &Facts<'_, '_>, algorithm: Algorithm, summary: &mut Summary<'_, '_>) -> Match {
    let names = |message: View<'_>| {
        let headers = Some(message.get("headers")).filter(|it| it.is_object() || it.is_null())?;
        Some(headers.members().map(|it| it.name().to_ascii_lowercase()).collect::<BTreeSet<_>>())
    };
    let (own, control) = (names(facts.response)?, names(facts.control_page)?);
    let shared = own.intersection(&control).find(|name| !COMMON_HEADERS.contains(&name.as_str()));
    let matches = shared.is_some() || (algorithm == Algorithm::V4 && own == control);
    summary.derive(RULE, &["headers_match"], matches, || match shared {
        Some(name) => {
            format!("both responses have the uncommon header {}", quote(truncate(name, 60)))
        }
        None if matches => "both responses have the same header names".into(),
        None => "the responses share no uncommon header name".into(),
    });
    Some(Some(matches))
}

fn titles(facts: &Facts<'_, '_>, algorithm: Algorithm, summary: &mut Summary<'_, '_>) -> Match {
    let [body, truncated] = facts.response.pick(["body", "body_is_truncated"]);
    let control = facts.control_page.get("title").text().filter(|_| body.exists())?;
    let longest = if facts.record.version == Some([0, 4, 0]) { 128 } else { 512 };
    let own = title::of(body, longest);
    if algorithm == Algorithm::V4 && (truncated.is_true() || own.is_none()) {
        let why = || {
            format!(
                "the body {}",
                if truncated.is_true() { "is truncated" } else { "has no title" }
            )
        };
        summary.derive(RULE, &["title_match"], Derived::Null, why);
        return Some(None);
    }
    let own = own.unwrap_or_default();
    // The engine compared bytes that the record no longer has.
    if [&*own, &*control].iter().any(|it| address::has_placeholder(it) || it.contains('\u{FFFD}')) {
        return None;
    }
    let (own, control) = (title::long_words(&own), title::long_words(&control));
    let why = || {
        let shared = own.intersection(&control).count();
        format!(
            "the title has {} long words and the control's {}, and they share {shared}",
            own.len(),
            control.len()
        )
    };
    summary.derive(RULE, &["title_match"], own == control, why);
    Some(Some(own == control))
}
