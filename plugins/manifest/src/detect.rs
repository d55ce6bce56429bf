//! Recognises a manifest, even in the wrong encoding or with the wrong line endings.

use conform_sdk::{Detection, text};

use crate::field::{Field, is_digits};
use crate::read::is_keyword_or_condition;

/// Enough for the header and the start of the first section.
const HEAD_BYTES: usize = 4096;
const HEAD_LINES: usize = 12;

/// How other formats that are named `.manifest` start: Windows assemblies, web application
/// caches and Unity asset bundles.
const OTHER_FORMATS: [&str; 4] = ["<?xml", "<assembly", "CACHE MANIFEST", "ManifestFileVersion"];

pub fn detect(head: &[u8], file_name: &str) -> Detection {
    let text = text::decode_lossy(&head[..head.len().min(HEAD_BYTES)]);
    let extension = file_name.rsplit_once('.').map(|(_, extension)| extension);
    if starts_like_a_manifest(&text) {
        Detection::Content
    } else if extension.is_some_and(|extension| extension.eq_ignore_ascii_case("manifest"))
        && !OTHER_FORMATS.iter().any(|start| text.trim_start().starts_with(start))
    {
        Detection::Name
    } else {
        Detection::No
    }
}

/// A number first, then either a valid header or several keywords and conditions.
fn starts_like_a_manifest(text: &str) -> bool {
    let filled = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
    let lines: Vec<&str> = filled.take(HEAD_LINES).collect();
    let [version, second, third, rest @ ..] = lines.as_slice() else { return false };
    let is_header = |id, output| is_digits(id) && Field::OutputType.keywords().contains(output);
    let typical: Vec<&&str> = rest.iter().filter(|line| is_keyword_or_condition(line)).collect();
    if *version == "1" && (is_header(second, third) || is_header(third, second)) {
        return rest.len() < 2 || !typical.is_empty();
    }
    let has_condition = typical.iter().any(|line| line.starts_with('T'));
    version.starts_with(|c: char| c.is_ascii_digit()) && has_condition && typical.len() >= 4
}
