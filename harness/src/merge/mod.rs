//! `conform merge`: joins the shards of a job, and puts runs of several implementations in one
//! report.

mod order;
mod part;
mod runs;
mod shards;
mod stored;

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::outcome::{Command, Report};
use part::Part;

/// The report is not yet finished: see [`Report::finish`].
pub fn merge(paths: &[PathBuf], max_findings: u64) -> Result<Report> {
    let read = |path| stored::read(path).map(|report| Part { path, report });
    let parts = paths.iter().map(PathBuf::as_path).map(read).collect::<Result<Vec<_>>>()?;
    let is_run = |part: &Part<'_>| part.report.command == Command::Run;
    if !parts.iter().all(is_run) || parts.iter().all(|part| part.names() == parts[0].names()) {
        return Ok(shards::join(parts, max_findings)?.report);
    }

    // The shards of one run have the same implementations, and separate runs do not.
    let mut by_names = BTreeMap::<_, Vec<_>>::new();
    for part in parts {
        // A job that was not done may name no implementation.
        if part.report.shard.is_none() {
            part.verify_is_done()?;
        }
        by_names.entry(part.names()).or_default().push(part);
    }
    let join = |(names, parts): (String, Vec<_>)| {
        shards::join(parts, max_findings).with_context(|| {
            format!("cannot set the run of {names} beside that of another implementation")
        })
    };
    runs::side_by_side(by_names.into_iter().map(join).collect::<Result<_>>()?)
}
