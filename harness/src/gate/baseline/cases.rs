//! Compares the cases of `run` or `fuzz` with a baseline's entries.

use std::collections::HashMap;

use super::coverage::WasWanted;
use super::file::KnownCase;
use super::home::Home;
use super::tested::{is_for, is_glob, matches};
use super::update::Update;
use crate::outcome::{Case, Command, Outcome, Report};

/// One list of a baseline, with what is needed to judge its entries.
pub struct Section<'a> {
    pub entries: &'a mut Vec<KnownCase>,
    pub home: &'a Home,
    /// How many vectors an id matches, where that is known.
    pub reach: HashMap<String, usize>,
    pub was_wanted: WasWanted<'a>,
}

/// Entries, to be looked up by a case.
pub struct Index<'a> {
    exact: HashMap<&'a str, Vec<&'a KnownCase>>,
    globs: Vec<&'a KnownCase>,
}

type CasesById<'a> = HashMap<&'a str, Vec<&'a Case>>;

impl Section<'_> {
    pub fn apply(self, report: &mut Report) {
        let cases = by_id(report);
        let stale =
            Vec::from_iter(self.entries.iter().filter_map(|entry| self.staleness(entry, &cases)));
        report.stale_baseline.extend(stale);
        let entries = Index::of(self.entries);
        for case in report.cases.iter_mut().flatten().filter(|case| case.outcome.is_failure()) {
            let Some(entry) = entries.for_case(case) else { continue };
            match entry.mismatch(case) {
                Some(listed) => {
                    *case.message.get_or_insert_default() +=
                        &format!(" (the baseline has `{listed}`)");
                }
                None => {
                    (case.outcome, case.known) = (Outcome::KnownFailure, Some(entry.reason.clone()))
                }
            }
        }
    }

    pub fn update(&mut self, report: &Report, update: &Update, is_shared: bool) {
        let (old, cases) = (self.entries.clone(), by_id(report));
        let kept =
            Vec::from_iter(old.iter().filter(|entry| self.is_kept(entry, &cases, report)).cloned());
        let (old_index, kept_index) = (Index::of(&old), Index::of(&kept));
        let is_new = |case: &&Case| {
            case.outcome.is_failure()
                && kept_index.for_case(case).is_none_or(|entry| entry.mismatch(case).is_some())
        };
        let entry = |case: &Case| {
            let failure = case.failure.clone().unwrap_or_default();
            let is_run = report.command == Command::Run;
            let source = failure.source.filter(|source| !source.embedded && is_run);
            let old_reason = old_index.for_case(case).map(|entry| &entry.reason);
            KnownCase {
                id: case.id.clone(),
                implementation: is_shared.then(|| case.implementation.clone()),
                outcome: Some(case.outcome),
                actual: Some(failure.signature).filter(|actual| is_run && !actual.is_empty()),
                features: Some(failure.features).filter(|features| !features.is_empty()),
                flaky: failure.flaky,
                file: source.map(|source| self.home.store(&source.file)),
                reason: update.reason(old_reason, case.message.as_ref()),
            }
        };
        let new = Vec::from_iter(report.cases().iter().filter(is_new).map(entry));
        let is_growing = !new.is_empty();
        *self.entries = [kept, new].concat();
        if is_growing {
            self.entries
                .sort_by_cached_key(|entry| (entry.id.clone(), entry.implementation.clone()));
        }
    }

    /// Whether an update keeps an entry unchanged. One that lacks `actual` or `features` is
    /// rewritten.
    fn is_kept(&self, entry: &KnownCase, cases: &CasesById<'_>, report: &Report) -> bool {
        let lacks_pin = |case: &Case| {
            let failure = case.failure.as_deref();
            match report.command {
                Command::Run => {
                    entry.actual.is_none() && failure.is_some_and(|f| !f.signature.is_empty())
                }
                _ => entry.features.is_none() && failure.is_some_and(|f| !f.features.is_empty()),
            }
        };
        let has_changed = |case: &&Case| {
            case.outcome.is_failure() && (entry.mismatch(case).is_some() || lacks_pin(case))
        };
        let is_users_own = entry.flaky || is_glob(&entry.id);
        self.staleness(entry, cases).is_none()
            && (is_users_own || !cases_for(cases, entry).iter().any(has_changed))
    }

    fn staleness(&self, entry: &KnownCase, cases: &CasesById<'_>) -> Option<String> {
        let (own, reach) = (cases_for(cases, entry), self.reach.get(&entry.id).copied());
        let is_unsupported = |case: &&Case| case.outcome == Outcome::Unsupported;
        let news = if reach == Some(0) {
            "matches no vector".into()
        } else if is_glob(&entry.id) {
            // Any case that it matches may be the one that fails, so all must have been run.
            let is_whole = reach == Some(cases.keys().filter(|id| matches(&entry.id, id)).count());
            let is_unneeded = own.iter().any(|case| case.outcome == Outcome::Pass)
                && own.iter().all(|case| !case.outcome.is_failure());
            (is_whole && is_unneeded && !entry.flaky).then(|| "matches no failing case".into())?
        } else if let Some(case) = own.iter().find(|case| case.outcome == Outcome::Pass) {
            (!entry.flaky).then(|| format!("now passes on {}", case.implementation))?
        } else if own.iter().all(is_unsupported) && own.iter().any(|case| (self.was_wanted)(case)) {
            "is now unsupported".into()
        } else {
            return None;
        };
        Some(format!("{} {news}", entry.id))
    }
}

impl KnownCase {
    /// What the entry lists, if the case fails in another way.
    pub(super) fn mismatch(&self, case: &Case) -> Option<String> {
        let signature = case.failure.as_ref().map(|failure| &failure.signature);
        let outcome = self.outcome.filter(|listed| *listed != case.outcome);
        let actual = self.actual.clone().filter(|listed| Some(listed) != signature);
        outcome.map(|outcome| outcome.to_string()).or(actual).filter(|_| !self.flaky)
    }
}

impl<'a> Index<'a> {
    pub fn of(entries: &'a [KnownCase]) -> Self {
        let mut index = Self { exact: HashMap::new(), globs: Vec::new() };
        for entry in entries {
            match is_glob(&entry.id) {
                true => index.globs.push(entry),
                false => index.exact.entry(&entry.id).or_default().push(entry),
            }
        }
        index
    }

    /// An id beats a glob, and an entry that names the implementation beats one that names none.
    /// Among globs, one that fits the failure comes first.
    pub fn for_case(&self, case: &Case) -> Option<&'a KnownCase> {
        self.matching(&case.id, &case.implementation).max_by_key(|entry| {
            let is_exact = !is_glob(&entry.id);
            (is_exact, is_exact || entry.mismatch(case).is_none(), entry.implementation.is_some())
        })
    }

    pub fn matching(&self, id: &str, implementation: &str) -> impl Iterator<Item = &'a KnownCase> {
        let globs = self.globs.iter().filter(move |entry| matches(&entry.id, id));
        let entries = self.exact.get(id).into_iter().flatten().chain(globs).copied();
        entries.filter(move |entry| is_for(entry.implementation.as_ref(), implementation))
    }
}

fn by_id(report: &Report) -> CasesById<'_> {
    let mut cases = CasesById::new();
    report.cases().iter().for_each(|case| cases.entry(&case.id).or_default().push(case));
    cases
}

fn cases_for<'a>(cases: &CasesById<'a>, entry: &KnownCase) -> Vec<&'a Case> {
    let lists = match is_glob(&entry.id) {
        true => Vec::from_iter(
            cases.iter().filter(|(id, _)| matches(&entry.id, id)).map(|(_, all)| all),
        ),
        false => Vec::from_iter(cases.get(entry.id.as_str())),
    };
    let own = lists.into_iter().flatten().copied();
    own.filter(|case| is_for(entry.implementation.as_ref(), &case.implementation)).collect()
}
