//! Joins the shards of a job, as if one machine had done it all.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, bail, ensure};

use super::order;
use super::part::{Part, catalogues, each_once};
use crate::outcome::{Command, Idle, Listing, Report};
use crate::support::shard::Shard;

/// How many missing shards an error names.
const FEW_SHARDS: usize = 10;

/// There is at least one part. A single one may be a whole job.
pub fn join(mut parts: Vec<Part<'_>>, max_findings: u64) -> Result<Part<'_>> {
    if matches!(&parts[..], [only] if only.report.shard.is_none()) {
        return Ok(parts.remove(0));
    }
    parts.iter().try_for_each(Part::verify_is_shard)?;
    parts.iter().try_for_each(|part| part.verify_like(&parts[0]))?;
    Ok(Part { path: parts[0].path, report: add_up(complete(parts)?, max_findings) })
}

impl Part<'_> {
    fn verify_is_shard(&self) -> Result<()> {
        if self.report.shard.is_some() {
            return Ok(());
        }
        self.verify_is_done()?;
        let hint = match self.report.command {
            Command::Run => format!(", and another report is of {} too", self.names()),
            Command::Check | Command::Fuzz => String::new(),
        };
        bail!("{} is no shard: it was made without --shard{hint}", self.path.display())
    }

    fn verify_like(&self, first: &Self) -> Result<()> {
        let path = self.path.display();
        for ((what, own), (_, other)) in
            self.shared_settings().into_iter().zip(first.shared_settings())
        {
            let first = first.path.display();
            ensure!(own == other, "{path} is from another {what} ({own}) than {first} ({other})");
        }
        Ok(())
    }

    /// What all shards of a job share.
    fn shared_settings(&self) -> [(&'static str, String); 8] {
        let Report { command, harness, suite, seed, shard, .. } = &self.report;
        [
            ("command", command.to_string()),
            ("version of conform", harness.clone()),
            ("suite", suite.clone()),
            ("seed", seed.map(|seed| seed.to_string()).unwrap_or_default()),
            ("implementation", self.names()),
            ("job", shard.as_ref().map(|shard| shard.job.clone()).unwrap_or_default()),
            (
                "baseline",
                shard.as_ref().and_then(|shard| shard.baseline.clone()).unwrap_or("none".into()),
            ),
            ("number of shards", self.shard().count.to_string()),
        ]
    }

    fn shard(&self) -> Shard {
        self.report.shard.as_ref().map_or(Shard::WHOLE, |shard| shard.part)
    }
}

/// The reports in the order of their shards, if each is there once.
fn complete(parts: Vec<Part<'_>>) -> Result<Vec<Report>> {
    let count = parts[0].shard().count;
    let mut by_index = BTreeMap::new();
    for part in parts {
        let (shard, path) = (part.shard(), part.path.display());
        if let Some(earlier) = by_index.insert(shard.index, part) {
            bail!("shard {shard} is repeated: in {} and in {path}", earlier.path.display());
        }
    }
    let missing = (1..=count).filter(|index| !by_index.contains_key(index));
    let named = Vec::from_iter(missing.take(FEW_SHARDS).map(|i| format!("{i}/{count}"))).join(", ");
    match count - by_index.len() as u64 {
        0 => Ok(by_index.into_values().map(|part| part.report).collect()),
        1 => bail!("shard {named} is missing"),
        missing => bail!("{missing} shards are missing, starting with {named}"),
    }
}

fn add_up(mut shards: Vec<Report>, max_findings: u64) -> Report {
    let first = &shards[0];
    let mut whole = Report {
        harness: first.harness.clone(),
        overrides: first.overrides.clone(),
        seed: first.seed,
        scripts: first.scripts.clone(),
        demanded: first.demanded.clone(),
        catalogues: catalogues(shards.iter()),
        deny: BTreeSet::from_iter(shards.iter().flat_map(|shard| shard.deny.clone()))
            .into_iter()
            .collect(),
        selection: first.selection.clone(),
        excluded: shards.iter().map(|shard| shard.excluded).fold(0, u64::saturating_add),
        gate_file: first.gate_file.clone(),
        stopped_early: shards.iter().any(|shard| shard.stopped_early),
        caveats: each_once(shards.iter().flat_map(|shard| &shard.caveats)),
        implementations: first.implementations.clone(),
        problems: each_once(shards.iter().flat_map(|shard| &shard.problems)),
        stale_baseline: each_once(shards.iter().flat_map(|shard| &shard.stale_baseline)),
        ..Report::new(first.command, first.suite.clone())
    };
    match whole.command {
        Command::Check => {
            let (inputs, skipped) = order::files(&mut shards);
            let mut listing = Listing::new(max_findings);
            whole.inputs = Some(inputs.into_iter().map(|input| listing.trim(input)).collect());
            whole.skipped = skipped;
            whole.set_idle(Idle {
                unused: in_all(&shards, |idle| &idle.unused),
                inert: in_all(&shards, |idle| &idle.inert),
                empty: in_all(&shards, |idle| &idle.empty),
            });
        }
        Command::Run | Command::Fuzz => {
            for reach in shards.iter().flat_map(|shard| &shard.reach) {
                match whole.reach.iter_mut().find(|sum| sum.implementation == reach.implementation)
                {
                    Some(sum) => sum.add(reach),
                    None => whole.reach.push(reach.clone()),
                }
            }
            whole.cases = Some(order::cases(&mut shards));
            whole.skipped = shards.into_iter().flat_map(|shard| shard.skipped).collect();
        }
    }
    whole
}

/// The settings or folders that had no effect in any shard.
fn in_all(shards: &[Report], list_of: fn(&Idle) -> &Vec<String>) -> Vec<String> {
    let mut lists =
        shards.iter().flat_map(|report| &report.shard).map(|shard| list_of(&shard.idle));
    let mut unused = lists.next().cloned().unwrap_or_default();
    lists.for_each(|list| unused.retain(|setting| list.contains(setting)));
    unused
}
