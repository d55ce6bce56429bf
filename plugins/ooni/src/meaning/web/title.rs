//! A page's title, as the engine finds and compares it.

use std::collections::BTreeSet;

use crate::json::View;

/// Most titles lie within this many bytes, which spares unescaping the rest of the page.
const HEADS: [usize; 2] = [1 << 10, 1 << 13];

/// The first run of 1 to `longest` characters without `<` between `<title>` and `</title>`.
pub fn of(body: View<'_>, longest: usize) -> Option<String> {
    let early =
        HEADS.into_iter().find_map(|most| find(body.start_of_text(most)?.as_bytes(), longest));
    early.or_else(|| find(&body.bytes()?, longest))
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
