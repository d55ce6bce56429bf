//! Recognises what a failed checkout or download leaves in place of a file, such as a Git LFS
//! pointer or an error page.

use std::fmt;

use conform_sdk::text;
use serde_json::Value;

/// An error in JSON is short. A longer document with these members is more likely data.
const SHORT_REPLY: usize = 2 << 10;
const ERROR_MEMBERS: [&str; 5] = ["error", "errors", "error_message", "message", "detail"];
const ERROR_PHRASES: [&str; 9] = [
    "access denied",
    "bad gateway",
    "forbidden",
    "gateway time",
    "internal server error",
    "not found",
    "service unavailable",
    "too many requests",
    "unauthorized",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placeholder {
    Empty,
    LfsPointer,
    WebPage,
    ErrorReply,
}

impl Placeholder {
    pub fn is_lfs_pointer(head: &[u8]) -> bool {
        head.starts_with(b"version https://git-lfs.") && head.len() <= SHORT_REPLY
    }

    pub fn of(head: &[u8], file_name: &str) -> Option<Self> {
        let text = text::decode_lossy(&head[..head.len().min(2 * SHORT_REPLY)]).to_lowercase();
        let (text, is_short) = (text.trim(), head.len() <= SHORT_REPLY);
        let starts = |starts: &[&str]| starts.iter().any(|start| text.starts_with(start));
        if text.is_empty() && is_short {
            Some(Self::Empty)
        } else if Self::is_lfs_pointer(head) {
            Some(Self::LfsPointer)
        } else if starts(&["<!doctype html", "<html", "<head", "<body"]) {
            (!file_name.to_lowercase().contains(".htm")).then_some(Self::WebPage)
        } else {
            (is_short && is_error_reply(text)).then_some(Self::ErrorReply)
        }
    }
}

fn is_error_reply(text: &str) -> bool {
    if let Ok(Value::Object(members)) = serde_json::from_str(text) {
        return members.len() <= 6 && ERROR_MEMBERS.iter().any(|name| members.contains_key(*name));
    }
    let is_status_line = text.len() <= 60 && ERROR_PHRASES.iter().any(|words| text.contains(words));
    is_status_line || (text.starts_with('<') && text.contains("<error>"))
}

impl fmt::Display for Placeholder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "an empty file",
            Self::LfsPointer => "a Git LFS pointer (`git lfs pull` fetches the content)",
            Self::WebPage => "an HTML page, such as a server's error page",
            Self::ErrorReply => "a server's error message",
        })
    }
}
