//! Where findings go, and under which reading of the spec they are made.

use conform_sdk::{Context, Finding};

use crate::field::{Layout, Place};

/// A profile of the catalogue.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    Deployed,
    Spec,
}

impl Profile {
    pub fn of(cx: &Context<'_>) -> Self {
        if cx.profile() == "spec" { Self::Spec } else { Self::Deployed }
    }

    pub fn layout(self) -> Layout {
        match self {
            Self::Deployed => Layout::Sections,
            Self::Spec => Layout::Flat,
        }
    }
}

/// Passes findings on, and remembers whether one was an error: nothing faulty is evaluated,
/// simulated or written.
pub struct Report<'a> {
    pub profile: Profile,
    /// The field being checked, which names and points at each finding.
    pub place: Option<Place>,
    host: Option<&'a Context<'a>>,
    first_error: Option<Finding>,
    count: usize,
}

impl<'a> Report<'a> {
    pub fn to_host(cx: &'a Context<'a>) -> Self {
        Self { host: Some(cx), ..Self::silent(Profile::of(cx)) }
    }

    pub fn silent(profile: Profile) -> Self {
        Self { profile, place: None, host: None, first_error: None, count: 0 }
    }

    /// Reports a finding that is an error under the profile.
    pub fn error(&mut self, finding: Finding) {
        if self.first_error.is_none() {
            self.first_error = Some(self.placed(finding.clone()));
        }
        self.remark(finding);
    }

    /// Reports a warning or a note.
    pub fn remark(&mut self, finding: Finding) {
        self.count += 1;
        if let Some(host) = self.host {
            host.report(self.placed(finding));
        }
    }

    pub fn first_error(&self) -> Option<&Finding> {
        self.first_error.as_ref()
    }

    /// The number of findings so far, of any severity.
    pub fn count(&self) -> usize {
        self.count
    }

    fn placed(&self, finding: Finding) -> Finding {
        match self.place {
            Some(place) => finding.pointer(place.pointer()).label(place.field.name()),
            None => finding,
        }
    }
}
