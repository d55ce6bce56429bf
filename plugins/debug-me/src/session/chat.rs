//! Chat is outside the chain, so a repeated line may be honest or a replay.

use std::collections::HashMap;

use super::Session;
use crate::message::Action;
use crate::report::Field;
use crate::rules;

/// Points out the first chat that its signer has sent before.
pub fn check(session: &mut Session) {
    let mut said = HashMap::new();
    let repeat = session.records.iter().enumerate().find_map(|(index, record)| {
        let Action::Chat { sender, text } = record.action()? else { return None };
        let earlier = said.insert((record.signer?, sender, text), index)?;
        Some((index, session.records[earlier].place))
    });
    if let Some((index, earlier)) = repeat {
        let message = format!("this repeats the chat at {earlier}, and may be a copy of it");
        session.flag(index, Field::Content, rules::REPEATED_CHAT, message);
    }
}
