//! What the inputs of a `fuzz` run covered.

use std::collections::BTreeSet;
use std::io;

use indicatif::HumanCount;

use super::page::{Page, Tone};
use crate::outcome::Report;
use crate::support::words::count;

const FEW_RULES: usize = 8;

pub fn write(page: &mut Page<'_>, report: &Report, verbose: bool) -> io::Result<()> {
    for reach in &report.reach {
        let who = (report.reach.len() > 1).then(|| format!(" ({})", reach.implementation));
        let broken = match &reach.sites {
            Some(sites) => {
                format!("{} of {}", HumanCount(sites.tested()), count(sites.count, "site"))
            }
            None => {
                format!("{} of {}", reach.broken_alone.len(), count(reach.rules(), "error rule"))
            }
        };
        let totals = format!(
            "{}: {} valid and {} invalid inputs; {broken} broken alone",
            who.unwrap_or_default(),
            HumanCount(reach.valid),
            HumanCount(reach.invalid),
        );
        page.line(&[(Tone::Strong, "reached"), (Tone::Plain, &totals)])?;
        let limit = if verbose { usize::MAX } else { FEW_RULES };
        if let Some(sites) = &reach.sites {
            let name = format!("not reached, as they are with --cases {}", sites.planned_cases);
            list(page, &name, &sites.not_reached, limit)?;
            list(page, "could not be broken alone", &sites.never_alone, limit)?;
            continue;
        }
        if verbose || reach.broken_alone.len() <= FEW_RULES {
            list(page, "broken alone", &reach.broken_alone, limit)?;
        }
        list(page, "broken only with others", &reach.broken_with_others, limit)?;
        list(page, "never broken", &reach.never_broken, limit)?;
    }
    Ok(())
}

fn list(page: &mut Page<'_>, name: &str, rules: &BTreeSet<String>, limit: usize) -> io::Result<()> {
    let mut shown = Vec::from_iter(rules.iter().take(limit).cloned());
    if rules.len() > limit {
        shown.push(format!("and {} more, which --verbose lists", rules.len() - limit));
    }
    if shown.is_empty() { Ok(()) } else { page.text(&format!("  {name}: {}", shown.join(", "))) }
}
