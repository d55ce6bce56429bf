//! Chat is outside the chain, so a repeated line may be honest or a replay.

use std::collections::HashMap;

use conform_sdk::rule;

use super::state::Session;
use crate::message::Action;
use crate::place::Field;

/// Points out the first chat that its signer has sent before.
pub fn check(session: &mut Session) {
    let mut said = HashMap::new();
    let repeat = session.records.iter().enumerate().find_map(|(index, record)| {
        let Action::Chat { sender, text } = record.action()? else { return None };
        let earlier = said.insert((record.signer.ok()?, sender, text), index)?;
        Some((index, session.records[earlier].place))
    });
    if let Some((index, earlier)) = repeat {
        let message = format!("this repeats the chat at {earlier}, and may be a copy of it");
        session.flag(index, Field::Content, rule!("debug-me.duplicate.chat"), message);
    }
}
