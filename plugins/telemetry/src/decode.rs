//! Writes a file as JSON, a record at a time.

use std::io::{self, Read, Write};

use conform_sdk::{Error, Finding, Result};
use serde::Serialize;

use crate::model::{self, Body, ClickKind, Controller, Digit, Form, FormField, Move};
use crate::payload::{Parameters, Shape, is_paired};
use crate::profile::Profile;
use crate::read::{self, Buffer, Event, Stream, Visitor};
use crate::wire::{Click, Header, Stamp, Words, click, event};

/// Fails at the first part of the file that cannot be located.
pub fn decode(mut input: impl Read, profile: Profile, json: &mut dyn Write) -> Result<()> {
    let mut writer =
        Writer { json, outcome: Ok(()), is_first: true, payloads: PayloadDecoder::new(profile) };
    let read = read::read(Stream::new(&mut input), &mut writer);
    writer.close();
    writer.outcome.and(read.map_err(Error::from))
}

/// Each level of the file is an object that ends in an array.
struct Writer<'a> {
    json: &'a mut dyn Write,
    outcome: Result<()>,
    /// Whether the innermost array is still empty.
    is_first: bool,
    payloads: PayloadDecoder,
}

impl Visitor for Writer<'_> {
    fn file(&mut self, header: Header) {
        self.open_header(header, "session_id", "sections");
    }

    fn section(&mut self, _: u64, _: u32, header: Header) {
        self.payloads = PayloadDecoder::new(self.payloads.profile);
        self.open_header(header, "id", "registers");
    }

    fn registers(&mut self, registers: Words<'_>) {
        registers.iter().for_each(|register| self.item(&register));
    }

    fn buffer_count(&mut self, _: u64, _: u32) {
        self.write(|json| json.write_all(br#"],"buffers":["#));
        self.is_first = true;
    }

    fn buffer(&mut self, buffer: Buffer) {
        self.open("", buffer.kind.member());
    }

    fn moves(&mut self, moves: &[[u8; Stamp::SIZE]]) {
        moves.iter().for_each(|record| self.item(&Move::from(Stamp::read(record))));
    }

    fn clicks(&mut self, clicks: &[[u8; Click::SIZE]]) {
        for Click { stamp, kind, data } in clicks.iter().map(Click::read) {
            let kind = match kind {
                click::ERROR => ClickKind::Error,
                click::DIGIT => ClickKind::Digit,
                click::OTHER => ClickKind::Other,
                code => ClickKind::Unknown(code),
            };
            self.item(&model::Click { at: stamp.into(), kind, data });
        }
    }

    fn event(&mut self, event: &Event<'_>) {
        let raw = || Body::Raw { code: event.header.kind, words: event.payload.iter().collect() };
        let body = self.payloads.decode(event).unwrap_or_else(raw);
        self.item(&model::Event { at: event.header.stamp.into(), body });
    }

    fn end_buffer(&mut self) {
        self.close();
    }

    fn end_section(&mut self) {
        self.close();
    }

    fn gap(&mut self, Finding { offset, message, .. }: Finding) {
        if self.outcome.is_ok() {
            self.outcome =
                Err(Error::invalid(format!("at byte {}: {message}", offset.unwrap_or(0))));
        }
    }
}

impl Writer<'_> {
    fn open_header(&mut self, header: Header, id_name: &str, array: &str) {
        let Header { version, reserved, id, .. } = header;
        self.open(
            &format!(r#""version":{version},"reserved":{reserved},"{id_name}":{id},"#),
            array,
        );
    }

    fn open(&mut self, members: &str, array: &str) {
        self.separate();
        self.write(|json| write!(json, r#"{{{members}"{array}":["#));
        self.is_first = true;
    }

    fn item(&mut self, item: &impl Serialize) {
        self.separate();
        self.write(|json| Ok(serde_json::to_writer(json, item)?));
    }

    fn close(&mut self) {
        self.write(|json| json.write_all(b"]}"));
        self.is_first = false;
    }

    fn separate(&mut self) {
        if !std::mem::take(&mut self.is_first) {
            self.write(|json| json.write_all(b","));
        }
    }

    fn write(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
        if self.outcome.is_ok() {
            self.outcome = write(self.json).map_err(Error::from);
        }
    }
}

/// Decodes the payloads of one section's events.
struct PayloadDecoder {
    profile: Profile,
    /// The shape of the latest CTLRESET, or with none, of the latest challenge.
    shape: Option<Shape>,
    has_controller: bool,
}

impl PayloadDecoder {
    fn new(profile: Profile) -> Self {
        Self { profile, shape: None, has_controller: false }
    }

    /// `None` if the event does not fit its type.
    fn decode(&mut self, event: &Event<'_>) -> Option<Body> {
        let words = event.payload;
        Some(match event.header.kind {
            _ if !event.header.is_valid() => return None,
            event::ERROR => Body::Error {},
            event::NEW_SECRET => self.secret(words)?,
            event::NEW_CHALLENGE => self.challenge(words)?,
            event::SUBMIT => Body::Submit {
                correct: words.get(0).filter(|flag| *flag <= 1)? == 1,
                positions: words.iter().skip(1).collect(),
            },
            event::RESPONSE_CLEAR => Body::ResponseClear {},
            event::ACTIVATION => Body::Activation {},
            event::DEACTIVATION => Body::Deactivation {},
            event::ACTIVATION_CHANGE => Body::ActivationChange {},
            event::OTHER_DATA => Body::OtherData(form(words)?),
            event::TIME_SYNC => {
                Body::TimeSync { clock: u32::from(words.get(0)?) | u32::from(words.get(1)?) << 16 }
            }
            event::CONTROLLER_RESET => Body::ControllerReset(self.controller(words)?.into()),
            _ => return None,
        })
    }

    fn secret(&self, words: Words<'_>) -> Option<Body> {
        let mut codes = words.iter();
        let flag = if self.profile == Profile::Deployed { Some(codes.next()?) } else { None };
        let val_size = self.shape.map(|shape| shape.values as u16);
        let digit = |code| match val_size {
            Some(size) => Digit::Split { key: code / size, value: code % size },
            None => Digit::Code(code),
        };
        Some(Body::NewSecret { flag, val_size, digits: codes.map(digit).collect() })
    }

    fn challenge(&mut self, words: Words<'_>) -> Option<Body> {
        if !self.has_controller {
            self.shape = Some(Shape::of_challenge(words)?);
        }
        let keys =
            self.shape.map(|shape| shape.keys).filter(|keys| words.len().is_multiple_of(*keys))?;
        let values: Vec<_> = words.iter().collect();
        Some(Body::NewChallenge { grid: values.chunks(keys).map(Vec::from).collect() })
    }

    fn controller(&mut self, words: Words<'_>) -> Option<Controller> {
        let parameters =
            Parameters::split(words).ok().filter(|it| it.first_non_ascii().is_none())?;
        let shape = parameters.shape;
        self.shape = (shape.codes() > 0).then_some(shape);
        self.has_controller = self.shape.is_some();
        Some(Controller::new(
            [words.get(0)?, words.get(1)?],
            [parameters.ui_type.text(), parameters.challenge_mode.text()],
            parameters.numbers.iter().collect::<Vec<_>>().try_into().ok()?,
        ))
    }
}

fn form(words: Words<'_>) -> Option<Form> {
    let bytes: Option<_> = words.iter().map(|word| u8::try_from(word).ok()).collect();
    let text = String::from_utf8(bytes?).ok()?;
    if !is_paired(&text) {
        return Some(Form::Text(text));
    }
    let mut lines = text.split_terminator('\n').map(String::from);
    let field = || Some(FormField { name: lines.next()?, value: lines.next()? });
    Some(Form::Fields(std::iter::from_fn(field).collect()))
}
