//! A slow, forgiving pass over JSON text, for what the parser does not say: the pointer at an
//! offset, even in broken text, and where a member's name is repeated.

use std::collections::HashSet;
use std::ops::Range;

use memchr::memchr2;

use super::{MAX_DEPTH, pointer};
use crate::fault::Fault;

/// Gives each fault the pointer of the value that its span starts in.
pub fn add_pointers(text: &[u8], faults: &mut [Fault]) {
    faults.sort_by_key(|fault| fault.span.start);
    let mut scanner = Scanner::new(text);
    for fault in faults {
        while scanner.at <= fault.span.start && scanner.next().is_some() {}
        fault.pointer = Some(scanner.pointer());
    }
}

/// The spans of the member names that their object has had before.
pub fn repeated_names(text: &[u8]) -> Vec<Range<usize>> {
    let (mut open, mut repeated) = (Vec::<HashSet<String>>::new(), Vec::new());
    for token in Scanner::new(text) {
        match token {
            Token::Open => open.push(HashSet::new()),
            Token::Close => drop(open.pop()),
            Token::Name(span) => {
                let name = unquote(&text[span.clone()]);
                if open.last_mut().is_some_and(|names| !names.insert(name)) {
                    repeated.push(span);
                }
            }
            Token::Scalar | Token::Punctuation => {}
        }
    }
    repeated
}

/// The member names of the outermost object, and of the one in its member `inner`.
pub fn outer_names<'a>(text: &'a str, inner: &str) -> Vec<&'a str> {
    let unquoted = |span: &Range<usize>| &text[span.start + 1..span.end - 1];
    let (mut scanner, mut names) = (Scanner::new(text.as_bytes()), Vec::new());
    while let Some(token) = scanner.next() {
        match (token, &scanner.levels[..]) {
            (Token::Name(name), [_]) => names.push(unquoted(&name)),
            (Token::Name(name), [Level::Object(Some(outer)), _]) if unquoted(outer) == inner => {
                names.push(unquoted(&name))
            }
            _ => {}
        }
    }
    names
}

/// Whether the text holds more than `limit` values.
pub fn has_more_values(text: &[u8], limit: usize) -> bool {
    let mut values =
        Scanner::new(text).filter(|token| matches!(token, Token::Open | Token::Scalar));
    text.len() / 2 > limit && values.nth(limit).is_some()
}

enum Token {
    Open,
    Close,
    Name(Range<usize>),
    Scalar,
    Punctuation,
}

enum Level {
    /// With the name of the member that is being read, if any.
    Object(Option<Range<usize>>),
    Array(usize),
}

struct Scanner<'a> {
    text: &'a [u8],
    at: usize,
    levels: Vec<Level>,
    /// A container that has just opened: its bracket still belongs to the pointer outside it.
    opened: Option<Level>,
}

impl<'a> Scanner<'a> {
    fn new(text: &'a [u8]) -> Self {
        Self { text, at: 0, levels: Vec::new(), opened: None }
    }

    /// The pointer of the last token.
    fn pointer(&self) -> String {
        self.levels.iter().fold(String::new(), |outer, level| match level {
            Level::Object(Some(name)) => pointer::join(outer, &unquote(&self.text[name.clone()])),
            Level::Object(None) => outer,
            Level::Array(index) => pointer::join(outer, &index.to_string()),
        })
    }

    fn string(&mut self, start: usize) -> Token {
        loop {
            let rest = self.text.get(self.at..).unwrap_or_default();
            let Some(stop) = memchr2(b'"', b'\\', rest) else {
                self.at = self.text.len();
                return Token::Scalar;
            };
            self.at += stop + 1;
            if rest[stop] == b'"' {
                break;
            }
            self.at += 1;
        }
        match self.levels.last_mut() {
            Some(Level::Object(name @ None)) => Token::Name(name.insert(start..self.at).clone()),
            _ => Token::Scalar,
        }
    }

    fn word(&mut self) -> Token {
        let rest = self.text[self.at..].iter();
        self.at += rest.take_while(|byte| !b"{}[],:\" \t\r\n".contains(byte)).count();
        Token::Scalar
    }
}

impl Iterator for Scanner<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        self.levels.extend(self.opened.take());
        let start = self.at;
        let byte = *self.text.get(start).filter(|_| self.levels.len() <= MAX_DEPTH)?;
        self.at += 1;
        Some(match byte {
            b'{' | b'[' => {
                self.opened =
                    Some(if byte == b'{' { Level::Object(None) } else { Level::Array(0) });
                Token::Open
            }
            b'}' | b']' => {
                self.levels.pop();
                Token::Close
            }
            b',' => {
                match self.levels.last_mut() {
                    Some(Level::Object(name)) => *name = None,
                    Some(Level::Array(index)) => *index += 1,
                    None => {}
                }
                Token::Punctuation
            }
            b':' | b' ' | b'\t' | b'\r' | b'\n' => Token::Punctuation,
            b'"' => self.string(start),
            _ => self.word(),
        })
    }
}

/// The text of a closed string, or its spelling if it is faulty.
fn unquote(string: &[u8]) -> String {
    serde_json::from_slice(string)
        .unwrap_or_else(|_| String::from_utf8_lossy(&string[1..string.len() - 1]).into_owned())
}
