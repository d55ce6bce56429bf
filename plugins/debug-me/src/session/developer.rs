//! The developer's acceptance rule: which Seen continues the chain.

use super::record::Id;

#[derive(Default)]
pub struct Developer {
    last_seen: Option<Id>,
    /// The Entered that the user accepted last, if that was after `last_seen`.
    entered_since: Option<Id>,
}

impl Developer {
    /// A Seen must follow the last Seen, or the input accepted since. The first follows nothing.
    pub fn allows(&self, prev_activity: Option<Id>) -> bool {
        self.allowed().any(|allowed| allowed == prev_activity)
    }

    pub fn allowed(&self) -> impl Iterator<Item = Option<Id>> {
        [self.last_seen].into_iter().chain(self.entered_since.map(Some))
    }

    pub fn accept_seen(&mut self, id: Id) {
        *self = Self { last_seen: Some(id), entered_since: None };
    }

    pub fn entered_accepted(&mut self, id: Id) {
        self.entered_since = Some(id);
    }
}
