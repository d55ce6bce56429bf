//! The lines of the adapter protocol, as both of its ends read and write them.

use std::borrow::Cow;
use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow, bail, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use conform_sdk::{Args, text};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;
use serde_json::value::RawValue;

use crate::case::{Answer, Question};
use crate::outcome::Outcome;
use crate::plugin::{CHECK, ENCODE, Registry, Rules};
use crate::support::json::read_value;
use crate::support::words;

pub const VERSION: u64 = 1;
/// How many characters of a reply's `message` are kept.
const MESSAGE_LIMIT: usize = 1000;

/// Names, by format.
pub type ByFormat = BTreeMap<String, Vec<String>>;

/// An adapter's first line.
#[derive(Default, Serialize, Deserialize)]
pub struct Hello {
    pub hello: u64,
    pub name: Option<String>,
    pub version: Option<String>,
    pub supports: ByFormat,
    #[serde(default)]
    pub profiles: ByFormat,
    #[serde(default)]
    pub options: ByFormat,
    /// The kinds of input that it does not take.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub declines: ByFormat,
    /// The formats for which each rejection names a broken rule.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub names_rules: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub struct Request<'a> {
    pub id: Value,
    pub format: Cow<'a, str>,
    pub profile: Option<Cow<'a, str>>,
    pub op: Cow<'a, str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    input: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "present")]
    value: Option<Box<RawValue>>,
    #[serde(default)]
    pub args: Cow<'a, Args>,
}

#[derive(Serialize, Deserialize)]
pub struct Response {
    id: Value,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    /// Any JSON, since an adapter that does not claim to name rules may have a member of this name.
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<Value>,
    /// Kept as text, so that the line around a value does not count toward its depth.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "present")]
    value: Option<Box<RawValue>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    Valid,
    Invalid,
    Unsupported,
}

impl Hello {
    /// Warnings for the names that no plugin has. They are not errors, since an adapter may be
    /// written for a later release, or for plugins that are not loaded.
    pub fn misspellings(&self, registry: &Registry) -> Vec<String> {
        const MOST: usize = 20;
        let formats = || registry.all().iter().map(|plugin| plugin.name());
        let mut found = Vec::new();
        let naming = self.names_rules.iter().map(|format| (format.clone(), Vec::new())).collect();
        for (what, lists) in [
            ("op", &self.supports),
            ("profile", &self.profiles),
            ("option", &self.options),
            ("kind of input", &self.declines),
            ("rule", &naming),
        ] {
            for (format, names) in lists {
                let Ok(plugin) = registry.get(format) else {
                    let is_near = formats().any(|known| words::is_near(format, known));
                    let caveat = is_near.then(|| words::unknown("format", format, formats()));
                    found.extend(caveat.filter(|caveat| !found.contains(caveat)));
                    continue;
                };
                let known = match what {
                    "op" => plugin.ops(),
                    "profile" => plugin.rules().into_iter().flat_map(Rules::profiles).collect(),
                    "option" => {
                        plugin.descriptor.options.iter().map(|option| &*option.name).collect()
                    }
                    _ => plugin.descriptor.kinds.iter().map(String::as_str).collect(),
                };
                let unknown =
                    names.iter().filter(|name| !known.contains(&name.as_str())).take(MOST);
                let what = format!("{format} {what}");
                found
                    .extend(unknown.map(|name| words::unknown(&what, name, known.iter().copied())));
            }
        }
        found.iter().take(MOST).map(|caveat| format!("its hello has an {caveat}")).collect()
    }
}

impl<'a> Request<'a> {
    pub fn new(id: u64, question: &Question<'a>) -> Result<Self> {
        let is_value = question.op == ENCODE;
        // In JSON a line break is only ever white space.
        let one_line = || String::from_utf8_lossy(question.input).replace(['\n', '\r'], " ");
        let value = is_value.then(|| RawValue::from_string(one_line())).transpose();
        Ok(Self {
            id: id.into(),
            format: question.plugin.name().into(),
            profile: Some(question.profile.into()),
            op: question.op.into(),
            input: (!is_value).then(|| BASE64_STANDARD.encode(question.input)),
            value: value.context("the input of `encode` is not JSON")?,
            args: Cow::Borrowed(question.args),
        })
    }

    /// The input's bytes, in the form of [`Question::input`].
    pub fn input(&self) -> Result<Vec<u8>> {
        if self.op == ENCODE {
            return Ok(self.value.as_ref().context("there is no `value`")?.get().into());
        }
        let input = self.input.as_ref().context("there is no `input`")?;
        BASE64_STANDARD.decode(input).context("`input` is not base64")
    }
}

impl Response {
    pub fn new(id: Value, op: &str, answer: Answer) -> Result<Self> {
        let bare = Self {
            id,
            verdict: Verdict::Valid,
            message: None,
            rule: None,
            value: None,
            output: None,
        };
        Ok(match answer {
            Answer::Valid { .. } if op == CHECK => bare,
            Answer::Valid { output, .. } if op == ENCODE => {
                Self { output: output.map(|bytes| BASE64_STANDARD.encode(bytes)), ..bare }
            }
            Answer::Valid { value, .. } => {
                Self { value: Some(serde_json::value::to_raw_value(&value)?), ..bare }
            }
            Answer::Invalid { message, .. } => Self { verdict: Verdict::Invalid, message, ..bare },
            Answer::Conversation(_) => anyhow::bail!("an adapter holds no conversation"),
            Answer::None { message, .. } | Answer::NotAsked(_, message) => {
                Self { verdict: Verdict::Unsupported, message: Some(message), ..bare }
            }
        })
    }

    /// Reads the reply as the answer to request `id`. An error means that it breaks the protocol.
    pub fn answer(self, id: u64, op: &str) -> Result<Answer> {
        // The request's own number is left out: it differs from shard to shard.
        ensure!(self.id.as_f64() == Some(id as f64), "replies with the wrong `id`");
        let message = self.message.map(|message| message.chars().take(MESSAGE_LIMIT).collect());
        Ok(match self.verdict {
            Verdict::Invalid => {
                let rule = self.rule.as_ref().and_then(Value::as_str);
                let rules = Vec::from_iter(rule.map(|rule| words::cut(rule, MESSAGE_LIMIT)));
                Answer::Invalid { message, rules: Some(rules) }
            }
            Verdict::Unsupported => {
                let message = message.unwrap_or_else(|| "it declines the case".into());
                Answer::None { outcome: Outcome::Unsupported, message }
            }
            Verdict::Valid if op == CHECK => Answer::Valid { value: None, output: None },
            Verdict::Valid if op == ENCODE => {
                let output = self.output.context("replies `valid` with no `output`")?;
                let output = BASE64_STANDARD.decode(output);
                let output = output.context("replies with an `output` that is not base64")?;
                Answer::Valid { value: None, output: Some(output) }
            }
            Verdict::Valid => {
                let value = self.value.context("replies `valid` with no `value`")?;
                let value = read_value(value.get().as_bytes());
                let value = value.context("replies with a `value` that cannot be read")?;
                Answer::Valid { value: Some(value), output: None }
            }
        })
    }
}

pub fn to_line(message: &impl Serialize) -> Result<Vec<u8>> {
    let mut line = serde_json::to_vec(message)?;
    line.push(b'\n');
    Ok(line)
}

pub fn from_line<T: for<'de> Deserialize<'de>>(line: &[u8]) -> Result<T> {
    // Some runtimes start their output with a byte-order mark.
    let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii();
    let quoted = || text::quote(&String::from_utf8_lossy(line));
    // serde would also accept a JSON array here, and read its items as the fields.
    if !line.starts_with(b"{") {
        bail!("expected a JSON object, found {}", quoted());
    }
    serde_json::from_slice(line).map_err(|error| {
        let reason = String::from_iter(error.to_string().chars().take(MESSAGE_LIMIT));
        anyhow!("{reason}, in {}", quoted())
    })
}

/// Tells `null` from a member that is absent.
fn present<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Box<RawValue>>, D::Error> {
    Deserialize::deserialize(from).map(Some)
}
