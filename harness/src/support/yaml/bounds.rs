//! Refuses YAML that would cost far more than its size: alias bombs, deep brackets and countless nodes.

use std::cell::Cell;
use std::fmt;

use indicatif::HumanCount;
use serde::de::{self, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

/// Aliases may make a document this many times larger, and by this much in any case.
const EXPANSION_FACTOR: usize = 16;
const EXPANSION_ALLOWANCE: usize = 4 << 20;
/// What a node counts for, beside its text.
const NODE_COST: usize = 16;
/// The parser's time for a token grows with the brackets that are open around it.
const BRACKET_LIMIT: usize = 1000;
/// The parser holds every node of a file at once, at some 200 bytes each.
const MARK_LIMIT: usize = 4_000_000;

pub fn check(text: &str) -> Result<(), String> {
    if text.len() > MARK_LIMIT && count_marks(text) > MARK_LIMIT {
        return Err(format!(
            "it passes the limit of {} keys and items",
            HumanCount(MARK_LIMIT as u64)
        ));
    }
    if let Some(line) = line_past_bracket_limit(text) {
        return Err(format!("line {line} opens more than {BRACKET_LIMIT} nested brackets"));
    }
    if !has_anchor(text) {
        return Ok(());
    }
    let left = Cell::new(Some(text.len() * EXPANSION_FACTOR + EXPANSION_ALLOWANCE));
    let walked = Budget(&left).deserialize(serde_yaml::Deserializer::from_str(text));
    walked.map_err(|error| match error.to_string() {
        // The parser has a limit of its own, on nested aliases only.
        reason if left.get().is_some() && !reason.contains("repetition limit") => reason,
        _ => {
            format!("its aliases expand to over {EXPANSION_FACTOR} times its size (an alias bomb)")
        }
    })
}

/// The signs that can start a key or an item, whether or not they stand in a text.
fn count_marks(text: &str) -> usize {
    let is_mark = |pair: &&[u8]| match pair {
        [b'-' | b':', next] if !next.is_ascii_whitespace() => false,
        _ => b"-:,?[{".contains(&pair[0]),
    };
    text.as_bytes().windows(2).filter(is_mark).count()
}

/// Closing brackets are not counted where a quote or a comment could hold them, so that they
/// cannot hide depth. Quotes end with the line, since a lone apostrophe is common in prose.
fn line_past_bracket_limit(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    for (number, line) in (1..).zip(text.lines()) {
        let (mut outside, mut closer, mut previous, mut is_escaped) = (0, None, b' ', false);
        for byte in line.bytes() {
            let starts_token = matches!(previous, b' ' | b'\t' | b'[' | b'{' | b',' | b':');
            match (byte, closer) {
                (b'[' | b'{', _) => depth += 1,
                (b']' | b'}', _) => depth = depth.saturating_sub(1).max(outside),
                // Two apostrophes in a quotation stand for one.
                (b'"' | b'\'' | b'#', None) if starts_token || [previous, byte] == *b"''" => {
                    (outside, closer) = (depth, Some(if byte == b'#' { b'\n' } else { byte }));
                }
                (_, Some(quote)) if byte == quote && !is_escaped => {
                    (depth, outside, closer) = (outside, 0, None);
                }
                _ => {}
            }
            if depth > BRACKET_LIMIT && closer.is_none() {
                return Some(number);
            }
            is_escaped = closer == Some(b'"') && byte == b'\\' && !is_escaped;
            previous = byte;
        }
    }
    None
}

fn has_anchor(text: &str) -> bool {
    let names_anchor = |at: usize| {
        text.as_bytes().get(at + 1).is_some_and(|c| c.is_ascii_alphanumeric() || b"_-".contains(c))
    };
    memchr::memchr_iter(b'&', text.as_bytes()).any(names_anchor)
}

/// Walks a document as the real parse would, spending as it goes.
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
