//! JSON Pointers as text, with no document at hand.

use std::borrow::Cow;

/// Adds one step to a pointer.
pub fn join(mut pointer: String, step: &str) -> String {
    pointer.push('/');
    for character in step.chars() {
        match character {
            '~' => pointer.push_str("~0"),
            '/' => pointer.push_str("~1"),
            other => pointer.push(other),
        }
    }
    pointer
}

/// The steps of a pointer, unescaped.
pub fn steps(pointer: &str) -> impl DoubleEndedIterator<Item = Cow<'_, str>> {
    let steps = pointer.strip_prefix('/').into_iter().flat_map(|steps| steps.split('/'));
    steps.map(|step| {
        if step.contains('~') {
            step.replace("~1", "/").replace("~0", "~").into()
        } else {
            step.into()
        }
    })
}

/// The pointer without its last step.
pub fn parent(pointer: &str) -> &str {
    pointer.rsplit_once('/').map_or("", |(parent, _)| parent)
}

/// What to call the value at a pointer: its member name, with any indexes after it.
pub fn label(pointer: &str) -> String {
    let mut label = String::new();
    for step in steps(pointer).rev() {
        if step.parse::<usize>().is_err() {
            return format!("{step}{label}");
        }
        label = format!("[{step}]{label}");
    }
    label
}
