//! Writes a command's reports. No report may overwrite another kind of file, and no report left on
//! disk may read as a pass unless the job passed.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::badge;
use super::human::Options;
use super::own::is_replaceable;
use super::target::{Destination, Kind, Target};
use crate::input::{Scope, walk};
use crate::outcome::{Command, Report};
use crate::support::identity::{FileId, is_same};
use crate::support::{files, stdout};

/// Where a command's reports go.
pub struct Outputs {
    targets: Vec<Target>,
    verbose: bool,
}

impl Outputs {
    /// Unless a report goes to standard output, the human one does.
    pub fn new(mut targets: Vec<Target>, verbose: bool) -> Result<Self> {
        if targets.iter().all(|target| target.destination() != Destination::Stdout) {
            targets.push(Target { kind: Kind::Human, file: None });
        }
        let outputs = Self { targets, verbose };
        let files = Vec::from_iter(outputs.replaced());
        for (index, file) in files.iter().enumerate() {
            let is_taken = files[..index].iter().any(|earlier| is_same(earlier, file));
            ensure!(!is_taken, "two reports are to be written to the same file");
        }
        Ok(outputs)
    }

    /// Refuses to write over one of `paths`, or over a file in one of them that is no report.
    /// That report is then not written at all.
    pub fn protect(&mut self, paths: &[impl AsRef<Path>], what: &str) -> Result<()> {
        let holds = |path: &Path, report: &Path| match path.to_str() {
            Some("-") => {
                FileId::of(report).is_some_and(|id| FileId::behind(io::stdin()) == Some(id))
            }
            _ if path.is_dir() => {
                report.is_file() && !is_replaceable(report) && is_below(report, path)
            }
            _ => is_same(path, report),
        };
        let is_threat = |target: &mut Target| {
            let (Destination::File(report) | Destination::Appended(report)) = target.destination()
            else {
                return false;
            };
            (report.is_file() || !report.exists())
                && paths.iter().any(|path| holds(path.as_ref(), report))
        };
        let refused = Vec::from_iter(self.targets.extract_if(.., is_threat));
        match refused.first().and_then(|target| target.file.as_ref()) {
            Some(file) => bail!("{} is {what}; name another file for the report", file.display()),
            None => Ok(()),
        }
    }

    /// The regular files that the job's output goes to.
    pub fn files(&self) -> Vec<FileId> {
        let reports = self.targets.iter().filter_map(|target| FileId::of(target.file.as_ref()?));
        reports.chain(FileId::behind(io::stdout())).chain(FileId::behind(io::stderr())).collect()
    }

    /// Writes every report that can be written. A failure to write one becomes a problem of the
    /// job, which the other reports include.
    pub fn write(&self, report: &mut Report) -> Result<()> {
        let mut targets = Vec::from_iter(&self.targets);
        targets.sort_by_key(|target| target.destination().rank());
        let (mut written, mut first_error) = (Vec::new(), None);
        for target in targets {
            match self.write_one(target, report) {
                Ok(()) => written.extend((target.destination().rank() == 0).then_some(target)),
                Err(error) => {
                    report.add_problem(format!("{error:#}"));
                    written.iter().for_each(|earlier| _ = self.write_one(earlier, report));
                    first_error.get_or_insert(error);
                }
            }
        }
        first_error.map_or(Ok(()), Err)
    }

    /// Writes "not done" reports to the report files of a job that failed. Streams get only the
    /// error message. The job's inputs may not be known yet, so a file is replaced only if it is
    /// certainly a report.
    pub fn write_failure(&self, command: Command, error: &anyhow::Error) {
        let report = Report::not_done(command, format!("{error:#}"));
        for target in &self.targets {
            match target.destination() {
                Destination::File(path) if path.exists() && !is_replaceable(path) => {}
                Destination::File(_) | Destination::Badges(_) | Destination::Appended(_) => {
                    _ = self.write_one(target, &report)
                }
                Destination::Stderr | Destination::Stdout => {}
            }
        }
    }

    fn replaced(&self) -> impl Iterator<Item = &Path> {
        self.targets.iter().filter_map(|target| match target.destination() {
            Destination::File(path) | Destination::Badges(path) => Some(path),
            _ => None,
        })
    }

    fn write_one(&self, target: &Target, report: &Report) -> Result<()> {
        let render = |colour, out: &mut dyn Write| {
            target.render(report, Options { colour, verbose: self.verbose }, out)
        };
        let stream = |out: &mut dyn Write| {
            let mut out = BufWriter::new(out);
            render(false, &mut out)?;
            anyhow::Ok(out.flush()?)
        };
        match target.destination() {
            Destination::File(path) => files::write_with(path, |out| render(false, out)),
            Destination::Badges(folder) => badge::write_all(report, folder),
            Destination::Appended(path) => {
                let append =
                    || stream(&mut std::fs::File::options().append(true).create(true).open(path)?);
                append().with_context(|| format!("cannot write {}", path.display()))
            }
            Destination::Stderr => stream(&mut io::stderr()),
            Destination::Stdout => stdout::print_with(|out| render(stdout::is_coloured(), out)),
        }
    }
}

/// Before a job starts, makes each older report that it is to replace say that the job is not done.
/// Whatever then stops the job, even a kill, leaves no pass behind. `named` may be its inputs.
pub fn discard_old(command: Command, targets: Vec<Target>, named: &[PathBuf]) {
    let report = Report::not_done(command, "the job was started, and did not finish".into());
    let mut outputs = Outputs { targets, verbose: false };
    _ = outputs.protect(named, "an input");
    for target in &outputs.targets {
        if let Destination::Badges(folder) = target.destination() {
            _ = badge::write_all(&report, folder);
        }
        if let Destination::File(path) = target.destination()
            && is_replaceable(path)
            && outputs.write_one(target, &report).is_err()
        {
            // A full disk, or a folder that cannot be written to, still lets a file be emptied.
            _ = std::fs::File::create(path);
        }
    }
}

/// Whether a walk of the folder meets the file, under any name.
fn is_below(file: &Path, folder: &Path) -> bool {
    let id = FileId::of(file);
    walk::files(&[folder.into()], &Scope::default())
        .iter()
        .any(|found| FileId::of(&found.path) == id)
}
