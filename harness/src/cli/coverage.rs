use std::io;
use std::path::PathBuf;

use anyhow::Result;
use conform_sdk::catalogue::RuleKind;

use super::Context;
use super::listing::ListingFlags;
use crate::coverage::{self, MutantResult, RuleCoverage};
use crate::outcome::Exit;
use crate::report::human::{Page, Tone};
use crate::support::wildcards;
use crate::support::words::count;
use crate::vectors::Suite;

/// Check that every rule has a vector that breaks it and one that follows it
#[derive(clap::Args)]
pub struct Coverage {
    /// Vector files or folders [default: the plugins' own vectors]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Measure only this format
    #[arg(long, short)]
    format: Option<String>,
    /// Also switch off each error rule in turn, and check that the vectors and the fuzzer catch
    /// that
    #[arg(long)]
    mutants: bool,
    #[command(flatten)]
    listing: ListingFlags,
}

impl Coverage {
    pub(super) fn execute(mut self, cx: &Context) -> Result<Exit> {
        wildcards::expand(&mut self.paths);
        let format = self.format.as_deref().or(cx.implied_format.as_deref());
        let suite = Suite::load(&cx.registry, &self.paths, format, &cx.threads)?;
        super::warn_of_skipped(&suite);
        let plugins = cx.registry.select(format)?;
        let formats = plugins
            .iter()
            .map(|plugin| {
                coverage::measure(&cx.registry, plugin, &suite, self.mutants, &cx.threads)
            })
            .collect::<Result<Vec<_>>>()?;
        self.listing.print(&formats, |page| write(page, &formats))?;
        Ok(if formats.iter().all(|format| format.gaps.is_empty()) {
            Exit::Conforms
        } else {
            Exit::Deviates
        })
    }
}

fn write(page: &mut Page<'_>, formats: &[coverage::Coverage]) -> io::Result<()> {
    let rules = Vec::from_iter(formats.iter().flat_map(|format| &format.rules));
    page.table(
        &["rule", "breaking", "boundary", ""],
        &Vec::from_iter(rules.iter().map(|rule| row(rule))),
    )?;
    page.blank()?;
    let gaps = Vec::from_iter(formats.iter().flat_map(|format| &format.gaps));
    for gap in &gaps {
        page.line(&[(Tone::Error, "gap"), (Tone::Plain, &format!(": {gap}"))])?;
    }
    let verdict = if gaps.is_empty() { (Tone::Good, "passed") } else { (Tone::Error, "failed") };
    let totals =
        format!(": {}, {}", count(rules.len() as u64, "rule"), count(gaps.len() as u64, "gap"));
    page.line(&[verdict, (Tone::Plain, &totals)])
}

fn row(rule: &RuleCoverage) -> Vec<(Tone, String)> {
    let remark = match (rule.gap(), &rule.mutant) {
        (Some(gap), _) => (Tone::Error, gap.into()),
        (None, Some(MutantResult { fuzz_cases: Some(cases), .. })) => (
            Tone::Plain,
            format!("mutant caught by the vectors, and by the fuzzer in {}", count(*cases, "case")),
        ),
        (None, Some(MutantResult { excuse: Some(excuse), .. })) => {
            (Tone::Plain, format!("mutant caught by the vectors; not fuzzed: {excuse}"))
        }
        _ if rule.kind == RuleKind::Behaviour => {
            (Tone::Faint, "only an implementation can break it".into())
        }
        _ => (Tone::Plain, String::new()),
    };
    let number = |vectors: &[String]| (Tone::Plain, vectors.len().to_string());
    vec![(Tone::Plain, rule.rule.clone()), number(&rule.breaking), number(&rule.boundary), remark]
}
