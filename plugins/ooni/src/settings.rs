//! The profile and options of one call, resolved once.

use conform_sdk::Context;

/// How large a record may be unless `max-record-size` says otherwise.
const RECORD_LIMIT: usize = 256 << 20;

/// The revision of the spec to apply.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    Current,
    Draft,
}

impl Profile {
    pub fn of(cx: &Context<'_>) -> Self {
        if cx.profile() == Self::Draft.name() { Self::Draft } else { Self::Current }
    }

    pub fn name(self) -> &'static str {
        if self == Self::Draft { "draft-2018" } else { "current" }
    }
}

/// Where in its life a record is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Probe,
    Published,
    Any,
}

impl Role {
    /// The role that the user chose, if any.
    pub fn of(cx: &Context<'_>) -> Option<Self> {
        Some(match cx.args().text("role")? {
            "probe" => Self::Probe,
            "published" => Self::Published,
            _ => Self::Any,
        })
    }
}

/// The most bytes that one record may take.
pub fn record_limit(cx: &Context<'_>) -> usize {
    let chosen = cx.args().integer("max-record-size");
    chosen.map_or(RECORD_LIMIT, |size| usize::try_from(size).unwrap_or(usize::MAX))
}
