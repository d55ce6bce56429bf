//! A small SVG image of how one implementation did.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Result, bail, ensure};
use askama::Template;
use indicatif::HumanCount;
use unicode_width::UnicodeWidthStr;

use super::human::shown;
use super::own::{is_badge, is_replaceable};
use crate::outcome::{Case, Command, Exit, Identity, Outcome, Report};
use crate::support::digest::Digest;
use crate::support::shard::Shard;
use crate::support::{files, words};

const GREEN: &str = "#14743f";
const AMBER: &str = "#8f5c00";
const RED: &str = "#c2242f";
const GREY: &str = "#5d6779";
/// In characters.
const LONGEST_NAME: usize = 40;

#[derive(Template)]
#[template(path = "badge.svg")]
struct Badge {
    label: String,
    message: String,
    colour: &'static str,
    /// The whole result, for a tooltip and a screen reader.
    title: String,
}

/// Writes the badge of a run's only implementation.
pub fn write(report: &Report, out: &mut dyn Write) -> Result<()> {
    let badge = match implementations(report)? {
        [one] => Badge::of(report, one),
        _ if report.exit() == Exit::NotDone => Badge::not_done(),
        _ => bail!("each implementation has a badge, so name a folder: --report badge=FOLDER"),
    };
    Ok(badge.write_into(out)?)
}

/// Writes a badge for each implementation. Any other badge in the folder is of an earlier job.
pub fn write_all(report: &Report, folder: &Path) -> Result<()> {
    let all = implementations(report)?;
    retire(folder)?;
    let save = |identity| {
        let path = folder.join(file_name(identity, all));
        ensure!(!path.exists() || is_replaceable(&path), "{} is no badge", path.display());
        files::write(&path, Badge::of(report, identity).render()?)
    };
    all.iter().try_for_each(save).inspect_err(|_| _ = retire(folder))
}

/// Makes every badge in a folder say that the job is not done.
fn retire(folder: &Path) -> Result<()> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let badges = Vec::from_iter(paths.filter(|path| is_badge(path)));
    badges.iter().try_for_each(|path| files::write(path, Badge::not_done().render()?))
}

fn implementations(report: &Report) -> Result<&[Identity]> {
    if report.command == Command::Run {
        return Ok(&report.implementations);
    }
    ensure!(
        report.exit() == Exit::NotDone,
        "only `run` has badges, and this is `{}`",
        report.command
    );
    Ok(&[])
}

/// Names that would share a file each get a digest, so that no badge depends on their order.
fn file_name(identity: &Identity, all: &[Identity]) -> String {
    let stem = |identity: &Identity| {
        let words = identity.name.split(|c: char| !c.is_ascii_alphanumeric() && !"._".contains(c));
        let words = words.map(|word| word.trim_matches('.')).filter(|word| !word.is_empty());
        let mut stem = Vec::from_iter(words).join("-").to_lowercase();
        stem.truncate(2 * LONGEST_NAME);
        stem
    };
    let own = stem(identity);
    if !own.is_empty() && all.iter().filter(|other| stem(other) == own).count() == 1 {
        return own + ".svg";
    }
    format!("{own}_{}.svg", Digest::default().add(&identity.name).short())
}

impl Badge {
    fn not_done() -> Self {
        let title = "conform: not done".into();
        Self { label: "conform".into(), message: "not done".into(), colour: GREY, title }
    }

    fn of(report: &Report, identity: &Identity) -> Self {
        if report.exit() == Exit::NotDone {
            return Self::not_done();
        }
        let own = report.cases().iter().filter(|case| case.implementation == identity.name);
        let (counted, others): (Vec<_>, Vec<_>) = own.partition(|case| case.is_selected());
        let mut statuses = BTreeMap::<_, usize>::new();
        counted
            .iter()
            .for_each(|case| *statuses.entry((case.outcome, case.status())).or_default() += 1);
        let number = |is_of: fn(Outcome) -> bool| {
            HumanCount(counted.iter().filter(|case| is_of(case.outcome)).count() as u64)
        };
        let passed = number(|outcome| outcome == Outcome::Pass);
        let failed = number(|outcome| outcome.is_failure() || outcome == Outcome::KnownFailure);
        let untested = number(|outcome| outcome == Outcome::Unsupported);
        let is_partial = !report.selection.is_empty()
            || !report.skipped.is_empty()
            || report.stopped_early
            || report.shard.as_ref().is_some_and(|shard| shard.part != Shard::WHOLE);

        let mut message = vec![format!("{passed}/{} pass", HumanCount(counted.len() as u64))];
        message.extend((failed.0 > 0).then(|| format!("{failed} fail")));
        message.extend((untested.0 > 0).then(|| format!("{untested} untested")));
        message.extend(is_partial.then(|| "partial run".into()));
        let colour = match failed.0 {
            1.. => RED,
            0 if untested.0 > 0 || is_partial || passed.0 == 0 => AMBER,
            0 => GREEN,
        };
        let scope = scope(&counted, &others, report.excluded > 0 && report.selection.is_empty());
        let name = identity.full_name();
        let details = statuses.iter().map(|((_, status), cases)| format!("{cases} {status}"));
        let details = Vec::from_iter(details).join(", ");
        Self {
            label: shown(&format!("{} · {}", words::cut(&name, LONGEST_NAME), scope)),
            message: message.join(", "),
            colour,
            title: shown(&format!("{name}: {details}; {}", report.provenance())),
        }
    }

    /// In pixels. The font is fixed in width, and the text is fitted to this whatever it is.
    fn width(text: &str) -> usize {
        text.width() * 20 / 3
    }
}

/// The formats that the counts are of, with their profiles unless those are all there are.
fn scope(counted: &[&Case], others: &[&Case], is_of_some_profiles: bool) -> String {
    let mut profiles = BTreeMap::<_, BTreeSet<_>>::new();
    for case in counted {
        profiles.entry(&case.format).or_default().insert(case.profile.as_str());
    }
    let describe = |(format, names): (&String, BTreeSet<&str>)| {
        let is_left_out = |case: &&Case| case.format == *format && !names.contains(&*case.profile);
        match is_of_some_profiles || others.iter().any(is_left_out) {
            true => format!("{format} ({})", Vec::from_iter(names).join(", ")),
            false => format.clone(),
        }
    };
    Vec::from_iter(profiles.into_iter().map(describe)).join(", ")
}
