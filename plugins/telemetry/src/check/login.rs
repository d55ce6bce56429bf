//! Secrets, challenges and submissions, and the verdict that the three give together.
//!
//! A check is skipped when its inputs are unknown (erratum T19). A faulty secret or challenge
//! counts as unknown, so that it is reported once and not again at each submission.

use conform_sdk::rule;

use super::challenge::{self, Challenge};
use super::controller::Controller;
use super::registers::Tally;
use super::report::{Part, Report};
use crate::field::counted;
use crate::payload::Shape;
use crate::profile::Profile;
use crate::read::Event;
use crate::wire::{Words, event};

/// How many positions of a response a message lists.
const LISTED: usize = 12;

/// The state of the authentication system, as far as the events show it.
#[derive(Default)]
pub struct Login {
    system: System,
    secret: Secret,
    challenge: Challenge,
}

#[derive(Default)]
struct System {
    controller: Option<Controller>,
    /// The controller's shape, or else that of the latest valid challenge.
    shape: Option<Shape>,
    /// The positions that a response may choose from.
    positions: usize,
    /// The largest number of codes of any shape in the section.
    most_codes: Option<usize>,
    tally: Tally,
    has_faulty_submission: bool,
}

#[derive(Default)]
struct Secret {
    codes: Vec<u16>,
    is_known: bool,
    /// Where its event lies, since the codes may have to wait for a challenge to be checked.
    offset: u64,
    index: u64,
    /// The payload word of its first code.
    first_code: usize,
}

impl Login {
    pub fn reset(&mut self) {
        self.system = System::default();
        self.forget();
    }

    pub fn forget(&mut self) {
        self.secret.is_known = false;
        self.challenge.forget();
    }

    /// An event of unknown type may be a secret or a challenge whose type was damaged.
    pub fn forget_if_same_size(&mut self, event: &Event<'_>) {
        let words = event.payload.len();
        self.secret.is_known &= words != self.secret.first_code + self.secret.codes.len();
        if self.system.shape.is_some_and(|shape| shape.codes() == words) {
            self.challenge.forget();
        }
    }

    /// A CTLRESET starts a new system. `None` if its parameters are faulty.
    pub fn configure(&mut self, controller: Option<Controller>) {
        self.forget();
        (self.system.controller, self.system.shape) = (controller, None);
        if let Some(controller) = controller {
            self.system.adopt(controller.shape);
        }
    }

    /// The registers that the submissions give. `None` for a form, which logs no SUBMIT.
    pub fn replay(&self) -> Option<Tally> {
        let System { controller, has_faulty_submission, tally, .. } = self.system;
        (controller.is_some() && !has_faulty_submission).then_some(tally)
    }

    pub fn most_codes(&self) -> Option<usize> {
        self.system.most_codes
    }

    /// Takes a NEWSECRET, a NEWCHALLENGE or a SUBMIT.
    pub fn check(&mut self, event: &Event<'_>, report: &Report<'_>) {
        match event.header.kind {
            event::NEW_SECRET => self.secret(event, report),
            event::NEW_CHALLENGE => self.challenge(event, report),
            _ => self.submit(event, report),
        }
    }

    fn secret(&mut self, event: &Event<'_>, report: &Report<'_>) {
        self.secret.is_known = false;
        let Some(first_code) = self.first_code(event, report) else { return };
        let codes = event.payload.split(first_code).1;
        if let Some(Controller { fewest_digits, most_digits, .. }) = self.system.controller
            && !(fewest_digits..=most_digits).contains(&codes.len())
        {
            let found = counted(codes.len(), "digit");
            let message =
                format_args!("the secret has {found}, expected {fewest_digits} to {most_digits}");
            report.in_event(event, Part::Length, rule!("telemetry.secret.length"), message);
        }
        let secret = &mut self.secret;
        secret.codes.clear();
        secret.codes.extend(codes.iter());
        (secret.is_known, secret.offset, secret.first_code) = (true, event.offset, first_code);
        secret.index = event.index;
        if let Some(shape) = self.system.shape {
            secret.check_codes(shape, report);
        }
    }

    /// The payload word at which a secret's codes start. Only `deployed` has a flag (erratum T6).
    fn first_code(&self, event: &Event<'_>, report: &Report<'_>) -> Option<usize> {
        if report.profile == Profile::Deployed {
            return flag(event, rule!("telemetry.secret.flag"), report).map(|_| 1);
        }
        let is_one_over =
            |controller: Controller| event.payload.len() == controller.most_digits + 1;
        let has_flag =
            event.payload.get(0) == Some(1) && self.system.controller.is_some_and(is_one_over);
        if has_flag {
            let message = "a flag word of 1 precedes the secret, expected its digits alone";
            let part = Part::Word(0, "flag");
            report.in_event(event, part, rule!("telemetry.secret.digits-only"), message);
        }
        Some(usize::from(has_flag))
    }

    fn challenge(&mut self, event: &Event<'_>, report: &Report<'_>) {
        let Some(controller) = self.system.controller else {
            return self.standalone_challenge(event, report);
        };
        self.challenge.learn(event, controller.shape, report);
        if controller.is_identity {
            self.challenge.check_identity(event, controller.shape, report);
        }
        self.system.positions = controller.shape.values;
        if !self.challenge.is_known() {
            self.system.allow_positions(event.payload.len() / controller.shape.keys);
        }
    }

    /// With no CTLRESET, the shape is inferred from the challenge.
    fn standalone_challenge(&mut self, event: &Event<'_>, report: &Report<'_>) {
        let earlier = self.system.shape;
        if earlier.is_some_and(|shape| self.challenge.try_learn(event.payload, shape)) {
            return;
        }
        let same_size = earlier.filter(|shape| shape.codes() == event.payload.len());
        let Some(shape) = Shape::of_challenge(event.payload).or(same_size) else {
            self.challenge.forget();
            return challenge::report_unknown_shape(event, report);
        };
        self.challenge.learn(event, shape, report);
        if !self.challenge.is_known() {
            return;
        }
        self.system.adopt(shape);
        match earlier {
            None => self.secret.check_codes(shape, report),
            Some(_) => self.secret.is_known = false,
        }
    }

    fn submit(&mut self, event: &Event<'_>, report: &Report<'_>) {
        match self.checked_verdict(event, report) {
            Some(is_correct) => self.system.tally.submit(is_correct),
            None => self.system.has_faulty_submission = true,
        }
    }

    /// The verdict of a SUBMIT, unless it is faulty.
    fn checked_verdict(&self, event: &Event<'_>, report: &Report<'_>) -> Option<bool> {
        let is_correct = flag(event, rule!("telemetry.submit.flag"), report)?;
        let response = event.payload.split(1).1;
        if let Some(Controller { most_digits, .. }) = self.system.controller
            && response.len() > most_digits
        {
            let found = counted(response.len(), "position");
            let message = format_args!("the response has {found}, expected at most {most_digits}");
            report.in_event(event, Part::Length, rule!("telemetry.submit.length"), message);
        }
        let positions = self.system.positions;
        let mut chosen = (1..).zip(response.iter().map(usize::from));
        if self.system.shape.is_some()
            && let Some((at, position)) = chosen.find(|(_, position)| *position >= positions)
        {
            let message = format_args!(
                "the response chooses position {position}, expected 0 to {}",
                positions - 1
            );
            let part = Part::Word(at, "position");
            report.in_event(event, part, rule!("telemetry.submit.position"), message);
            return None;
        }
        if self.is_right(response).is_some_and(|is_right| is_right != is_correct) {
            self.report_verdict(event, is_correct, report);
            return None;
        }
        Some(is_correct)
    }

    /// Whether `response` answers the secret, if the secret and the challenge are known.
    fn is_right(&self, response: Words<'_>) -> Option<bool> {
        match self.secret.codes.len() {
            _ if !self.secret.is_known || !self.challenge.is_known() => None,
            0 => Some(false),
            digits => Some(digits == response.len() && response.iter().eq(self.answer())),
        }
    }

    fn answer(&self) -> impl Iterator<Item = u16> {
        self.secret.codes.iter().filter_map(|code| self.challenge.answer(*code))
    }

    #[cold]
    fn report_verdict(&self, event: &Event<'_>, is_correct: bool, report: &Report<'_>) {
        let response = list(event.payload.split(1).1.iter());
        let message = if !is_correct {
            format!("the response {response} is marked wrong, but it answers the secret")
        } else if self.secret.codes.is_empty() {
            format!(
                "the response {response} is marked correct, but nothing answers an empty secret"
            )
        } else {
            let answer = list(self.answer());
            format!(
                "the response {response} is marked correct, but the secret and challenge give {answer}"
            )
        };
        let part = Part::Word(0, "verdict");
        report.in_event(event, part, rule!("telemetry.submit.verdict"), message);
    }
}

impl System {
    fn adopt(&mut self, shape: Shape) {
        (self.shape, self.positions) = (Some(shape), shape.values);
        self.most_codes = self.most_codes.max(Some(shape.codes()));
    }

    /// A challenge with too many positions has been reported; a response may choose them.
    fn allow_positions(&mut self, positions: usize) {
        self.positions = self.positions.max(positions);
    }
}

impl Secret {
    fn check_codes(&mut self, shape: Shape, report: &Report<'_>) {
        let codes = shape.codes();
        let mut digits = (self.first_code..).zip(&self.codes);
        if self.is_known
            && let Some((at, code)) = digits.find(|(_, code)| usize::from(**code) >= codes)
        {
            let message = format_args!(
                "the secret holds the code {code}, expected less than {codes} (keySize x valSize)"
            );
            let field = Part::Word(at, "secret code").of(self.offset);
            report.in_record(self.index, field, rule!("telemetry.secret.code"), message);
            self.is_known = false;
        }
    }
}

/// The first payload word, which must be 0 or 1.
#[inline]
fn flag(event: &Event<'_>, rule: &'static str, report: &Report<'_>) -> Option<bool> {
    let flag = event.payload.get(0).filter(|flag| *flag <= 1);
    if flag.is_none() {
        report_flag(event, rule, report);
    }
    flag.map(|flag| flag == 1)
}

#[cold]
fn report_flag(event: &Event<'_>, rule: &'static str, report: &Report<'_>) {
    let (part, message) = match event.payload.get(0) {
        Some(flag) => (Part::Word(0, "flag"), format!("the flag is {flag}, expected 0 or 1")),
        None => (Part::Length, "the payload is empty, expected a flag of 0 or 1 first".into()),
    };
    report.in_event(event, part, rule, message);
}

fn list(mut positions: impl Iterator<Item = u16>) -> String {
    let listed: Vec<_> = positions.by_ref().take(LISTED).map(|at| at.to_string()).collect();
    format!("[{}{}]", listed.join(", "), if positions.next().is_some() { ", ..." } else { "" })
}
