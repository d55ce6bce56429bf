//! What a message says, apart from the details of the input that drew it.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::support::digest::Digest;

const MOST_WORDS: usize = 60;
/// Only this much of an input is searched for a message's words.
const SEARCHED: usize = 64 << 10;

/// A message's words, without numbers, paths and quoted text.
#[derive(Debug, Clone, Default)]
pub struct Gist {
    words: Vec<String>,
    /// Those that the input holds too. They may be a quotation without its quotes.
    echoes: Vec<String>,
}

impl Gist {
    pub fn of(message: &str, input: &[u8]) -> Self {
        let searched = &input[..input.len().min(SEARCHED)];
        let is_echo = |word: &&String| memchr::memmem::find(searched, word.as_bytes()).is_some();
        let words = Vec::from_iter(words(message).map(String::from));
        Self { echoes: words.iter().filter(is_echo).cloned().collect(), words }
    }

    /// A number that is the same for messages with the same words, within one run.
    pub fn key(source: &str, message: &str) -> u64 {
        let mut hasher = DefaultHasher::new();
        source.hash(&mut hasher);
        words(message).for_each(|word| word.hash(&mut hasher));
        hasher.finish()
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn is_like(&self, other: &Self) -> bool {
        let is_own = |word: &&String| !self.echoes.contains(word) && !other.echoes.contains(word);
        self.words.iter().filter(is_own).eq(other.words.iter().filter(is_own))
    }

    /// Six hex digits, the same in every run.
    pub fn name(&self) -> String {
        Digest::default().add(self.words.join(" ")).short()[..6].into()
    }
}

fn words(message: &str) -> impl Iterator<Item = &str> {
    let is_plain = |c: char| c.is_ascii_alphabetic() || matches!(c, '_' | '-' | '\'');
    unquoted(message)
        .flat_map(str::split_whitespace)
        .map(|word| word.trim_matches(|c: char| !c.is_alphanumeric()))
        .filter(move |word| !word.is_empty() && word.chars().all(is_plain))
        .take(MOST_WORDS)
}

/// The parts outside quotes. A quotation ends where a word can, so it may hold its own mark.
fn unquoted(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (text, bytes) = (rest, rest.as_bytes());
        let ends_word = |at: usize| {
            bytes.get(at).is_none_or(|next| next.is_ascii_whitespace() || b",.:;)".contains(next))
        };
        // An apostrophe follows a letter, as in "can't", but so does the mark of Python's b'bytes'.
        let opens = |at: &usize| match &bytes[..=*at] {
            [.., b'"' | b'`'] | [b'b', b'\''] | [.., b' ', b'b', b'\''] => true,
            [.., before, b'\''] => !before.is_ascii_alphanumeric(),
            other => other == b"'",
        };
        let start = (0..bytes.len()).find(opens).unwrap_or(bytes.len());
        let end =
            (start + 1..bytes.len()).find(|at| bytes[*at] == bytes[start] && ends_word(at + 1));
        rest = &text[end.map_or((start + 1).min(text.len()), |end| end + 1)..];
        (!text.is_empty()).then(|| &text[..start])
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn are_alike([first, second]: [(&str, &str); 2]) -> bool {
        Gist::of(first.0, first.1.as_bytes()).is_like(&Gist::of(second.0, second.1.as_bytes()))
    }

    #[test]
    fn numbers_paths_and_quotations_do_not_tell_messages_apart() {
        for pair in [
            ["bad key 'a b' (line 1 column 20)", "bad key 'it's' (line 30 column 2)"],
            ["can't read `x` at 0x1f", "can't read ``` at 7"],
            ["/tmp/a/input.toml: found \"é\"", "/tmp/b/input.toml: found \"\""],
            ["got b'one two'", "got b''"],
        ] {
            assert!(are_alike(pair.map(|message| (message, ""))), "{pair:?}");
        }
    }

    #[test]
    fn other_words_do_unless_they_come_from_the_input() {
        assert!(!are_alike([("can't read a key", ""), ("can't read a date", "")]));
        assert!(!are_alike([("'x' is too long", ""), ("'x' is too short", "")]));
        assert!(are_alike([("unknown mode fast", "mode=fast"), ("unknown mode slow", "slow")]));
    }
}
