//! What conform and a library's process say to each other. Both ends are the same program, so this
//! is no stable format.
//!
//! A frame is a mark, two lengths, a message as JSON and a body of bytes. The frames share standard
//! output with anything that the library prints, which the mark then gives away.

use std::io::{self, Read};

use conform_sdk::abi::Method;
use conform_sdk::live::{Channel, Event, Wait};
use conform_sdk::{Detection, Error, Excerpt, Finding};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// The first argument of a library's process. The library's path and its entry point follow.
pub const HOST_FLAG: &str = "--internal-plugin-host";
const MARK: [u8; 4] = [0xC0, 0xFF, 0x0F, 0xC1];
const HEADER: usize = MARK.len() + 8;
/// Room for the largest option's file in base64.
const FRAME_LIMIT: usize = 1 << 30;

#[derive(Serialize, Deserialize)]
pub enum ToChild {
    /// The body is the start of the input.
    Detect {
        file_name: String,
    },
    /// The body is the request. If `is_small`, all of the input follows unasked.
    Call {
        method: usize,
        input_size: Option<u64>,
        is_small: bool,
        threads: usize,
        is_live: bool,
    },
    /// An empty body is the end.
    Input,
    /// The answer to a `Read` or a `Receive` that failed.
    Failed(String),
    Data(#[serde(with = "ChannelShape")] Channel),
    Closed,
    Exited,
    Silence,
}

#[derive(Serialize, Deserialize)]
pub enum ToParent {
    Read,
    Write,
    Finding(Box<FlatFinding>),
    Records(u64, Option<String>),
    Fact(String, String),
    Value,
    Send(#[serde(with = "ChannelShape")] Channel),
    Close(#[serde(with = "ChannelShape")] Channel),
    Receive(#[serde(with = "WaitShape")] Wait),
    /// Also the first message, once the library is loaded.
    Done(Ending),
}

#[derive(Serialize, Deserialize)]
pub enum Ending {
    Fine,
    Detected(#[serde(with = "DetectionShape")] Detection),
    Invalid(String),
    Refused(String),
    Unsupported,
    Panicked(String),
}

#[derive(Serialize, Deserialize)]
pub struct FlatFinding {
    texts: [String; 2],
    numbers: [Option<u64>; 4],
    names: [Option<String>; 3],
    excerpt: Option<(String, usize, usize)>,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Channel")]
enum ChannelShape {
    Socket,
    Terminal,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Wait")]
enum WaitShape {
    Fully,
    Briefly,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Detection")]
enum DetectionShape {
    No,
    Name,
    Content,
}

/// A call names its method by its place here.
pub const METHODS: [Method; 9] = [
    Method::Describe,
    Method::Resource,
    Method::Check,
    Method::Decode,
    Method::Encode,
    Method::Operate,
    Method::Generate,
    Method::Simplify,
    Method::Converse,
];

pub fn write(frames: &mut Vec<u8>, message: &impl Serialize, body: &[u8]) {
    let json = serde_json::to_vec(message).unwrap_or_default();
    frames.extend(MARK);
    for part in [&json[..], body] {
        frames.extend(u32::try_from(part.len()).unwrap_or(u32::MAX).to_le_bytes());
    }
    frames.extend(json);
    frames.extend(body);
}

/// What a stream has in place of a frame.
pub enum NoFrame {
    /// It starts with these bytes.
    Stray(Vec<u8>),
    Io(io::Error),
}

pub fn read<T: DeserializeOwned>(from: &mut impl Read) -> Result<(T, Vec<u8>), NoFrame> {
    let mut header = [0; HEADER];
    // One byte first, since a stray line may be shorter than a header.
    from.read_exact(&mut header[..1]).map_err(NoFrame::Io)?;
    if header[0] != MARK[0] {
        return Err(NoFrame::Stray(header[..1].into()));
    }
    from.read_exact(&mut header[1..]).map_err(NoFrame::Io)?;
    let length =
        |at: usize| u32::from_le_bytes([0, 1, 2, 3].map(|byte| header[at + byte])) as usize;
    let lengths = [length(MARK.len()), length(MARK.len() + 4)];
    if !header.starts_with(&MARK) || lengths.iter().any(|length| *length > FRAME_LIMIT) {
        return Err(NoFrame::Stray(header.into()));
    }
    let [mut json, mut body] = lengths.map(|length| vec![0; length]);
    from.read_exact(&mut json).and_then(|()| from.read_exact(&mut body)).map_err(NoFrame::Io)?;
    match serde_json::from_slice(&json) {
        Ok(message) => Ok((message, body)),
        Err(_) => Err(NoFrame::Stray(json)),
    }
}

impl ToChild {
    pub fn of_event(event: Event) -> (Self, Vec<u8>) {
        match event {
            Event::Data(channel, bytes) => (Self::Data(channel), bytes),
            Event::Closed => (Self::Closed, Vec::new()),
            Event::Exited => (Self::Exited, Vec::new()),
            Event::Silence => (Self::Silence, Vec::new()),
        }
    }

    pub fn into_event(self, body: Vec<u8>) -> Result<Event, Error> {
        match self {
            Self::Data(channel) => Ok(Event::Data(channel, body)),
            Self::Closed => Ok(Event::Closed),
            Self::Exited => Ok(Event::Exited),
            Self::Silence => Ok(Event::Silence),
            Self::Failed(reason) => Err(Error::Refused(reason)),
            _ => Err(Error::refused("conform sent no event")),
        }
    }
}

impl Ending {
    pub fn of(result: Result<Self, Error>) -> Self {
        match result {
            Ok(ending) => ending,
            Err(Error::Invalid(reason)) => Self::Invalid(reason),
            Err(Error::Unsupported) => Self::Unsupported,
            Err(Error::Panicked(reason)) => Self::Panicked(reason),
            Err(error) => Self::Refused(error.to_string()),
        }
    }

    /// A call that is no detection gives [`Detection::No`].
    pub fn into_result(self) -> Result<Detection, Error> {
        match self {
            Self::Fine => Ok(Detection::No),
            Self::Detected(detection) => Ok(detection),
            Self::Invalid(reason) => Err(Error::Invalid(reason)),
            Self::Refused(reason) => Err(Error::Refused(reason)),
            Self::Unsupported => Err(Error::Unsupported),
            Self::Panicked(reason) => Err(Error::Panicked(reason)),
        }
    }
}

impl From<Finding> for FlatFinding {
    fn from(it: Finding) -> Self {
        Self {
            texts: [it.rule.into(), it.message],
            numbers: [it.offset, it.length, it.line, it.column],
            names: [it.pointer, it.label, it.group],
            excerpt: it.excerpt.map(|Excerpt { text, mark }| (text, mark.start, mark.end)),
        }
    }
}

impl From<FlatFinding> for Finding {
    fn from(FlatFinding { texts: [rule, message], numbers, names, excerpt }: FlatFinding) -> Self {
        let mut it = Self::new(rule, message);
        [it.offset, it.length, it.line, it.column] = numbers;
        [it.pointer, it.label, it.group] = names;
        it.excerpt = excerpt.map(|(text, start, end)| Excerpt { text, mark: start..end });
        it
    }
}
