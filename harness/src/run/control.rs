//! A program that cannot even start rejects every input, and so passes every invalid vector. Where
//! an implementation has accepted nothing, it is given some of the plugin's own valid vectors.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Mutex;

use anyhow::Result;
use conform_sdk::catalogue::Verdict;

use crate::case::{Answer, Implementation, Question, Reply, Subject};
use crate::outcome::{Case, Identity, Outcome};
use crate::plugin::{CHECK, Plugin, Registry};
use crate::support::threads::{Threads, lock};
use crate::support::words::cut;
use crate::vectors::{Entry, Suite};

/// How many valid vectors to try at most, and how many of them may get no verdict before we stop.
const MOST_CONTROLS: usize = 40;
const MOST_FAULTS: usize = 3;

/// Wraps a subject, to note the formats in which it has accepted an input.
pub struct AcceptanceTracker<'a> {
    subject: Subject<'a>,
    accepted: Mutex<BTreeSet<String>>,
}

impl<'a> AcceptanceTracker<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        Self { subject, accepted: Mutex::default() }
    }

    pub fn subject(&self) -> Subject<'_> {
        match self.subject {
            Subject::Reference => Subject::Reference,
            Subject::Other(_) => Subject::Other(self),
        }
    }
}

impl Implementation for AcceptanceTracker<'_> {
    fn identity(&self) -> Identity {
        self.subject.identity()
    }

    fn supports(&self, plugin: &Plugin, profile: &str, op: &str) -> bool {
        self.subject.supports(plugin, profile, op)
    }

    fn ask(&self, question: &Question<'_>) -> Result<Reply> {
        let Subject::Other(implementation) = self.subject else {
            anyhow::bail!("the reference is not asked as an implementation is");
        };
        let reply = implementation.ask(question)?;
        if matches!(reply.answer, Answer::Valid { .. }) {
            lock(&self.accepted).insert(question.plugin.name().into());
        }
        Ok(reply)
    }
}

/// For each format in which the subject accepts nothing, a message on why the run proves nothing.
/// `cases` are the results of `entries`, in the same order.
pub fn doubts(
    watched: &AcceptanceTracker<'_>,
    entries: &[Entry<'_>],
    cases: &[Case],
) -> Result<Vec<String>> {
    let Subject::Other(implementation) = watched.subject else { return Ok(Vec::new()) };
    if implementation.role().is_some() {
        // No script can be passed by refusing everything, so only a lack of verdicts is in doubt.
        let has_verdict = |case: &Case| matches!(case.outcome, Outcome::Pass | Outcome::Fail);
        let is_mute =
            cases.iter().any(|case| case.outcome.is_failure()) && !cases.iter().any(has_verdict);
        let name = implementation.identity().name;
        let doubt = || format!("{name} gave not one verdict, so this run shows nothing");
        return Ok(Vec::from_iter(is_mute.then(doubt)));
    }
    let mut by_format = BTreeMap::<&str, Vec<(&Entry<'_>, &Case)>>::new();
    for (entry, case) in
        entries.iter().zip(cases).filter(|(_, case)| case.outcome != Outcome::Unsupported)
    {
        by_format.entry(&case.format).or_default().push((entry, case));
    }
    by_format.retain(|format, _| !lock(&watched.accepted).contains(*format));
    let mut doubts = Vec::new();
    for tried in by_format.values() {
        let has = |outcome| tried.iter().any(|(_, case)| case.outcome == outcome);
        let has_invalid = tried.iter().any(|(entry, _)| entry.verdict() == Verdict::Invalid);
        // A rejected valid vector is a failure of its own, which only a baseline can excuse.
        if has(Outcome::Fail) || (has(Outcome::Pass) && !has_invalid) {
            continue;
        }
        let file = tried[0].0.file;
        let kinds = BTreeSet::from_iter(tried.iter().map(|(_, case)| (&*case.profile, &*case.op)));
        let control = Control { implementation, registry: file.registry, plugin: file.plugin };
        let doubt =
            control.doubt(has(Outcome::Pass), &|profile, op| kinds.contains(&(profile, op)))?;
        let takes_check = |profile: &str, op: &str| {
            op == CHECK && implementation.supports(file.plugin, profile, op)
        };
        // An implementation that gives no verdicts in one op is still working if it answers
        // `check`.
        let is_alive = doubt.is_some()
            && !has(Outcome::Pass)
            && kinds.iter().all(|(_, op)| *op != CHECK)
            && kinds.iter().any(|(profile, _)| takes_check(profile, CHECK))
            && control.doubt(false, &takes_check)?.is_none();
        doubts.extend(doubt.filter(|_| !is_alive));
    }
    Ok(doubts)
}

pub struct Control<'a> {
    pub implementation: &'a dyn Implementation,
    pub registry: &'a Registry,
    pub plugin: &'a Plugin,
}

impl Control<'_> {
    /// Sends valid vectors of the profiles and ops for which `is_wanted` is true. Returns why the
    /// run proves nothing, or `None` if one is accepted or there are none.
    ///
    /// If the implementation `has_rejected` invalid inputs, a crash on valid ones raises no doubt,
    /// since it shows that the implementation tells the two apart.
    pub fn doubt(
        &self,
        has_rejected: bool,
        is_wanted: &dyn Fn(&str, &str) -> bool,
    ) -> Result<Option<String>> {
        let suite = Suite::load(self.registry, &[], Some(self.plugin.name()), &Threads::new(1))?;
        let valid = Vec::from_iter(
            suite.entries().map(|entry| entry.fitted(Subject::Other(self.implementation))).filter(
                |entry| {
                    let vector = entry.vector();
                    vector.expect.verdict == Verdict::Valid
                        && vector.args.is_empty()
                        && is_wanted(entry.profile(), entry.op())
                },
            ),
        );
        let (mut last, mut faults) = (None, 0);
        for entry in valid.iter().step_by(valid.len().div_ceil(MOST_CONTROLS).max(1)) {
            let reply = self.implementation.ask(&entry.case()?.question())?;
            let what = match reply.answer {
                Answer::Valid { .. } => return Ok(None),
                Answer::Invalid { .. } => Some("rejects".into()),
                Answer::None { outcome, message } if outcome.is_failure() => {
                    faults += 1;
                    (!has_rejected).then(|| format!("gives no verdict ({message}) on"))
                }
                _ => Some("declines".into()),
            };
            let said = error_line(&reply.stderr).map(|line| format!(", and says: {line}"));
            last = what
                .map(|what| {
                    format!("{what} the valid vector {}{}", entry.id(), said.unwrap_or_default())
                })
                .or(last);
            if faults == MOST_FAULTS {
                break;
            }
        }
        let (name, format) = (self.implementation.identity().name, self.plugin.name());
        Ok(last.map(|last| {
            format!("{name} accepts no {format} input at all, so this run shows nothing: it {last}")
        }))
    }
}

/// The line of a traceback that names the error, or else its last.
fn error_line(stderr: &str) -> Option<String> {
    let named = stderr.lines().rfind(|line| line.to_lowercase().contains("error"));
    named.or(stderr.lines().next_back()).map(|line| cut(line.trim(), 200))
}
