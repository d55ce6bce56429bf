//! The small edits that turn a base into a vector's input.

use std::ops::Range;

use anyhow::{Context, Result, bail, ensure};
use serde_json::Value;

use super::build::{Builder, Built, parse_hex};
use crate::case::vector::Patch;

impl Patch {
    pub(super) fn apply(&self, built: Built, builder: &mut Builder<'_>) -> Result<Built> {
        let by_pointer = [&self.set, &self.insert, &self.remove].into_iter().flatten().count();
        let by_place = [self.at, self.line, self.truncate].into_iter().flatten().count()
            + usize::from(self.replace.is_some())
            + usize::from(self.append == Some(true));
        match (by_pointer, by_place, built) {
            (1, 0, Built::Value(value)) => self.edit_value(value).map(Built::Value),
            (1, 0, Built::Json(value)) => self.edit_value(value).map(Built::Json),
            (1, 0, Built::Bytes(bytes)) => {
                let value =
                    serde_json::from_slice(&bytes).context("a pointer needs JSON to point into")?;
                self.edit_value(value).map(Built::Json)
            }
            (0, 1, built) => {
                let bytes = builder.finish(built)?;
                self.edit_bytes(bytes, builder).map(Built::Bytes)
            }
            _ => bail!(
                "it needs exactly one of set, insert, remove, at, line, replace, append and truncate"
            ),
        }
    }

    fn edit_value(&self, mut root: Value) -> Result<Value> {
        let is_bytewise =
            self.text.is_some() || self.hex.is_some() || self.length.or(self.repeat).is_some();
        ensure!(
            !is_bytewise && self.value.is_some() != self.remove.is_some(),
            "`set` and `insert` take just a `value`, and `remove` takes nothing"
        );
        let pointer = self
            .set
            .as_ref()
            .or(self.insert.as_ref())
            .or(self.remove.as_ref())
            .map_or("", String::as_str);
        let missing = || format!("there is nothing at `{pointer}`");
        let (parent, last) = pointer.rsplit_once('/').with_context(missing)?;
        let key = last.replace("~1", "/").replace("~0", "~");
        let (parent, value) = (root.pointer_mut(parent).with_context(missing)?, self.value.clone());
        let replaced = match (parent, value.clone()) {
            (Value::Object(members), Some(value)) if self.set.is_some() => {
                members.insert(key, value.0)
            }
            (Value::Object(members), None) => {
                Some(members.shift_remove(&key).with_context(missing)?)
            }
            (Value::Array(items), value) => {
                let end = items.len() + usize::from(self.insert.is_some());
                let index = if key == "-" { Some(items.len()) } else { key.parse().ok() };
                let index = index.filter(|index| *index < end).with_context(missing)?;
                let gone = index..index + usize::from(self.insert.is_none());
                items.splice(gone, value.map(|value| value.0)).next()
            }
            _ => bail!("`{pointer}` is in no list or object that this can edit"),
        };
        ensure!(replaced != value.map(|value| value.0), "it changes nothing");
        Ok(root)
    }

    fn edit_bytes(&self, mut bytes: Vec<u8>, builder: &mut Builder<'_>) -> Result<Vec<u8>> {
        let new = match (&self.text, &self.hex, &self.value) {
            (Some(text), None, None) => Some(text.clone().into_bytes()),
            (None, Some(digits), None) => Some(parse_hex(digits)?),
            (None, None, None) => None,
            _ => bail!("it takes one of `text` and `hex`"),
        };
        let mut new = new.map(|new| builder.repeat(&new, self.repeat.unwrap_or(1))).transpose()?;
        let old = self.target(&bytes, new.as_deref())?;
        // The new line keeps the old one's line ending, or its lack of one at the end of the input.
        let is_unended_last = !old.is_empty() && bytes[old.end - 1] != b'\n';
        if let (Some(new), Some(_), false) = (&mut new, self.line, is_unended_last) {
            new.push(b'\n');
        }
        let new = new.unwrap_or_default();
        ensure!(bytes[old.clone()] != new[..], "it changes nothing");
        bytes.splice(old, new);
        Ok(bytes)
    }

    fn target(&self, bytes: &[u8], new: Option<&[u8]>) -> Result<Range<usize>> {
        let size = bytes.len();
        let range = if let Some(offset) = self.at {
            offset..offset.saturating_add(self.length.or(new.map(<[u8]>::len)).unwrap_or(0))
        } else if let Some(line) = self.line {
            let ends =
                memchr::memchr_iter(b'\n', bytes).map(|end| end + 1).filter(|end| *end < size);
            let bounds = Vec::from_iter([0].into_iter().chain(ends).chain([size]));
            let bound = |line: usize| bounds.get(line.checked_sub(1)?).copied();
            let range = bound(line).zip(bound(line.saturating_add(self.length.unwrap_or(1))));
            range
                .map(|(start, end)| start..end)
                .with_context(|| format!("the input has {} lines", bounds.len() - 1))?
        } else if let Some(old) = &self.replace {
            match Vec::from_iter(memchr::memmem::find_iter(bytes, old).take(2))[..] {
                [start] => start..start + old.len(),
                [] => bail!("`{old}` does not occur"),
                _ => bail!("`{old}` occurs more than once"),
            }
        } else {
            self.truncate.unwrap_or(size)..size
        };
        ensure!(range.start <= range.end && range.end <= size, "the input has only {size} bytes");
        Ok(range)
    }
}
