//! Secrets among the settings that a record repeats.

use conform_sdk::rule;

use crate::address;
use crate::complaints::Complaints;
use crate::measurement::Measurement;

/// How the name of a secret option ends, in lower case and without punctuation.
const SECRET_NAMES: [&str; 7] =
    ["password", "passwd", "passphrase", "secret", "token", "apikey", "privatekey"];

pub fn check<'a>(record: &Measurement<'a>, complaints: &mut Complaints<'a>) {
    let rule = rule!("ooni.privacy.secret-option");
    for option in record.root.get("options").items() {
        let text = option.text().unwrap_or_default();
        let Some((name, value)) = text.split_once('=') else { continue };
        if (is_secret(name) && is_kept(value)) || has_password(value) {
            complaints.secret(rule, option, "is a secret option; expected it to be left out");
        }
    }
    let proxy = record.keys.get("socksproxy");
    if proxy.text().is_some_and(|url| has_password(&url)) {
        complaints.secret(rule, proxy, "holds the proxy's password; expected it to be left out");
    }
}

/// The engine marks an option as secret by a name that starts with `Safe`.
fn is_secret(name: &str) -> bool {
    let letters = name.to_ascii_lowercase().replace(['-', '_'], "");
    name.starts_with("Safe") || SECRET_NAMES.iter().any(|end| letters.ends_with(end))
}

fn is_kept(value: &str) -> bool {
    !value.is_empty() && !address::has_placeholder(value)
}

fn has_password(url: &str) -> bool {
    let authority = url.split_once("://").and_then(|(_, rest)| rest.split('/').next());
    let password = authority.and_then(|it| it.rsplit_once('@')?.0.split_once(':'));
    password.is_some_and(|(_, password)| is_kept(password))
}
