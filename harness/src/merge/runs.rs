//! Puts whole runs of different implementations side by side.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use anyhow::{Result, bail};
use conform_sdk::text::quote;

use super::part::{Part, catalogues, each_once};
use crate::outcome::{
    Case, Command, Declined, Omission, Outcome, Report, Setting, Skipped, SkippedKind,
};
use crate::support::words::count;

/// There are two runs or more, and each is whole.
pub fn side_by_side(mut runs: Vec<Part<'_>>) -> Result<Report> {
    runs.iter().try_for_each(Part::verify_is_done)?;
    tell_namesakes_apart(&mut runs)?;
    runs.sort_by_cached_key(Part::names);
    let deny = denied(&runs);
    // If a run is itself merged, its gaps are worked out again.
    for run in &mut runs {
        run.report.cases.get_or_insert_default().retain(|case| !case.is_not_run());
    }

    let reports = || runs.iter().map(|run| &run.report);
    let mut met = HashSet::new();
    let all = Vec::from_iter(reports().flat_map(Report::cases).filter(|case| met.insert(&case.id)));
    // The run with the most cases says how much of the suite the matrix covers.
    let widest = reports().max_by_key(|run| (size(run), run.selection.is_empty()));
    let widest = widest.unwrap_or(&runs[0].report);
    let is_still_skipped = |skipped: &&Skipped| !met.contains(&skipped.path);
    let unread = reports().flat_map(|run| &run.skipped).filter(|one| one.kind != SkippedKind::Case);
    let mut listed = HashSet::new();
    let skipped = widest.skipped.iter().filter(is_still_skipped).chain(unread);
    let skipped = Vec::from_iter(skipped.filter(|one| listed.insert(&one.path)).cloned());

    let mut whole = Report {
        harness: each_once(reports().map(|run| &run.harness)).join(" and "),
        implementations: reports().flat_map(|run| run.implementations.clone()).collect(),
        scripts: reports().flat_map(|run| run.scripts.clone()).collect(),
        demanded: reports().flat_map(|run| run.demanded.clone()).collect(),
        catalogues: catalogues(reports()),
        deny,
        selection: widest.selection.clone(),
        excluded: widest.excluded.saturating_sub((all.len() - size(widest)) as u64),
        stopped_early: widest.stopped_early,
        skipped,
        caveats: each_once(reports().flat_map(|run| &run.caveats)),
        stale_baseline: each_once(reports().flat_map(|run| &run.stale_baseline)),
        ..Report::new(Command::Run, each_once(reports().map(|run| &run.suite)).join(" and "))
    };
    whole.caveats.extend(differing_suites(&runs));
    let mut gaps = Vec::new();
    for run in &runs {
        for identity in &run.report.implementations {
            let missing = not_run(&run.report, &identity.name, &all);
            let warning = || gap_warning(&run.report, &identity.name, &missing);
            whole.caveats.extend((!missing.is_empty()).then(warning));
            gaps.extend(missing);
        }
    }
    whole.caveats = each_once(whole.caveats.iter());
    let cases = runs.into_iter().flat_map(|run| run.report.cases.unwrap_or_default());
    whole.cases = Some(cases.chain(gaps).collect());
    Ok(whole)
}

/// Two versions of one implementation each get the version added to their name.
fn tell_namesakes_apart(runs: &mut [Part<'_>]) -> Result<()> {
    let mut uses = HashMap::<String, usize>::new();
    for identity in runs.iter().flat_map(|run| &run.report.implementations) {
        *uses.entry(identity.name.clone()).or_default() += 1;
    }
    let mut homes = HashMap::new();
    for Part { path, report } in runs {
        let mut new_names = HashMap::new();
        for identity in &mut report.implementations {
            if uses[&identity.name] > 1 && identity.version.is_some() {
                let name = identity.full_name();
                new_names.insert(std::mem::replace(&mut identity.name, name.clone()), name);
                identity.version = None;
            }
            if let Some(earlier) = homes.insert(identity.name.clone(), *path) {
                bail!(
                    "{} and {} both have a run of {}; leave one out, or give the implementations \
                     different names in their configurations",
                    earlier.display(),
                    path.display(),
                    quote(&identity.name)
                );
            }
        }
        let renamed = |name: String| new_names.get(&name).cloned().unwrap_or(name);
        for case in report.cases.iter_mut().flatten() {
            Arc::make_mut(&mut case.setting).implementation = renamed(case.implementation.clone());
        }
        report.scripts = with_keys(std::mem::take(&mut report.scripts), renamed);
        report.demanded = with_keys(std::mem::take(&mut report.demanded), renamed);
    }
    Ok(())
}

fn with_keys<T>(map: BTreeMap<String, T>, key: impl Fn(String) -> String) -> BTreeMap<String, T> {
    map.into_iter().map(|(old, value)| (key(old), value)).collect()
}

/// One team's `--deny` does not bind the others, but a run that failed by it still fails.
fn denied(runs: &[Part<'_>]) -> Vec<Omission> {
    let is_kept = |omission: &Omission| {
        let has_it = |run: &Part<'_>| run.report.deny.contains(omission);
        let failed_by_it = |Part { report, .. }: &Part<'_>| match omission {
            Omission::Skipped => report.skipped.iter().any(|skipped| skipped.deniable() > 0),
            Omission::Unsupported => report.cases().iter().any(|case| case.is_denied(&report.deny)),
        };
        runs.iter().all(has_it) || runs.iter().any(|run| has_it(run) && failed_by_it(run))
    };
    [Omission::Skipped, Omission::Unsupported].into_iter().filter(is_kept).collect()
}

/// How many different cases a run has.
fn size(run: &Report) -> usize {
    HashSet::<_>::from_iter(run.cases().iter().map(|case| &case.id)).len()
}

/// An entry for each of `all` that concerns the implementation, and that its run lacks.
fn not_run(run: &Report, name: &str, all: &[&Case]) -> Vec<Case> {
    let own = || run.cases().iter().filter(|case| case.implementation == name);
    let ids = HashSet::<_>::from_iter(own().map(|case| &case.id));
    let roles = HashSet::<_>::from_iter(own().map(live_op));
    let missing = all.iter().filter(|case| !ids.contains(&case.id));
    let entry = |case: &&Case| Case {
        id: case.id.clone(),
        rules: case.rules.clone(),
        outcome: Outcome::Unsupported,
        setting: Setting::new(name, &case.format, &case.profile, &case.op),
        message: Some("its run did not include this case".into()),
        declined: Some(Declined::NotRun),
        ..Case::default()
    };
    missing.filter(|case| roles.contains(&live_op(case))).map(entry).collect()
}

/// The op of a case for a live program. Such a case concerns only the programs that play its role.
fn live_op(case: &Case) -> Option<&str> {
    let is_live = case.id.split('/').nth(1) == Some("live")
        && !["check", "decode", "encode"].contains(&case.op.as_str());
    is_live.then_some(&case.op)
}

fn gap_warning(run: &Report, name: &str, missing: &[Case]) -> String {
    let stop = run.stopped_early.then(|| "--fail-fast".to_owned());
    let flags = Vec::from_iter(run.selection.iter().cloned().chain(stop)).join(" ");
    let why = if flags.is_empty() { flags } else { format!(" (it had {flags})") };
    let (cases, first) = (count(missing.len() as u64, "case"), &missing[0].id);
    format!("the run of {name} lacks {cases} that another run has, such as {first}{why}")
}

fn differing_suites(runs: &[Part<'_>]) -> Option<String> {
    let mut users = BTreeMap::<_, BTreeSet<_>>::new();
    for run in runs {
        users.entry(&run.report.suite).or_default().insert(run.names());
    }
    let describe = |(suite, names): (&&String, &BTreeSet<String>)| {
        format!("{suite} for {}", Vec::from_iter(names.iter().cloned()).join(", "))
    };
    let list = Vec::from_iter(users.iter().map(describe)).join("; ");
    (users.len() > 1).then(|| {
        format!("the runs are of different suites, so a case may differ between them: {list}")
    })
}
