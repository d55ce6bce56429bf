//! A file as JSON: what the decoder writes, the encoder reads and the generator builds.
//!
//! It can hold faulty records, so any file whose records can be located has a value. Its lists
//! are type parameters, so that the encoder can read a file without holding them.

use serde::{Deserialize, Serialize};

use crate::payload::CONTROLLER_NUMBERS;
use crate::wire::{Stamp, VERSION};

#[derive(Clone, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Document<Sections = Vec<Section>> {
    #[serde(default = "version")]
    pub version: u16,
    #[serde(default)]
    pub reserved: u16,
    pub session_id: u16,
    pub sections: Sections,
}

#[derive(Clone, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Section<Registers = Vec<u16>, Buffers = Vec<Buffer>> {
    #[serde(default = "version")]
    pub version: u16,
    #[serde(default)]
    pub reserved: u16,
    pub id: u16,
    pub registers: Registers,
    pub buffers: Buffers,
}

fn version() -> u16 {
    VERSION
}

#[derive(Clone, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Buffer<Moves = Vec<Move>, Clicks = Vec<Click>, Events = Vec<Event>> {
    Moves(Moves),
    Clicks(Clicks),
    Events(Events),
}

/// A mouse move, and the time and place of any other record.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Move {
    pub time: u32,
    #[serde(default)]
    pub x: u16,
    #[serde(default)]
    pub y: u16,
}

impl From<Stamp> for Move {
    fn from(Stamp { time, x, y }: Stamp) -> Self {
        Self { time, x, y }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Click {
    #[serde(flatten)]
    pub at: Move,
    #[serde(rename = "type")]
    pub kind: ClickKind,
    #[serde(default)]
    pub data: u16,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", expecting = "`digit`, `other`, `error` or a type's number")]
pub enum ClickKind {
    Error,
    Digit,
    Other,
    #[serde(untagged)]
    Unknown(u16),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Event {
    #[serde(flatten)]
    pub at: Move,
    #[serde(flatten)]
    pub body: Body,
}

/// An event's type and payload. Empty variants have braces so that a stray member is refused.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Body {
    Error {},
    NewSecret {
        /// Absent under the `spec` profile.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        flag: Option<u16>,
        /// The divisor that splits a code into key and value, if the file has given it.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        val_size: Option<u16>,
        digits: Vec<Digit>,
    },
    NewChallenge {
        /// A row for each position, with a value for each key.
        grid: Vec<Vec<u16>>,
    },
    Submit {
        correct: bool,
        positions: Vec<u16>,
    },
    ResponseClear {},
    Activation {},
    Deactivation {},
    ActivationChange {},
    OtherData(Form),
    TimeSync {
        clock: u32,
    },
    ControllerReset(Box<Controller>),
    /// An event of unknown type, or with a payload that its type cannot have.
    Raw {
        code: u16,
        words: Vec<u16>,
    },
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(untagged, deny_unknown_fields, expecting = "a digit is a code, or a `key` and a `value`")]
pub enum Digit {
    Code(u16),
    Split { key: u16, value: u16 },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    Fields(Vec<FormField>),
    /// Text whose lines do not pair up, as when a value holds a newline (erratum T10).
    Text(String),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FormField {
    pub name: String,
    pub value: String,
}

/// Defines [`Controller`] with its numbers in the order of the file.
macro_rules! controller {
    ($($number:ident)*) => {
        #[derive(Clone, PartialEq, Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct Controller {
            pub key_size: u16,
            pub val_size: u16,
            pub ui_type: String,
            pub challenge_mode: String,
            $(pub $number: u16,)*
        }

        impl Controller {
            pub fn new(
                [key_size, val_size]: [u16; 2],
                [ui_type, challenge_mode]: [String; 2],
                [$($number),*]: [u16; CONTROLLER_NUMBERS],
            ) -> Self {
                Self { key_size, val_size, ui_type, challenge_mode, $($number),* }
            }

            pub fn numbers(&self) -> [u16; CONTROLLER_NUMBERS] {
                [$(self.$number),*]
            }
        }
    };
}

controller! {
    challenge_challenge_dim_x challenge_challenge_dim_y
    challenge_challenge_res_x challenge_challenge_res_y
    challenge_response_dim_x challenge_response_dim_y
    challenge_response_res_x challenge_response_res_y
    secret_challenge_dim_x secret_challenge_dim_y
    secret_challenge_res_x secret_challenge_res_y
    secret_response_dim_x secret_response_dim_y
    secret_response_res_x secret_response_res_y
    secret_size_min secret_size_max
}
