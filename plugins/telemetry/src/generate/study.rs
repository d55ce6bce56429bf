//! The manifest that goes with a generated file, and edits that make the two disagree.

use std::fmt;

use conform_sdk::generate::Dice;
use conform_sdk::rule;

use super::needs::Needs;
use super::numbers::other_than;
use crate::model::{Body, Buffer, Controller, Document, Section};
use crate::wire::IDENTITY_MODE;

const SYSTEM_TYPES: [&str; 3] = ["other", "grid", "grid-numeric"];

type Edit = fn(&mut Plan, &mut Dice<'_>);

pub const FAULTS: [(&str, Needs, Edit); 5] = [
    (rule!("telemetry.study.session-id"), Needs::NOTHING, |plan, dice| {
        plan.session_id = other_than(dice, plan.session_id);
    }),
    (rule!("telemetry.study.section-count"), Needs::NOTHING, |plan, dice| match dice.one_in(2) {
        true => plan.recorded.truncate(plan.recorded.len() - 1),
        false => plan.recorded.push(Planned::FORM),
    }),
    (rule!("telemetry.study.section-id"), Needs::NOTHING, |plan, dice| {
        let section = plan.any_section(dice, |_| true);
        section.id = other_than(dice, section.id);
    }),
    (rule!("telemetry.study.system-type"), Needs::NOTHING, |plan, dice| {
        let section = plan.any_section(dice, |_| true);
        section.system_type = (section.system_type + 1 + dice.below(2)) % SYSTEM_TYPES.len();
    }),
    (rule!("telemetry.study.challenge-mode"), Needs::GRID, |plan, dice| {
        plan.any_section(dice, |section| section.system_type != Planned::FORM.system_type)
            .is_static ^= true;
    }),
];

/// A manifest. Its `Display` is the file's text.
pub struct Plan {
    session_id: u16,
    recorded: Vec<Planned>,
    /// Where a section with telemetry off stands among the recorded ones, if it is in range.
    unrecorded_at: usize,
}

#[derive(Clone, Copy)]
struct Planned {
    id: u16,
    /// An index into [`SYSTEM_TYPES`].
    system_type: usize,
    is_static: bool,
}

impl Plan {
    pub fn of(document: &Document, dice: &mut Dice<'_>) -> Self {
        let recorded: Vec<_> = document.sections.iter().map(Planned::of).collect();
        let unrecorded_at =
            if dice.one_in(2) { dice.below(recorded.len() + 1) } else { usize::MAX };
        Self { session_id: document.session_id, recorded, unrecorded_at }
    }

    /// One of the sections that are `suitable`. The fault's [`Needs`] ensure that there is one.
    fn any_section(&mut self, dice: &mut Dice<'_>, suitable: fn(&Planned) -> bool) -> &mut Planned {
        let indices = (0..self.recorded.len()).filter(|at| suitable(&self.recorded[*at]));
        let at = dice.pick(&indices.collect::<Vec<_>>());
        &mut self.recorded[at]
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut sections: Vec<_> = self.recorded.iter().map(|section| (*section, "on")).collect();
        if self.unrecorded_at <= sections.len() {
            sections.insert(self.unrecorded_at, (Planned::FORM, "off"));
        }
        writeln!(f, "1\n{}\nremote", self.session_id)?;
        for (Planned { id, system_type, is_static }, telemetry) in sections {
            let system_type = SYSTEM_TYPES[system_type];
            let mode = if is_static { "static" } else { "random" };
            writeln!(f, "{id}\n{system_type}\n{telemetry}\n{mode}\n\npage.htm\nT0S0\nT0S0\nT60S1")?;
        }
        Ok(())
    }
}

impl Planned {
    const FORM: Self = Self { id: 99, system_type: 0, is_static: true };

    fn of(section: &Section) -> Self {
        let Some(controller) = controller_of(section) else {
            return Self { id: section.id, ..Self::FORM };
        };
        let system_type = SYSTEM_TYPES.iter().position(|name| *name == controller.ui_type);
        let is_static = controller.challenge_mode == IDENTITY_MODE;
        Self { id: section.id, system_type: system_type.unwrap_or_default(), is_static }
    }
}

fn controller_of(section: &Section) -> Option<&Controller> {
    let Some(Buffer::Events(events)) = section.buffers.last() else { return None };
    events.iter().find_map(|event| match &event.body {
        Body::ControllerReset(controller) => Some(&**controller),
        _ => None,
    })
}
