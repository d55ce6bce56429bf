//! Tells logs and wire streams from each other, and from other people's files.

use conform_sdk::{Detection, text};

use crate::capture;
use crate::log::Node;
use crate::wire::{self, is_wire};

/// How many bytes [`is_mail`] needs, with room for the headers that relays add.
pub const MAIL_PREFIX: usize = 64 << 10;
/// A log whose first lines are damaged is still a log.
const LINES_TRIED: usize = 3;
/// The words by which programs name their own output, which is often empty.
const OUTPUT_WORDS: &str = "access app apt audit bench build cargo check ci cmake compile config \
    configure console coverage crash cron daemon debug deploy docker dpkg err error gradle install \
    job lint make maven nginx nohup npm out output pip pnpm pytest run server service setup stderr \
    stdout syslog test trace warn warning yarn";

pub fn detect(head: &[u8], file_name: &str) -> Detection {
    let has_content = match head {
        _ if capture::is_capture(head) => capture::has_session(head),
        _ if is_wire(head) => wire::opens_with_versions(head),
        _ => is_log(head) || is_mail(head),
    };
    let name = file_name.to_ascii_lowercase();
    let has_log_name = name.strip_suffix(".log").is_some_and(|stem| {
        // An emptied log must not be passed over, even if it has been renamed.
        name.starts_with("debug-me.") || head.is_empty() && !names_output(stem)
    });
    let has_wire_name = name.ends_with(".c2s.bin") || name.ends_with(".s2c.bin");
    match (has_content, has_log_name || has_wire_name) {
        (true, _) => Detection::Content,
        (false, true) => Detection::Name,
        (false, false) => Detection::No,
    }
}

/// Whether this is the mail in which a server sends the user the log.
pub fn is_mail(head: &[u8]) -> bool {
    let lines = || head.split(|byte| *byte == b'\n').map(<[u8]>::trim_ascii_end);
    let mut headers = lines().take_while(|line| !line.is_empty());
    !head.starts_with(b"{")
        && headers.any(|line| line == b"Subject: Your recent debug-me session")
        && memchr::memmem::find(head, b"debug-me.").is_some()
}

fn names_output(stem: &str) -> bool {
    let is_listed = |word: &str| OUTPUT_WORDS.split(' ').any(|listed| listed == word);
    let mut words = stem.split(|character: char| !character.is_ascii_alphabetic());
    !stem.contains("debug-me")
        && words.any(|word| is_listed(word) || word.strip_suffix('s').is_some_and(is_listed))
}

fn is_log(head: &[u8]) -> bool {
    let is_logged = |text: &str| {
        let first_member = text.strip_prefix('{').unwrap_or_default().trim_start();
        let members = || Node::line(text).members(["loggedMessage"]);
        ["\"loggedMessage\"", "\"loggedHash\""].iter().any(|name| first_member.starts_with(name))
            || text.contains("loggedMessage") && members().is_ok_and(|it| it.known[0].is_some())
    };
    let text = text::decode_lossy(head);
    text.lines().filter(|line| !line.trim().is_empty()).take(LINES_TRIED).any(is_logged)
}
