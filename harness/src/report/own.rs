//! Recognises what conform itself wrote.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;

use conform_sdk::text;

/// How much of each end of a file is looked at.
const END_SIZE: usize = 4 << 10;
/// How reports and baselines start, without white space.
const REPORT_STARTS: [&str; 6] = [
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
    let ends = || {
        let (mut file, mut head, mut tail) = (File::open(path)?, Vec::new(), Vec::new());
        (&file).take(END_SIZE as u64).read_to_end(&mut head)?;
        file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(END_SIZE as u64)))?;
        file.take(END_SIZE as u64).read_to_end(&mut tail)?;
        std::io::Result::Ok((head, tail))
    };
    path.is_file() && ends().is_ok_and(|(head, tail)| head.is_empty() || is_report(&head, &tail))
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
