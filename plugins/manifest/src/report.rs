//! The profile in use, and the reporting of findings under it.

use conform_sdk::{Context, Finding, Reporter, Severities};

use crate::field::{Layout, Place};

static SEVERITIES: Severities = conform_sdk::severities!();

/// A profile of the catalogue.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    Deployed,
    Spec,
}

impl Profile {
    pub fn of(cx: &Context<'_>) -> Self {
        if cx.profile() == Self::Spec.name() { Self::Spec } else { Self::Deployed }
    }

    pub fn layout(self) -> Layout {
        if self == Self::Spec { Layout::Flat } else { Layout::Sections }
    }

    pub fn is_error(self, rule: &str) -> bool {
        SEVERITIES.is_error(rule, self.name())
    }

    fn name(self) -> &'static str {
        if self == Self::Spec { "spec" } else { "deployed" }
    }
}

/// Reports findings and remembers the first error, since an input with an error must not be
/// evaluated, simulated or encoded.
pub struct Report<'a> {
    pub profile: Profile,
    /// The field being checked. It gives each finding its label and pointer.
    pub place: Option<Place>,
    /// The number of findings so far, of any severity.
    pub count: usize,
    reporter: Reporter<'a>,
}

impl<'a> Report<'a> {
    pub fn to_host(cx: &'a Context<'a>) -> Self {
        Self::new(Reporter::new(cx), Profile::of(cx))
    }

    pub fn silent(profile: Profile) -> Self {
        Self::new(Reporter::silent(), profile)
    }

    pub fn add(&mut self, finding: Finding) {
        self.count += 1;
        self.reporter.add(match self.place {
            Some(place) => finding.pointer(place.pointer()).label(place.field.name()),
            None => finding,
        });
    }

    pub fn first_error(&self) -> Option<&Finding> {
        self.reporter.first_error()
    }

    fn new(reporter: Reporter<'a>, profile: Profile) -> Self {
        let reporter = reporter.graded(&SEVERITIES, profile.name());
        Self { profile, place: None, count: 0, reporter }
    }
}
