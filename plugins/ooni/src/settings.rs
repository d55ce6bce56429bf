//! The profile and options of one call, resolved once.

use std::net::IpAddr;

use conform_sdk::{Context, Error, Result};

use crate::address;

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

/// The addresses that the user says are the probe's.
pub fn probe_addresses(cx: &Context<'_>) -> Result<Vec<IpAddr>> {
    let parse = |text: &str| {
        address::parse(text.trim().trim_matches(['[', ']'])).map(|it| it.to_canonical())
    };
    // The value is not quoted, since a mistyped address still gives most of it away.
    let refusal = || {
        Error::refused("a value of probe-ip is not an IP address; give the option once for each")
    };
    cx.args().texts("probe-ip").map(|text| parse(text).ok_or_else(refusal)).collect()
}
