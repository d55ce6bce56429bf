//! Recognises what conform itself wrote.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;

use conform_sdk::text;

/// How much of each end of a file is looked at.
const END_SIZE: usize = 4 << 10;
const BADGE_START: &str = r#"<svgclass="conform-badge""#;
/// How reports and baselines start, without white space.
const REPORT_STARTS: [&str; 7] = [
    BADGE_START,
    r#"{"schema":1,"revision":"#,
    r#"{"schema":1,"command":"#,
    r#"<?xmlversion="1.0"encoding="UTF-8"?><testsuitesname="conform"#,
    "##✅conform",
    "##❌conform",
    r#"{"$schema":"https://docs.oasis-open.org/sarif/"#,
];
const BASELINE_STARTS: [&str; 4] = ["check:-", "run:-", "fuzz:-", "tested:"];

/// Whether the start of a file is that of a report or a baseline.
pub fn is_own_output(head: &[u8]) -> bool {
    let start = squeezed_start(head);
    let sections =
        ["version:1", "version:2"].iter().find_map(|version| start.strip_prefix(version));
    is_report(head, head)
        || sections.is_some_and(|rest| BASELINE_STARTS.iter().any(|key| rest.starts_with(key)))
}

/// Whether a report may take a file's place with nothing lost: it is an older report, or empty.
pub fn is_replaceable(path: &Path) -> bool {
    ends(path).is_some_and(|(head, tail)| head.is_empty() || is_report(&head, &tail))
}

pub fn is_badge(path: &Path) -> bool {
    ends(path).is_some_and(|(head, _)| squeezed_start(&head).starts_with(BADGE_START))
}

/// The start and the end of a regular file.
fn ends(path: &Path) -> Option<(Vec<u8>, Vec<u8>)> {
    let (mut head, mut tail) = (Vec::new(), Vec::new());
    let mut file = path.is_file().then(|| File::open(path))?.ok()?;
    (&file).take(END_SIZE as u64).read_to_end(&mut head).ok()?;
    file.seek(SeekFrom::Start(file.metadata().ok()?.len().saturating_sub(END_SIZE as u64))).ok()?;
    file.take(END_SIZE as u64).read_to_end(&mut tail).ok()?;
    Some((head, tail))
}

fn is_report(head: &[u8], tail: &[u8]) -> bool {
    let start = squeezed_start(head);
    let tail = String::from_utf8_lossy(&tail[tail.len().saturating_sub(END_SIZE)..]);
    let last = tail.lines().next_back().unwrap_or_default();
    REPORT_STARTS.iter().any(|own| {
        start.starts_with(own) && (!own.contains("sarif") || start.contains(r#""name":"conform""#))
    }) || (start.starts_with("<!doctypehtml>") && start.contains("<title>conform"))
        || last
            .split_once(", suite ")
            .is_some_and(|(before, _)| before.contains("conform ") && before.len() < 40)
}

fn squeezed_start(head: &[u8]) -> String {
    text::decode_lossy(&head[..head.len().min(END_SIZE)]).split_whitespace().collect()
}
