//! Refuses YAML that would cost far more than its size: alias bombs, deep brackets and countless nodes.

use std::cell::Cell;
use std::fmt;

use granit_parser::{ErrorKind, Parser};
use indicatif::HumanCount;
use serde::de::{self, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

use crate::support::memory;

/// Aliases may expand a document by this factor, plus a fixed number of bytes.
const EXPANSION_FACTOR: usize = 16;
const EXPANSION_ALLOWANCE: usize = 4 << 20;
/// What a node counts for, beside its text.
pub const NODE_COST: usize = 16;
/// The parser's time for a token grows with the brackets that are open around it.
const FEW_BRACKETS: usize = 1000;
/// A whole file is held at once.
const MARK_LIMIT: usize = 4_000_000;
/// The bytes that a node takes, in a tree and then as a value.
const NODE_SIZE: usize = 320;

pub fn check_size(text: &str) -> Result<(), String> {
    if text.len() > MARK_LIMIT && count_marks(text) > MARK_LIMIT {
        return Err(too_many());
    }
    Ok(())
}

/// Refuses to hold so many nodes of a text of `size` bytes.
pub fn check_nodes(nodes: usize, size: usize) -> Result<(), String> {
    // A mark may stand for a key and its value, and aliases have an allowance of their own.
    if nodes > 2 * MARK_LIMIT + EXPANSION_ALLOWANCE / NODE_COST {
        return Err(too_many());
    }
    memory::ensure_room((nodes * NODE_SIZE + 4 * size) as u64).map_err(|error| error.to_string())
}

/// Refuses what would cost serde_yaml too much.
pub fn check_for_serde_yaml(text: &str) -> Result<(), String> {
    check_size(text)?;
    if memchr::memchr2_iter(b'[', b'{', text.as_bytes()).nth(FEW_BRACKETS).is_some() {
        check_nesting(text)?;
    }
    check_nodes(2 * count_marks(text), text.len())?;
    check_aliases(text)
}

fn too_many() -> String {
    format!("it passes the limit of {} keys and items", HumanCount(MARK_LIMIT as u64))
}

/// The most that a text may expand to.
pub fn allowance(text: &str) -> usize {
    text.len() * EXPANSION_FACTOR + EXPANSION_ALLOWANCE
}

pub fn alias_bomb() -> String {
    format!("its aliases expand to over {EXPANSION_FACTOR} times its size (an alias bomb)")
}

fn check_aliases(text: &str) -> Result<(), String> {
    if !has_anchor(text) {
        return Ok(());
    }
    let left = Cell::new(Some(allowance(text)));
    let walked = Budget(&left).deserialize(serde_yaml::Deserializer::from_str(text));
    walked.map_err(|error| match error.to_string() {
        // The parser has a limit of its own, on nested aliases only.
        reason if left.get().is_some() && !reason.contains("repetition limit") => reason,
        _ => alias_bomb(),
    })
}

/// Counts the characters that can start a key or an item, even those inside strings.
fn count_marks(text: &str) -> usize {
    let is_mark = |pair: &&[u8]| match pair {
        [b'-' | b':', next] if !next.is_ascii_whitespace() => false,
        _ => b"-:,?[{".contains(&pair[0]),
    };
    text.as_bytes().windows(2).filter(is_mark).count()
}

/// Checks the depth with a streaming parser, because serde_yaml reads the whole file before it
/// does.
fn check_nesting(text: &str) -> Result<(), String> {
    let Some(error) = Parser::new_from_str(text).find_map(Result::err) else { return Ok(()) };
    let line = error.marker().line();
    Err(match error.kind() {
        ErrorKind::RecursionLimitExceeded => format!("line {line} passes the limit on nesting"),
        _ => format!("line {line}: {}", error.info()),
    })
}

fn has_anchor(text: &str) -> bool {
    let names_anchor = |at: usize| {
        text.as_bytes().get(at + 1).is_some_and(|c| c.is_ascii_alphanumeric() || b"_-".contains(c))
    };
    memchr::memchr_iter(b'&', text.as_bytes()).any(names_anchor)
}

/// Walks a document as the real parse would, subtracting each node's size from the budget.
#[derive(Clone, Copy)]
struct Budget<'a>(&'a Cell<Option<usize>>);

impl Budget<'_> {
    fn spend<E: de::Error>(self, cost: usize) -> Result<(), E> {
        self.0.set(self.0.get().and_then(|left| left.checked_sub(cost)));
        self.0.get().map(drop).ok_or_else(|| E::custom("over budget"))
    }
}

impl<'de> DeserializeSeed<'de> for Budget<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.spend(NODE_COST)?;
        deserializer.deserialize_any(self)
    }
}

macro_rules! accept {
    ($($method:ident($($type:ty)?)),*) => {
        $(fn $method<E>(self, $(_: $type)?) -> Result<(), E> {
            Ok(())
        })*
    };
}

impl<'de> Visitor<'de> for Budget<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    accept!(visit_unit(), visit_none(), visit_bool(bool), visit_f64(f64));
    accept!(visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.spend(text.len())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(self)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        while members.next_entry_seed(self, self)?.is_some() {}
        Ok(())
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        tagged.variant_seed(self)?.1.newtype_variant_seed(self)
    }
}
