/// The settings of `--update-baseline`.
pub struct Update {
    /// For new entries, in place of the failure's own message.
    pub reason: Option<String>,
    /// Whether the baseline also serves implementations that are not in this run.
    pub is_shared: bool,
}

impl Update {
    /// An entry's reason: its old one, else the user's, else what went wrong.
    pub(super) fn reason(&self, old: Option<&String>, message: Option<&String>) -> String {
        let reason = old.or(self.reason.as_ref()).or(message);
        let reason = reason.filter(|reason| !reason.trim().is_empty());
        reason.map_or_else(|| "not yet explained".into(), String::clone)
    }
}
