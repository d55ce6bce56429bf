use std::{fmt, io};

/// The result of a call to a plugin.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call gave no result. A deviation in the input is a [`Finding`](crate::Finding) instead.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The input is too faulty to give the result asked for. Exit code 1.
    Invalid(String),
    /// A limit was exceeded, the usage was wrong or a read failed. Exit code 2.
    Refused(String),
    /// The plugin does not do this.
    Unsupported,
    /// A bug in the plugin, caught at the boundary. Exit code 2.
    Panicked(String),
    /// A bug in a plugin that runs in a process of its own: it crashed, hung or broke the
    /// protocol. Only a host gives this. Exit code 2.
    Stopped(String),
}

impl Error {
    /// An [`Error::Invalid`] with this reason.
    pub fn invalid(reason: impl fmt::Display) -> Self {
        Self::Invalid(reason.to_string())
    }

    /// An [`Error::Refused`] with this reason.
    pub fn refused(reason: impl fmt::Display) -> Self {
        Self::Refused(reason.to_string())
    }

    /// Whether the plugin is at fault, and not the input or the user.
    pub fn is_bug(&self) -> bool {
        matches!(self, Self::Panicked(_) | Self::Stopped(_))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(reason) | Self::Refused(reason) | Self::Stopped(reason) => {
                f.write_str(reason)
            }
            Self::Unsupported => f.write_str("the plugin does not support this"),
            Self::Panicked(message) => write!(f, "panicked: {message}"),
        }
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::refused(error)
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        if error.is_io() { Self::refused(error) } else { Self::invalid(error) }
    }
}

impl From<arbitrary::Error> for Error {
    /// The entropy gives no sample, so the fuzzer tries again with other entropy.
    fn from(_: arbitrary::Error) -> Self {
        Self::Unsupported
    }
}
