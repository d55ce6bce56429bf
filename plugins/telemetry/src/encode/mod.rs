//! Writes a [`Document`] as bytes. It checks no rules, and refuses only a value that would not
//! read back the same.

mod stream;

use conform_sdk::Error;

pub use self::stream::stream;
use crate::model::{
    Body, Buffer, Click, ClickKind, Controller, Digit, Document, Event, Form, Move, Section,
};
use crate::wire::{BufferKind, NEWLINE, click, event};

/// A file's bytes, and where its parts lie.
#[derive(Default)]
pub struct Encoded {
    pub bytes: Vec<u8>,
    /// The offset of each section.
    pub sections: Vec<usize>,
    /// The offset and kind of each buffer.
    pub buffers: Vec<(usize, BufferKind)>,
}

pub fn encode(document: &Document) -> Result<Encoded, Error> {
    let mut file = Encoded::default();
    file.push(&[document.version, document.reserved, document.session_id]);
    file.push_count(document.sections.len())
        .map_err(|why| Error::invalid(format!("at /sections{why}")))?;
    for (index, section) in document.sections.iter().enumerate() {
        file.section(section)
            .map_err(|why| Error::invalid(format!("at /sections/{index}{why}")))?;
    }
    Ok(file)
}

/// The rest of a JSON Pointer, then a colon and what is wrong there.
type Problem = String;

impl Encoded {
    fn section(&mut self, section: &Section) -> Result<(), Problem> {
        self.sections.push(self.bytes.len());
        self.push(&[section.version, section.reserved, section.id]);
        self.push_count(section.registers.len())?;
        self.push(&section.registers);
        self.push_count(section.buffers.len())?;
        for (index, buffer) in section.buffers.iter().enumerate() {
            self.buffer(buffer).map_err(|why| format!("/buffers/{index}{why}"))?;
        }
        Ok(())
    }

    fn buffer(&mut self, buffer: &Buffer) -> Result<(), Problem> {
        let mut words = Vec::new();
        let kind = match buffer {
            Buffer::Moves(moves) => {
                words.extend(moves.iter().flat_map(|at| at.words()));
                BufferKind::Moves
            }
            Buffer::Clicks(clicks) => {
                words.extend(clicks.iter().flat_map(Click::words));
                BufferKind::Clicks
            }
            Buffer::Events(events) => {
                for (index, event) in events.iter().enumerate() {
                    words.extend(event.words().map_err(|why| format!("/events/{index}{why}"))?);
                }
                BufferKind::Events
            }
        };
        self.buffers.push((self.bytes.len(), kind));
        self.push(&[kind as u16]);
        self.push_count(words.len())?;
        self.push(&words);
        Ok(())
    }

    fn push_count(&mut self, count: usize) -> Result<(), Problem> {
        self.push(&count_words(count as u64)?);
        Ok(())
    }

    fn push(&mut self, words: &[u16]) {
        words.iter().for_each(|word| self.bytes.extend_from_slice(&word.to_le_bytes()));
    }
}

impl Move {
    fn words(self) -> [u16; 4] {
        let [low, high] = halves(self.time);
        [low, high, self.x, self.y]
    }
}

impl Click {
    fn words(&self) -> [u16; 6] {
        let [low, high, x, y] = self.at.words();
        [low, high, x, y, self.kind.code(), self.data]
    }
}

impl Event {
    fn words(&self) -> Result<Vec<u16>, Problem> {
        let payload = self.body.payload()?;
        Ok([&self.at.words()[..], &[self.body.code(), payload.len() as u16], &payload].concat())
    }
}

impl ClickKind {
    fn code(self) -> u16 {
        match self {
            Self::Error => click::ERROR,
            Self::Digit => click::DIGIT,
            Self::Other => click::OTHER,
            Self::Unknown(code) => code,
        }
    }
}

impl Body {
    /// The event's type.
    pub fn code(&self) -> u16 {
        match self {
            Self::Error {} => event::ERROR,
            Self::NewSecret { .. } => event::NEW_SECRET,
            Self::NewChallenge { .. } => event::NEW_CHALLENGE,
            Self::Submit { .. } => event::SUBMIT,
            Self::ResponseClear {} => event::RESPONSE_CLEAR,
            Self::Activation {} => event::ACTIVATION,
            Self::Deactivation {} => event::DEACTIVATION,
            Self::ActivationChange {} => event::ACTIVATION_CHANGE,
            Self::OtherData(_) => event::OTHER_DATA,
            Self::TimeSync { .. } => event::TIME_SYNC,
            Self::ControllerReset(_) => event::CONTROLLER_RESET,
            Self::Raw { code, .. } => *code,
        }
    }

    /// The event's payload, which its 16-bit length can count.
    pub fn payload(&self) -> Result<Vec<u16>, Problem> {
        let words = match self {
            Self::NewSecret { flag, val_size, digits } => {
                let code = |(index, digit): (usize, &Digit)| {
                    digit.code(*val_size).map_err(|why| format!("/digits/{index}: {why}"))
                };
                flag.map(Ok)
                    .into_iter()
                    .chain(digits.iter().enumerate().map(code))
                    .collect::<Result<_, _>>()?
            }
            Self::NewChallenge { grid } => grid_words(grid)?,
            Self::Submit { correct, positions } => {
                [&[u16::from(*correct)], &positions[..]].concat()
            }
            Self::OtherData(form) => form.text()?.bytes().map(u16::from).collect(),
            Self::TimeSync { clock } => halves(*clock).into(),
            Self::ControllerReset(controller) => controller.words()?,
            Self::Raw { words, .. } => words.clone(),
            _ => Vec::new(),
        };
        match u16::try_from(words.len()) {
            Ok(_) => Ok(words),
            Err(_) => Err(format!(": the payload is {} words, and 65535 fit", words.len())),
        }
    }
}

impl Digit {
    fn code(self, val_size: Option<u16>) -> Result<u16, &'static str> {
        match (self, val_size) {
            (Self::Code(code), _) => Ok(code),
            (Self::Split { .. }, None) => Err("a key and a value need the event's `val_size`"),
            (Self::Split { value, .. }, Some(size)) if value >= size => {
                Err("the value must be less than `val_size`")
            }
            (Self::Split { key, value }, Some(size)) => key
                .checked_mul(size)
                .and_then(|first| first.checked_add(value))
                .ok_or("key x val_size + value passes 65535"),
        }
    }
}

fn grid_words(grid: &[Vec<u16>]) -> Result<Vec<u16>, Problem> {
    match grid.iter().position(|row| row.len() != grid[0].len()) {
        Some(row) => Err(format!("/grid/{row}: every position needs a value for each key")),
        None => Ok(grid.concat()),
    }
}

impl Form {
    fn text(&self) -> Result<String, Problem> {
        let fields = match self {
            Self::Text(text) => return Ok(text.clone()),
            Self::Fields(fields) => fields,
        };
        match fields
            .iter()
            .position(|field| field.name.contains('\n') || field.value.contains('\n'))
        {
            Some(index) => {
                Err(format!("/fields/{index}: a newline cannot be escaped; give `text`"))
            }
            None => Ok(fields
                .iter()
                .map(|field| format!("{}\n{}\n", field.name, field.value))
                .collect()),
        }
    }
}

impl Controller {
    fn words(&self) -> Result<Vec<u16>, Problem> {
        let mut words = vec![self.key_size, self.val_size];
        for (name, text) in [("ui_type", &self.ui_type), ("challenge_mode", &self.challenge_mode)] {
            if !text.is_ascii() || text.contains('\n') {
                return Err(format!("/{name}: it must be ASCII, without a newline"));
            }
            words.extend(text.bytes().map(u16::from).chain([NEWLINE]));
        }
        words.extend(self.numbers());
        Ok(words)
    }
}

fn count_words(count: u64) -> Result<[u16; 2], Problem> {
    u32::try_from(count).map(halves).map_err(|_| format!(": {count} items pass a 32-bit count"))
}

/// The low word, then the high word.
fn halves(number: u32) -> [u16; 2] {
    [number as u16, (number >> 16) as u16]
}
