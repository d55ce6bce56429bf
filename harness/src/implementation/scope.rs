//! Which cases an implementation is asked. It is never failed on what it did not sign up for.

use conform_sdk::Args;

use crate::plugin::Plugin;

/// What an implementation takes of one format.
pub struct Scope<'a> {
    pub ops: &'a [String],
    /// The profiles that it lists itself, if it does.
    pub listed_profiles: Option<&'a [String]>,
    /// The profiles that the user named, of any format.
    pub named_profiles: &'a [String],
    /// The format's options that it honours.
    pub options: &'a [String],
}

impl Scope<'_> {
    /// Why a case is not to be asked.
    pub fn refusal(&self, plugin: &Plugin, profile: &str, op: &str, args: &Args) -> Option<String> {
        let lacks = |list: &[String], name: &str| !list.iter().any(|item| item == name);
        if lacks(self.ops, op) {
            return Some(format!("it does not take `{op}` for {}", plugin.name()));
        }
        let follows_profile = match self.listed_profiles {
            Some(listed) => !lacks(listed, profile),
            None => is_assumed(plugin, profile, self.named_profiles),
        };
        if !follows_profile {
            return Some(format!("it is not said to follow the profile `{profile}`"));
        }
        let mut options = args.0.keys().filter(|_| plugin.operation(op).is_none());
        let option = options.find(|name| lacks(self.options, name))?;
        Some(format!("it does not take the option `{option}`"))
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
