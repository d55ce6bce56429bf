//! What passed between a plugin and a live program.

use crate::outcome::{Outcome, Turn};
use crate::support::words::{count, cut};

/// How many turns a report keeps, around the one that is marked, and how long each may be.
const MOST_TURNS: usize = 80;
const TURN_WIDTH: usize = 300;

#[derive(Debug)]
pub struct Conversation {
    pub turns: Vec<Turn>,
    pub fault: Option<Fault>,
}

#[derive(Debug)]
pub struct Fault {
    pub outcome: Outcome,
    /// The rule that the program broke, unless it gave no verdict.
    pub rule: Option<String>,
    pub message: String,
}

impl Conversation {
    /// From a plugin's transcript, which has a line for each turn.
    pub fn new(transcript: &[u8]) -> Self {
        let turn = |line| Turn { text: cut(line, TURN_WIDTH), marked: false };
        Self { turns: String::from_utf8_lossy(transcript).lines().map(turn).collect(), fault: None }
    }

    /// The program broke a rule, at a line of the transcript.
    pub fn blame(&mut self, rule: String, message: String, line: Option<u64>) {
        self.mark(line.and_then(|line| usize::try_from(line).ok()?.checked_sub(1)));
        self.fault = Some(Fault { outcome: Outcome::Fail, rule: Some(rule), message });
    }

    /// The program crashed or passed a limit, at the last turn.
    pub fn end_with(&mut self, outcome: Outcome, message: String) {
        self.mark(self.turns.len().checked_sub(1));
        self.fault = Some(Fault { outcome, rule: None, message });
    }

    fn mark(&mut self, index: Option<usize>) {
        if let Some(turn) = index.and_then(|index| self.turns.get_mut(index)) {
            turn.marked = true;
        }
        let total = self.turns.len();
        let end = index.map_or(total, |index| index.saturating_add(MOST_TURNS / 4));
        let end = end.max(MOST_TURNS).min(total);
        let gap = |length: usize| {
            let text = format!("({} left out)", count(length as u64, "line"));
            (length > 0).then_some(Turn { text, marked: false })
        };
        self.turns.splice(end.., gap(total - end));
        let start = end.saturating_sub(MOST_TURNS);
        self.turns.splice(..start, gap(start));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_conversation_is_cut_around_its_fault() {
        let transcript = String::from_iter((1..=500).map(|number| format!("{number}\n")));
        let mut conversation = Conversation::new(transcript.as_bytes());
        conversation.blame("rule".into(), String::new(), Some(200));
        let texts = Vec::from_iter(conversation.turns.iter().map(|turn| &*turn.text));
        assert_eq!(texts[..2], ["(139 lines left out)", "140"]);
        assert_eq!(texts[MOST_TURNS..], ["219", "(281 lines left out)"]);
        let marked = conversation.turns.iter().filter(|turn| turn.marked);
        assert_eq!(Vec::from_iter(marked.map(|turn| &*turn.text)), ["200"]);
    }
}
