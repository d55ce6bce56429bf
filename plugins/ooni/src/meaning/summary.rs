//! Takes each recomputed key, and either compares it with the record's or keeps it for `analyze`.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::complaints::{Complaints, shown};
use crate::json::View;

/// How far two fractions may differ, as a part of the larger.
const TOLERANCE: f64 = 1e-6;

/// What a summary key should be.
pub enum Derived<'v> {
    Null,
    Flag(bool),
    Text(&'v str),
    /// A number, and how far the record's may be from it.
    Number(f64, f64),
    /// A list of names in any order.
    Names(BTreeSet<String>),
    Flags(Vec<bool>),
    /// The same string or null as another value of the record.
    Copy(View<'v>),
}

pub struct Summary<'a, 'c> {
    keys: View<'a>,
    pub complaints: &'c mut Complaints<'a>,
    collected: Option<Value>,
}

impl<'a, 'c> Summary<'a, 'c> {
    pub fn comparing(keys: View<'a>, complaints: &'c mut Complaints<'a>) -> Self {
        Self { keys, complaints, collected: None }
    }

    pub fn collecting(keys: View<'a>, complaints: &'c mut Complaints<'a>) -> Self {
        Self { keys, complaints, collected: Some(json!({})) }
    }

    pub fn into_keys(self) -> Value {
        self.collected.unwrap_or_default()
    }

    /// States what the key at `path` in `test_keys` should be. `why` names the values behind it.
    pub fn derive<'v>(
        &mut self,
        rule: &'static str,
        path: &[&str],
        derived: impl Into<Derived<'v>>,
        why: impl FnOnce() -> String,
    ) {
        match &mut self.collected {
            Some(keys) => {
                *path.iter().fold(keys, |owner, name| &mut owner[*name]) = derived.into().to_value()
            }
            None => {
                let claimed = path.iter().fold(self.keys, |owner, name| owner.get(name));
                self.compare(rule, claimed, derived, why);
            }
        }
    }

    /// Compares a value that is no summary key, and so is not printed by `analyze`.
    pub fn compare<'v>(
        &mut self,
        rule: &'static str,
        claimed: View<'a>,
        derived: impl Into<Derived<'v>>,
        why: impl FnOnce() -> String,
    ) {
        let derived = derived.into();
        if claimed.exists() && !derived.matches(claimed) {
            let expected = match derived {
                Derived::Copy(value) => shown(value),
                _ => conform_sdk::text::truncate(&derived.to_value().to_string(), 200).into(),
            };
            self.complaints.wrong(
                rule,
                claimed,
                &format!("; expected {expected}, since {}", why()),
            );
        }
    }
}

impl Derived<'_> {
    pub fn fraction(value: f64) -> Self {
        Self::Number(value, value.abs() * TOLERANCE)
    }

    pub fn count(value: usize) -> Self {
        Self::Number(value as f64, 0.0)
    }

    fn matches(&self, claimed: View<'_>) -> bool {
        match self {
            Self::Null => claimed.is_null(),
            Self::Flag(flag) => claimed.boolean() == Some(*flag),
            Self::Text(text) => claimed.is(text),
            // Null is how a probe says that it did not compute a number.
            Self::Number(value, margin) => {
                claimed.number().is_none_or(|own| (own - value).abs() <= *margin)
            }
            Self::Names(names) => {
                let own = claimed.items().filter_map(View::text).map(String::from);
                own.collect::<BTreeSet<_>>() == *names
            }
            Self::Flags(flags) => {
                claimed.items().zip(flags).all(|(own, flag)| own.boolean() == Some(*flag))
            }
            Self::Copy(value) => claimed.text() == value.text(),
        }
    }

    fn to_value(&self) -> Value {
        match self {
            Self::Null => Value::Null,
            Self::Flag(flag) => json!(flag),
            Self::Text(text) => json!(text),
            Self::Number(value, _) if *value as i64 as f64 == *value => json!(*value as i64),
            Self::Number(value, _) => json!(value),
            Self::Names(names) => json!(names),
            Self::Flags(flags) => json!(flags),
            Self::Copy(value) => json!(value.text()),
        }
    }
}

impl From<bool> for Derived<'_> {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl<'v> From<&'v str> for Derived<'v> {
    fn from(text: &'v str) -> Self {
        Self::Text(text)
    }
}

impl<'v> From<View<'v>> for Derived<'v> {
    fn from(value: View<'v>) -> Self {
        Self::Copy(value)
    }
}

impl<'v, T: Into<Derived<'v>>> From<Option<T>> for Derived<'v> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

/// How many of some steps passed a test, and how many there are.
#[derive(Clone, Copy)]
pub struct Score {
    pub passed: usize,
    pub total: usize,
}

impl Score {
    /// Gives `None` if there is no step, or if one does not say how it ended.
    pub fn of(mut outcomes: impl Iterator<Item = Option<bool>>) -> Option<Self> {
        let score = outcomes.try_fold(Self { passed: 0, total: 0 }, |score, passed| {
            Some(Self { passed: score.passed + usize::from(passed?), total: score.total + 1 })
        });
        score.filter(|score| score.total > 0)
    }

    pub fn all(self) -> bool {
        self.passed == self.total
    }

    pub fn none(self) -> bool {
        self.passed == 0
    }
}

impl std::fmt::Display for Score {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} of {}", self.passed, self.total)
    }
}
