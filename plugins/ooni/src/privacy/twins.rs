//! Finds the values that a record holds twice, and that are scrubbed in one place only.

use std::net::IpAddr;

use super::scan;
use crate::address;
use crate::json::View;
use crate::measurement::Measurement;
use crate::parts;
use crate::url::Url;

/// With more headers than this, comparing each with each would take too long.
const MOST_HEADERS: usize = 256;

pub fn find<'a>(record: &Measurement<'a>, visit: &mut impl FnMut(View<'a>, IpAddr)) {
    let mut compare = |a: View<'a>, b: View<'a>| {
        for (scrubbed, open) in [(a, b), (b, a)] {
            left_in(scrubbed, open).into_iter().for_each(|address| visit(open, address));
        }
    };
    compare(record.keys.get("client_resolver"), record.root.get("resolver_ip"));
    parts::each(record, &mut |seen| {
        let mut later_url = View::default();
        for transaction in seen.requests.items() {
            let messages @ [request, response] = transaction.pick(["request", "response"]);
            for [map, list] in messages.map(|it| it.pick(["headers", "headers_list"])) {
                if list.count() == 0 || list.count().max(map.count()) > MOST_HEADERS {
                    continue;
                }
                if [map, list].iter().any(|it| address::has_placeholder(it.raw())) {
                    for pair in list.items() {
                        let name = pair.first().text().unwrap_or_default();
                        compare(map.get(&name), pair.items().nth(1).unwrap_or_default());
                    }
                }
            }
            // Requests are listed newest first, so a redirect leads to the one before it.
            if later_url.exists() {
                compare(parts::header(response, "Location"), later_url);
            }
            later_url = request.get("url");
        }
    });
}

/// The public address that `open` has where its copy has the first placeholder.
fn left_in(scrubbed: View<'_>, open: View<'_>) -> Option<IpAddr> {
    if scrubbed.raw() == open.raw() || !address::has_placeholder(scrubbed.raw()) {
        return None;
    }
    let (scrubbed, open) = (scrubbed.text()?, open.text()?);
    let start = address::PLACEHOLDERS.iter().filter_map(|it| scrubbed.find(it)).min()?;
    let rest = address::unescape_separators(open.strip_prefix(&scrubbed[..start])?);
    let (found, _) = scan::addresses(&rest)
        .next()
        .filter(|(it, at)| at.start <= 1 && address::is_public(*it))?;
    // Today's engine scrubs every address in a header, even that of the server to go to.
    let is_host = Url::parse(&open).is_some_and(|url| address::parse(url.host) == Some(found));
    (!is_host).then_some(found)
}
