//! The fields of a manifest: their order, their names and what each may hold.

use conform_sdk::rule;

/// The two ways to arrange the fields.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// What the original loads: a header, then any number of sections.
    Sections,
    /// The nine lines of the spec, which make one section.
    Flat,
}

/// The lines before the first section, in either layout.
pub const HEADER_LINES: usize = 3;

impl Layout {
    pub const ALL: [Self; 2] = [Self::Sections, Self::Flat];

    pub fn name(self) -> &'static str {
        match self {
            Self::Sections => "sections",
            Self::Flat => "flat",
        }
    }

    pub fn header(self) -> [Field; HEADER_LINES] {
        match self {
            Self::Sections => [Field::Version, Field::SessionId, Field::OutputType],
            Self::Flat => [Field::Version, Field::OutputType, Field::SessionId],
        }
    }

    pub fn section(self) -> &'static [Field] {
        use Field::*;
        match self {
            Self::Sections => &[
                SectionId,
                SystemType,
                Telemetry,
                ChallengeMode,
                Prelude,
                Html,
                NewChallenge,
                NewSecret,
                End,
            ],
            Self::Flat => &[Telemetry, ChallengeMode, Html, NewChallenge, NewSecret, End],
        }
    }

    /// The field on each line of a manifest with this many sections.
    pub fn places(self, sections: usize) -> impl Iterator<Item = Place> {
        let header = self.header().map(|field| Place { section: None, field });
        let section = move |index| {
            self.section().iter().map(move |&field| Place { section: Some(index), field })
        };
        header.into_iter().chain((0..sections).flat_map(section))
    }

    /// The number of sections in a manifest of this many lines, if it can have that many.
    pub fn sections_in(self, lines: usize) -> Option<usize> {
        let (body, each) = (lines.checked_sub(HEADER_LINES)?, self.section().len());
        let whole = body % each == 0 && (self == Self::Sections || body == each);
        whole.then_some(body / each)
    }
}

/// What one line means, in the order of the sections layout.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    Version,
    SessionId,
    OutputType,
    SectionId,
    SystemType,
    Telemetry,
    ChallengeMode,
    Prelude,
    Html,
    NewChallenge,
    NewSecret,
    End,
}

/// What a field may hold.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Number,
    Keyword(&'static [&'static str]),
    Text,
    Condition,
}

impl Field {
    pub fn kind(self) -> Kind {
        match self {
            Self::Version | Self::SessionId | Self::SectionId => Kind::Number,
            Self::OutputType => Kind::Keyword(&["none", "remote", "local"]),
            Self::SystemType => Kind::Keyword(&["grid", "grid-numeric", "other"]),
            Self::Telemetry => Kind::Keyword(&["on", "off"]),
            Self::ChallengeMode => Kind::Keyword(&["static", "random"]),
            Self::Prelude | Self::Html => Kind::Text,
            Self::NewChallenge | Self::NewSecret | Self::End => Kind::Condition,
        }
    }

    /// Its keywords, if it is a choice.
    pub fn keywords(self) -> &'static [&'static str] {
        if let Kind::Keyword(words) = self.kind() { words } else { &[] }
    }

    /// The rule on what it may hold.
    pub fn rule(self) -> &'static str {
        match self {
            Self::Version => rule!("manifest.header.version"),
            Self::SessionId => rule!("manifest.header.session-id"),
            Self::OutputType => rule!("manifest.header.output-type"),
            Self::SectionId => rule!("manifest.section.id"),
            Self::SystemType => rule!("manifest.section.system-type"),
            Self::Telemetry => rule!("manifest.section.telemetry"),
            Self::ChallengeMode => rule!("manifest.section.challenge-mode"),
            Self::Prelude => rule!("manifest.section.prelude"),
            Self::Html => rule!("manifest.section.html"),
            Self::NewChallenge | Self::NewSecret | Self::End => rule!("manifest.condition.prefix"),
        }
    }

    /// Its name in a message.
    pub fn name(self) -> &'static str {
        self.names().0
    }

    /// Its name in the decoded JSON.
    pub fn key(self) -> &'static str {
        self.names().1
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Version => ("version", "version"),
            Self::SessionId => ("session id", "session_id"),
            Self::OutputType => ("output type", "output_type"),
            Self::SectionId => ("section id", "id"),
            Self::SystemType => ("system type", "system_type"),
            Self::Telemetry => ("telemetry flag", "telemetry"),
            Self::ChallengeMode => ("challenge mode", "challenge_mode"),
            Self::Prelude => ("prelude", "prelude"),
            Self::Html => ("html file name", "html"),
            Self::NewChallenge => ("new-challenge condition", "new_challenge"),
            Self::NewSecret => ("new-secret condition", "new_secret"),
            Self::End => ("end condition", "end"),
        }
    }
}

/// A field of the header, or of the section at an index.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub section: Option<usize>,
    pub field: Field,
}

impl Place {
    pub fn pointer(self) -> String {
        match self.section {
            Some(index) => format!("/sections/{index}/{}", self.field.key()),
            None => format!("/{}", self.field.key()),
        }
    }
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The value of plain decimal digits, if it fits. `str::parse` alone would take a sign.
pub fn number<T: std::str::FromStr>(text: &str) -> Option<T> {
    is_digits(text).then(|| text.parse().ok())?
}

/// Joins words as a sentence does: `a, b or c`.
pub fn list(words: &[impl AsRef<str>], conjunction: &str) -> String {
    let words: Vec<&str> = words.iter().map(AsRef::as_ref).collect();
    match words.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => words.concat(),
    }
}
