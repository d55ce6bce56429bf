//! What the commands that take one input and print one result have in common.

use std::io;

use anstream::{AutoStream, ColorChoice};
use anyhow::Result;
use conform_sdk::Error;
use conform_sdk::catalogue::Severity;

use crate::input::Stream;
use crate::outcome::excerpt::{Excerpt, Quotable};
use crate::outcome::{Exit, Finding};
use crate::plugin::{Call, Registry, Tally};
use crate::report::human::{self, Page};
use crate::support::addresses;

/// How many findings are shown. Standard output holds the result, so there is no summary of the
/// rest.
const SHOWN_FINDINGS: usize = 10;

/// Shows findings of at least `least` on standard error, and gives the exit code of a call.
pub fn conclude(
    (call, registry): (&Call<'_>, &Registry),
    (name, input): (&str, &[u8]),
    least: Severity,
    tally: &mut Tally,
    result: Result<(), Error>,
) -> Result<Exit> {
    let is_misread = !tally.findings.is_empty()
        && registry.is_private_to_another(call.plugin, Stream::head_of(input));
    if is_misread {
        tally.hide_addresses();
    }
    let input = if call.plugin.descriptor.private_input || is_misread {
        Quotable::Private
    } else {
        Quotable::Held(input)
    };
    let mut stderr = io::stderr();
    let colour = AutoStream::choice(&stderr) != ColorChoice::Never;
    let page = &mut Page::new(&mut stderr, colour);
    let mut findings =
        Vec::from_iter(tally.findings.iter().filter(|(severity, _)| *severity >= least));
    findings.sort_by_key(|(severity, _)| std::cmp::Reverse(*severity));
    for (severity, found) in findings.iter().take(SHOWN_FINDINGS) {
        let finding = Finding::new(*severity, found.clone(), Excerpt::of(found, &input));
        _ = human::diagnostic(page, name, &finding, call.grades.rules.get(&finding.rule).ok());
    }
    if findings.len() > SHOWN_FINDINGS {
        _ = page.text("there are more findings; `conform check` lists them");
    }
    match result {
        Ok(()) if tally.errors().next().is_none() => Ok(Exit::Conforms),
        Ok(()) => Ok(Exit::Deviates),
        Err(Error::Invalid(reason)) => {
            let reason = if is_misread { addresses::hide(&reason) } else { reason };
            super::print_error(&anyhow::anyhow!("{name}: {reason}"));
            Ok(Exit::Deviates)
        }
        Err(error) => Err(call.explain(error)),
    }
}
