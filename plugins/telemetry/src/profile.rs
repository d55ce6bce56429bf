//! The catalogue's profiles. Most differences between them are severities, which the host applies.

use conform_sdk::Context;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    Deployed,
    Spec,
}

impl Profile {
    pub fn of(cx: &Context<'_>) -> Self {
        if cx.profile() == "spec" { Self::Spec } else { Self::Deployed }
    }
}
