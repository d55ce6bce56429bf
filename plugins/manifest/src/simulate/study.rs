//! The sections of a valid manifest, in the form that the player needs.

use crate::condition::{Condition, Expression};
use crate::field::{Field, Kind, number};
use crate::read::Document;
use crate::report::{Profile, Report};
use crate::span::Span;

#[derive(Debug, Clone, Default)]
pub struct Section {
    pub id: Option<u64>,
    pub system_type: Option<String>,
    pub html: String,
    /// In the order in which they are tested, which is the reverse of the file's.
    pub triggers: Vec<Trigger>,
}

/// A condition and the action that it triggers.
#[derive(Debug, Clone)]
pub struct Trigger {
    pub field: Field,
    /// The timer's milliseconds. Without one, the expression is tested after each submission.
    pub interval: Option<u64>,
    pub expression: Expression,
    /// How the original fails to do what the condition asks.
    pub flaw: Option<&'static str>,
}

pub fn sections(document: &Document<'_>, profile: Profile) -> Vec<Section> {
    let mut sections = vec![Section::default(); document.section_count()];
    for (place, line) in document.fields() {
        let Some(section) = place.section.map(|index| &mut sections[index]) else { continue };
        match place.field {
            Field::SectionId => section.id = number(line.text),
            Field::SystemType => section.system_type = Some(line.text.into()),
            Field::Html => section.html = line.text.into(),
            field if field.kind() == Kind::Condition => {
                if let Some(trigger) = section.trigger(field, line, profile) {
                    section.triggers.insert(0, trigger);
                }
            }
            _ => {}
        }
    }
    sections
}

impl Section {
    fn trigger(&self, field: Field, line: Span<'_>, profile: Profile) -> Option<Trigger> {
        let condition = Condition::split(line).ok()?;
        let expression = Expression::check(condition.expression, &mut Report::silent(profile))?;
        let interval = (condition.seconds() > 0).then(|| interval(condition.seconds(), profile));
        let flaw = if field != Field::End && self.system_type.as_deref() == Some("other") {
            Some("the original throws an exception here")
        } else if field == Field::NewSecret && interval.is_some() && profile == Profile::Deployed {
            Some("the original never uses it")
        } else {
            None
        };
        Some(Trigger { field, interval, expression, flaw })
    }
}

fn interval(seconds: u64, profile: Profile) -> u64 {
    match profile {
        // A browser keeps the low 32 bits as a signed number, and takes a negative delay for 0.
        Profile::Deployed => u64::try_from(seconds.wrapping_mul(1000) as i32).unwrap_or(0),
        Profile::Spec => seconds.saturating_mul(1000),
    }
}
