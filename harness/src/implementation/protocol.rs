//! The adapter protocol's lines as questions and answers.

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::Value;

use crate::case::{Answer, Question};
use crate::outcome::Outcome;
use crate::plugin::{CHECK, ENCODE, NORMALIZE, Registry, Rules};
use crate::support::protocol::{Hello, MESSAGE_LIMIT, Request, Response, Verdict};
use crate::support::words;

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
                    // A reference can be tested as any other adapter is.
                    "op" if names.iter().any(|op| op == NORMALIZE) => {
                        [plugin.ops(), vec![NORMALIZE]].concat()
                    }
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
    pub fn of(id: u64, question: &Question<'a>) -> Result<Self> {
        let Question { plugin, profile, op, extension, input, args } = *question;
        let mut request = Self::new(id, [plugin.name(), profile, op], args);
        request.extension = (extension != plugin.descriptor.extension).then(|| extension.into());
        if op == ENCODE { request.with_value(input) } else { Ok(request.with_input(input)) }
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
            findings: None,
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

    /// An error means that the reply breaks the protocol.
    pub fn answer(self, op: &str) -> Result<Answer> {
        Ok(match self.verdict {
            Verdict::Invalid => {
                let rule = self.rule.as_ref().and_then(Value::as_str);
                let rules = Vec::from_iter(rule.map(|rule| words::cut(rule, MESSAGE_LIMIT)));
                Answer::Invalid { message: self.message, rules: Some(rules) }
            }
            Verdict::Unsupported => {
                let message = self.message.unwrap_or_else(|| "it declines the case".into());
                Answer::None { outcome: Outcome::Unsupported, message }
            }
            Verdict::Valid if op == CHECK => Answer::Valid { value: None, output: None },
            Verdict::Valid if op == ENCODE => {
                Answer::Valid { value: None, output: Some(self.output()?) }
            }
            Verdict::Valid => Answer::Valid { value: Some(self.value()?), output: None },
        })
    }
}
