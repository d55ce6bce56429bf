//! Compares a file with the manifest of the study that produced it.

use std::collections::HashMap;

use conform_sdk::text::quote;
use conform_sdk::{Args, Error, Result, rule};
use serde::Deserialize;

use super::controller::{challenge_mode_part, ui_type_part};
use super::report::{Part, Report};
use crate::field::{Field, counted};
use crate::payload::Parameters;
use crate::read::Event;
use crate::wire::{Header, IDENTITY_MODE, RANDOM_MODE};

pub const MANIFEST_OPTION: &str = "manifest";
/// The system type of a form or a plain page, which has no controller.
const FORM: &str = "other";

/// The sections that the manifest expects, and how many of them the file has reached.
pub struct Study {
    session_id: u16,
    saves_nothing: bool,
    /// The sections that have telemetry on.
    planned: Vec<Planned>,
    /// The index in `planned` of the last section with each id.
    last_with_id: HashMap<u16, usize>,
    next: usize,
    /// The number of extra sections (missing ones, if negative) that have not been located yet.
    surplus: i64,
    current: Option<Current>,
}

#[derive(Deserialize)]
struct Manifest {
    session_id: u16,
    output_type: String,
    sections: Vec<Planned>,
}

/// A section of the manifest. One in the spec's flat layout has no id or system type.
#[derive(Deserialize)]
struct Planned {
    id: Option<u16>,
    system_type: Option<String>,
    telemetry: String,
    challenge_mode: String,
}

/// The section being read, once matched with the manifest.
struct Current {
    planned: usize,
    id_field: Field,
    has_controller: bool,
}

impl Study {
    pub fn from_args(args: &Args) -> Result<Option<Self>> {
        let Some(value) = args.get(MANIFEST_OPTION) else { return Ok(None) };
        let Manifest { session_id, output_type, sections: mut planned } =
            Manifest::deserialize(value)
                .map_err(|error| Error::refused(format!("the manifest cannot be used: {error}")))?;
        planned.retain(|section| section.telemetry == "on");
        let ids = planned.iter().enumerate().filter_map(|(at, section)| Some((section.id?, at)));
        Ok(Some(Self {
            session_id,
            saves_nothing: output_type == "none",
            last_with_id: ids.collect(),
            planned,
            next: 0,
            surplus: 0,
            current: None,
        }))
    }

    pub fn file(&mut self, header: Header, report: &Report<'_>) {
        let Header { id, count, .. } = header;
        if id != self.session_id {
            let message =
                format!("the session id is {id}, but the manifest's is {}", self.session_id);
            let field = Field::new(Header::ID_AT, 2, "session id");
            report.at(|| "/session_id".into(), field, rule!("telemetry.study.session-id"), message);
        }
        if self.saves_nothing {
            let message = "the manifest's output type is `none`, so its study saves no file";
            let field = Field::new(0, Header::SIZE as u64, "file header");
            report.findings.add(field.breaks(rule!("telemetry.study.output"), message));
        }
        self.surplus = i64::from(count) - self.planned.len() as i64;
        if self.surplus != 0 {
            let (found, expected) = (counted(count, "section"), self.planned.len());
            let message =
                format!("the file has {found}, but the manifest has {expected} with telemetry on");
            let (rule, field) = (rule!("telemetry.study.section-count"), Field::SECTION_COUNT);
            report.at(|| "/sections".into(), field, rule, message);
        }
    }

    pub fn section(&mut self, offset: u64, id: u16, report: &Report<'_>) {
        self.current = None;
        let Some(planned) = self.planned.get(self.next) else { return };
        let id_field = Field::new(offset + Header::ID_AT, 2, "section id");
        if let Some(expected) = planned.id.filter(|expected| *expected != id) {
            let message =
                format!("the section id is {id}, but the manifest records section {expected} next");
            report.in_section("/id", id_field, rule!("telemetry.study.section-id"), message);
            if !self.realign(id) {
                return;
            }
        }
        self.current = Some(Current { planned: self.next, id_field, has_controller: false });
        self.next += 1;
    }

    /// Steps past a missing, extra or misnumbered section, so that those after it still match.
    /// Returns whether the section with this `id` is now the next.
    fn realign(&mut self, id: u16) -> bool {
        let comes_later = self.last_with_id.get(&id).is_some_and(|last| *last > self.next);
        if self.surplus < 0 && comes_later {
            let skipped =
                self.planned[self.next..].iter().take_while(|at| at.id != Some(id)).count();
            self.next += skipped;
            self.surplus += skipped as i64;
            return true;
        }
        if self.surplus > 0 {
            self.surplus -= 1;
        } else {
            self.next += 1;
        }
        false
    }

    /// Takes a CTLRESET, with its parameters unless they are faulty.
    pub fn controller(
        &mut self,
        event: &Event<'_>,
        parameters: Option<&Parameters<'_>>,
        report: &Report<'_>,
    ) {
        let Some(current) = &mut self.current else { return };
        current.has_controller = true;
        let planned = &self.planned[current.planned];
        let system_type = planned.system_type.as_deref();
        if system_type == Some(FORM) {
            let message =
                "the section has a CTLRESET, but its system type in the manifest is `other`";
            let rule = rule!("telemetry.study.system-type");
            return report.in_event(event, Part::Type, rule, message);
        }
        let Some(parameters) = parameters else { return };
        if let Some(expected) = system_type.filter(|expected| !parameters.ui_type.equals(expected))
        {
            let (found, expected) = (quote(&parameters.ui_type.text()), quote(expected));
            let message =
                format!("uiType is {found}, but the manifest's system type is {expected}");
            let part = ui_type_part(parameters);
            report.in_event(event, part, rule!("telemetry.study.system-type"), message);
        }
        let expected = if planned.challenge_mode == "static" { IDENTITY_MODE } else { RANDOM_MODE };
        if !parameters.challenge_mode.equals(expected) {
            let message = format!(
                "challengeMode is {}, but the manifest's {} gives `{expected}`",
                quote(&parameters.challenge_mode.text()),
                quote(&planned.challenge_mode),
            );
            let part = challenge_mode_part(parameters);
            report.in_event(event, part, rule!("telemetry.study.challenge-mode"), message);
        }
    }

    pub fn end_section(&self, report: &Report<'_>) {
        if let Some(Current { planned, id_field, has_controller: false }) = self.current
            && let Some(system_type) = &self.planned[planned].system_type
            && system_type != FORM
        {
            let system_type = quote(system_type);
            let message = format!(
                "the section has no CTLRESET, but its system type in the manifest is {system_type}"
            );
            report.in_section("", id_field, rule!("telemetry.study.system-type"), message);
        }
    }
}
