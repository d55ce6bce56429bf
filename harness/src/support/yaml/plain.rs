//! Rewrites a resolved tree as YAML that serde_yaml reads correctly: with no alias, merge key, tag
//! or surrogate escape. Each node gets its own line, so an error's line leads back to the original
//! place.

use super::tree::{Kind, Node, Place};

pub struct Plain {
    pub text: String,
    /// For each line, where its node is in the original.
    places: Vec<Place>,
}

impl Plain {
    /// Whether a text may use something that serde_yaml misreads. False positives are harmless.
    pub fn is_needed(text: &str) -> bool {
        let bytes = text.as_bytes();
        let starts_tag = |at: usize| at == 0 || b" \t\r\n[{,:".contains(&bytes[at - 1]);
        ["<<", "\\ud", "\\uD"].iter().any(|mark| text.contains(mark))
            || memchr::memchr_iter(b'!', bytes).any(starts_tag)
    }

    pub fn of(root: &Node) -> Self {
        let mut plain = Self { text: String::new(), places: Vec::new() };
        plain.add(" ", root);
        plain
    }

    /// The original place of a line, from 1.
    pub fn place(&self, line: usize) -> Option<Place> {
        self.places.get(line.checked_sub(1)?).copied()
    }

    fn add(&mut self, lead: &str, node: &Node) {
        if !self.places.is_empty() {
            self.text.push('\n');
        }
        self.places.push(node.place);
        self.text += lead;
        match &node.kind {
            Kind::Plain(word) if word.is_empty() && lead != ": " => self.text.push('~'),
            Kind::Plain(word) if is_word(word) => self.text += word,
            Kind::Plain(text) | Kind::Text(text) => self.add_quoted(text),
            Kind::List(items) => {
                self.text.push('[');
                for item in items {
                    self.add(" ", item);
                    self.text.push(',');
                }
                self.text.push(']');
            }
            Kind::Map(members) => {
                self.text.push('{');
                for (key, value) in members {
                    self.add("? ", key);
                    self.add(": ", value);
                    self.text.push(',');
                }
                self.text.push('}');
            }
        }
    }

    fn add_quoted(&mut self, text: &str) {
        self.text.push('"');
        for character in text.chars() {
            match character {
                '"' | '\\' => self.text.extend(['\\', character]),
                ' '..='~' => self.text.push(character),
                _ => self.text += &format!("\\U{:08X}", u32::from(character)),
            }
        }
        self.text.push('"');
    }
}

/// Every number, boolean and null is such a word. Any other unquoted scalar is a string.
fn is_word(text: &str) -> bool {
    text != "-" && text.chars().all(|c| c.is_ascii_alphanumeric() || "+-._~".contains(c))
}
