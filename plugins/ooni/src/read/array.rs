//! Finds the records in a JSON array without parsing them, so that each has its own limits, its
//! own pointers, and faults that do not hide the next one.

use std::ops::Range;

use conform_sdk::text::closing_quote;

/// Where each item lies, if the text is one whole array that starts with an object.
pub fn records(text: &[u8]) -> Option<impl Iterator<Item = Range<usize>>> {
    let inside = text.trim_ascii_start().strip_prefix(b"[")?;
    let first = Some(text.len() - inside.len()).filter(|_| skip_space(inside).starts_with(b"{"))?;
    let items = move || {
        let next = |item: &Range<usize>| {
            let rest = skip_space(&text[item.end..]).strip_prefix(b",")?;
            item_at(text, text.len() - rest.len())
        };
        std::iter::successors(item_at(text, first), next)
    };
    (skip_space(&text[items().last()?.end..]) == b"]").then(items)
}

/// The item after `from`, which ends at a comma or a bracket that is not its own.
fn item_at(text: &[u8], from: usize) -> Option<Range<usize>> {
    let start = text.len() - skip_space(&text[from..]).len();
    let (mut at, mut depth) = (start, 0_usize);
    loop {
        match text.get(at)? {
            b'"' => at = closing_quote(text, at + 1)?,
            b',' | b']' | b'}' if depth == 0 => return (at > start).then_some(start..at),
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth -= 1,
            _ => {}
        }
        at += 1;
    }
}

fn skip_space(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|byte| b" \t\r\n".contains(byte)).count()..]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn items(text: &str) -> Option<Vec<&str>> {
        Some(records(text.as_bytes())?.map(|span| text[span].trim()).collect())
    }

    #[test]
    fn splits_at_commas_outside_strings_and_brackets() {
        let first = r#"{"a":["],\"",{}],"b\\":1}"#;
        assert_eq!(items(&format!(" [\n{first} ,\n1,[2,3]\n]")).unwrap(), [first, "1", "[2,3]"]);
    }

    #[test]
    fn leaves_anything_else_to_the_parser() {
        for text in ["[]", "[1]", "{}", "[{}", "[{},]", "[{},,{}]", "[{}] 1", "[{}}", "[{\"a\\"] {
            assert_eq!(items(text), None, "{text}");
        }
    }
}
