//! Splits a JSON object that is known to be well formed. A line nests seven deep, and checking its
//! text again at each level took an eighth of the time for a log.

use conform_sdk::text::closing_quote;

/// Each member's name, as written between its quotes, and its value.
pub fn members(object: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut rest = object;
    std::iter::from_fn(move || {
        // Past the opening brace, a comma, or the closing brace.
        let name = rest.trim_ascii_start().get(1..)?.trim_ascii_start().strip_prefix('"')?;
        let (name, after) = name.split_at(closing_quote(name.as_bytes(), 0)?);
        let value = after[1..].trim_ascii_start().strip_prefix(':')?.trim_ascii_start();
        let (value, after) = value.split_at(value_end(value.as_bytes())?);
        rest = after;
        Some((name, value.trim_ascii_end()))
    })
}

/// The comma or brace after the value that `text` starts with.
fn value_end(text: &[u8]) -> Option<usize> {
    let (mut at, mut depth) = (0, 0_usize);
    loop {
        match text.get(at)? {
            b'"' => at = closing_quote(text, at + 1)?,
            b',' | b'}' if depth == 0 => return Some(at),
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.checked_sub(1)?,
            _ => {}
        }
        at += 1;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_objects_own_commas_and_braces_count() {
        let text = r#"{ "a" : [1, {"}": "\\"}] ,"\"":"é,\"}","":-1e3 , "b":{ } }"#;
        let expected =
            [("a", r#"[1, {"}": "\\"}]"#), (r#"\""#, r#""é,\"}""#), ("", "-1e3"), ("b", "{ }")];
        assert_eq!(Vec::from_iter(super::members(text)), expected);
        assert_eq!(super::members("{ }").count(), 0);
    }
}
