//! A page's title, as the engine finds and compares it.

use std::collections::BTreeSet;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, u8x64};

use crate::json::{self, View, block};

/// The most bytes that JSON takes for a character.
const LONGEST_ESCAPE: usize = 12;
const CLOSING: &[u8] = b"/title";

/// The first run of 1 to `longest` characters without `<` between `<title>` and `</title>`.
pub fn of(body: View<'_>, longest: usize) -> Option<String> {
    let Some(mut page) = body.written() else { return find(&body.bytes()?, longest) };
    // A page is costly to unescape, so only what leads up to a closing tag is.
    loop {
        let name = dispatch!(Level::new(), simd => closing_name(simd, page.as_bytes()))?;
        let (head, rest) = page.split_at(name + CLOSING.len());
        let is_escaped = rest.get(..6).is_some_and(|it| it.eq_ignore_ascii_case("\\u003e"));
        if !is_escaped && !rest.starts_with('>') {
            return find(&body.bytes()?, longest);
        }
        let text = json::tail(head, (longest + 16) * LONGEST_ESCAPE) + ">";
        match find(text.as_bytes(), longest) {
            None => page = rest,
            title => return title,
        }
    }
}

/// Where `/title` first stands, in any case.
#[inline(always)]
fn closing_name<S: Simd>(simd: S, page: &[u8]) -> Option<usize> {
    const STEP: usize = 56;
    for start in (0..page.len()).step_by(STEP) {
        let bytes = u8x64::load_array(simd, block::first(&page[start..]));
        let (slashes, ts) =
            (bytes.simd_eq(b'/').to_bitmask(), (bytes | 0x20).simd_eq(b't').to_bitmask());
        let mut found = slashes & ts >> 1 & ts >> 3 & ((1 << STEP) - 1);
        while found != 0 {
            let at = start + found.trailing_zeros() as usize;
            if page[at..].get(..CLOSING.len()).is_some_and(|it| it.eq_ignore_ascii_case(CLOSING)) {
                return Some(at);
            }
            found &= found - 1;
        }
    }
    None
}

fn find(page: &[u8], longest: usize) -> Option<String> {
    let has = |at: usize, tag: &[u8]| {
        page[at..].get(..tag.len()).is_some_and(|it| it.eq_ignore_ascii_case(tag))
    };
    memchr::memchr_iter(b'<', page).filter(|at| has(*at, b"<title>")).find_map(|at| {
        let start = at + "<title>".len();
        let end = start + memchr::memchr(b'<', &page[start..])?;
        let title = String::from_utf8_lossy(&page[start..end]);
        (has(end, b"</title>") && (1..=longest).contains(&title.chars().count()))
            .then(|| title.into())
    })
}

/// The words of five bytes or more, in lower case.
pub fn long_words(title: &str) -> BTreeSet<String> {
    // Go lowers each character alone, to one character.
    let lower =
        |word: &str| word.chars().filter_map(|letter| letter.to_lowercase().next()).collect();
    title.split(' ').filter(|word| word.len() >= 5).map(lower).collect()
}
