//! Decides which cases are sent to an implementation, so that it never fails on what it does not
//! claim to support.

use conform_sdk::Args;

use crate::case::Answer;
use crate::outcome::Declined;
use crate::plugin::Plugin;

/// What an implementation takes of one format.
pub struct Scope<'a> {
    /// Whether the user wants it asked about this format at all.
    pub is_wanted: bool,
    pub ops: &'a [String],
    /// The profiles that it lists itself, if it does.
    pub listed_profiles: Option<&'a [String]>,
    /// The profiles that the user named, of any format.
    pub named_profiles: &'a [String],
    /// The format's options that it honours.
    pub options: &'a [String],
}

impl Scope<'_> {
    /// The `unsupported` answer for a case that must not be sent, or `None` if it may be.
    pub fn refusal(&self, plugin: &Plugin, profile: &str, op: &str, args: &Args) -> Option<Answer> {
        let lacks = |list: &[String], name: &str| !list.iter().any(|item| item == name);
        let lacks_op = || format!("it does not take `{op}` for {}", plugin.name());
        if !self.is_wanted {
            return Some(Answer::NotAsked(Declined::NotSelected, lacks_op()));
        }
        let follows_profile = match self.listed_profiles {
            Some(listed) => !lacks(listed, profile),
            None => is_assumed(plugin, profile, self.named_profiles),
        };
        if !follows_profile {
            let reason = format!("it is not said to follow the profile `{profile}`");
            return Some(Answer::NotAsked(Declined::Profile, reason));
        }
        if lacks(self.ops, op) {
            return Some(Answer::NotAsked(Declined::Op, lacks_op()));
        }
        let mut options = args.0.keys().filter(|_| plugin.operation(op).is_none());
        let option = options.find(|name| lacks(self.options, name))?;
        Some(Answer::unsupported(format!("it does not take the option `{option}`")))
    }
}

/// Whether an implementation that lists no profiles is taken to follow this one: it is among
/// those `named`, or is the default of a format that has none of those.
pub fn is_assumed(plugin: &Plugin, profile: &str, named: &[String]) -> bool {
    named.iter().any(|name| name == profile)
        || plugin.rules().is_ok_and(|rules| {
            rules.profile_among(named).is_none() && profile == rules.default_profile()
        })
}
