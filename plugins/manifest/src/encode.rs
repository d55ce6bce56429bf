//! JSON back to a manifest. An invalid manifest is refused.

use std::io::Write;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};
use serde_json::Value;

use crate::check::check;
use crate::field::{Field, Kind, Layout, is_digits, list};
use crate::read::is_space;
use crate::report::{Profile, Report};

pub fn encode(json: &str, profile: Profile, output: &mut dyn Write) -> Result<()> {
    let value: Value = serde_json::from_str(json)?;
    let text = lines(&Node { value: &value, pointer: String::new() })?.join("\n");
    let mut report = Report::silent(profile);
    check(text.as_bytes(), &mut report, |_| ())?;
    match report.first_error() {
        Some(error) => Err(invalid(error.pointer.as_deref().unwrap_or(""), &error.message)),
        None => Ok(output.write_all(text.as_bytes())?),
    }
}

fn lines(root: &Node<'_>) -> Result<Vec<String>> {
    let layout = root.member("layout")?;
    let named = Layout::ALL.into_iter().find(|known| layout.value == known.name());
    let layout = named.ok_or_else(|| layout.expected("`sections` or `flat`"))?;
    let mut lines = root.fields(&layout.header(), &["layout", "sections"])?;

    let sections = root.member("sections")?;
    let items = sections.value.as_array().ok_or_else(|| sections.expected("a list"))?;
    if layout == Layout::Flat && items.len() != 1 {
        return Err(sections.expected("exactly one section in the flat layout"));
    }
    for (index, value) in items.iter().enumerate() {
        let section = Node { value, pointer: format!("/sections/{index}") };
        lines.extend(section.fields(layout.section(), &[])?);
    }
    Ok(lines)
}

/// A value and its JSON Pointer, for messages.
struct Node<'a> {
    value: &'a Value,
    pointer: String,
}

impl Node<'_> {
    /// A line for each field of an object whose only other members are `others`.
    fn fields(&self, fields: &[Field], others: &[&str]) -> Result<Vec<String>> {
        let keys = fields.iter().map(|field| field.key());
        self.only_has(&keys.chain(others.iter().copied()).collect::<Vec<_>>())?;
        fields.iter().map(|field| self.member(field.key())?.line(field.kind())).collect()
    }

    fn line(&self, kind: Kind) -> Result<String> {
        match kind {
            Kind::Number => self.number(),
            Kind::Keyword(words) => self.keyword(words).map(Into::into),
            Kind::Text => self.text().map(Into::into),
            Kind::Condition => self.condition(),
        }
    }

    fn condition(&self) -> Result<String> {
        self.only_has(&["timer", "strictness", "expression"])?;
        let timer = self.member("timer")?;
        // A timer past 64 bits is decoded as a string.
        let timer = match timer.value.as_str() {
            Some(digits) if is_digits(digits) => digits.into(),
            _ => timer.number()?,
        };
        let strictness = self.member("strictness")?.keyword(&["S", "L"])?;
        let expression = self.member("expression")?;
        // On the last line the check would not see this, since a reader drops it.
        if expression.text()?.ends_with(is_space) {
            return Err(expression.expected("no white space at the end"));
        }
        Ok(format!("T{timer}{strictness}{}", expression.text()?))
    }

    fn number(&self) -> Result<String> {
        let number = self.value.as_u64().ok_or_else(|| self.expected("a whole number from 0"))?;
        Ok(number.to_string())
    }

    fn keyword(&self, words: &[&'static str]) -> Result<&'static str> {
        let word = words.iter().copied().find(|&word| self.value == word);
        word.ok_or_else(|| self.expected(&list(words, "or")))
    }

    fn text(&self) -> Result<&str> {
        let text = self.value.as_str().filter(|text| !text.contains('\n'));
        text.ok_or_else(|| self.expected("a string with no line break"))
    }

    fn only_has(&self, keys: &[&str]) -> Result<()> {
        let object = self.value.as_object().ok_or_else(|| self.expected("an object"))?;
        match object.keys().find(|key| !keys.contains(&key.as_str())) {
            Some(key) => Err(invalid(
                &self.pointer,
                &format!("{} is not a member; expected {}", quote(key), list(keys, "and")),
            )),
            None => Ok(()),
        }
    }

    fn member(&self, key: &str) -> Result<Node<'_>> {
        let object = self.value.as_object().ok_or_else(|| self.expected("an object"))?;
        let pointer = format!("{}/{key}", self.pointer);
        let value = object.get(key).ok_or_else(|| invalid(&pointer, "the member is missing"))?;
        Ok(Node { value, pointer })
    }

    fn expected(&self, what: &str) -> Error {
        let found = quote(&self.value.to_string());
        invalid(&self.pointer, &format!("found {found}; expected {what}"))
    }
}

fn invalid(pointer: &str, reason: &str) -> Error {
    let place = if pointer.is_empty() { "the document" } else { pointer };
    Error::invalid(format!("{place}: {reason}"))
}
