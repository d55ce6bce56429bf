//! Makes a JSON value smaller by its structure, largest change first.

use serde_json::{Value, json};

/// The `step`th simpler value, or `None` past the last. It hoists an item of the top, then drops
/// each part, then empties or reduces each, from the top down.
pub fn simpler(value: &Value, step: usize) -> Option<Value> {
    let hoisted = value.as_array().map_or(&[][..], Vec::as_slice);
    let Some(step) = step.checked_sub(hoisted.len()) else { return Some(hoisted[step].clone()) };
    let (parts, mut simpler) = (parts(value), value.clone());
    if let Some(part) = parts.get(step + 1) {
        match find(&mut simpler, &parts, part.parent)? {
            Value::Array(items) => drop(items.remove(part.position)),
            Value::Object(members) => {
                let name = members.keys().nth(part.position)?.clone();
                members.shift_remove(&name);
            }
            _ => {}
        }
        return Some(simpler);
    }
    let ways: [fn(&Value) -> Option<Value>; 2] = [zero, reduced];
    let mut changes = ways.into_iter().flat_map(|way| {
        let changed = move |(at, part): (usize, &Part<'_>)| {
            Some((at, way(part.value).filter(|it| it != part.value)?))
        };
        parts.iter().enumerate().filter_map(changed)
    });
    let (at, change) = changes.nth(step + 1 - parts.len())?;
    *find(&mut simpler, &parts, at)? = change;
    Some(simpler)
}

struct Part<'a> {
    value: &'a Value,
    /// The index of the part that holds it, and its position there.
    parent: usize,
    position: usize,
}

/// The root and all that it holds, level by level.
fn parts(root: &Value) -> Vec<Part<'_>> {
    let (mut parts, mut parent) = (vec![Part { value: root, parent: 0, position: 0 }], 0);
    while let Some(&Part { value, .. }) = parts.get(parent) {
        let members = value.as_object().into_iter().flat_map(|members| members.values());
        let inner = members.chain(value.as_array().into_iter().flatten()).enumerate();
        parts.extend(inner.map(|(position, value)| Part { value, parent, position }));
        parent += 1;
    }
    parts
}

fn find<'a>(root: &'a mut Value, parts: &[Part<'_>], at: usize) -> Option<&'a mut Value> {
    if at == 0 {
        return Some(root);
    }
    match find(root, parts, parts[at].parent)? {
        Value::Object(members) => members.values_mut().nth(parts[at].position),
        items => items.get_mut(parts[at].position),
    }
}

fn zero(value: &Value) -> Option<Value> {
    match value {
        Value::String(text) if text.len() > 1 => Some(json!("a")),
        Value::Number(_) => Some(json!(0)),
        Value::Array(_) => Some(json!([])),
        Value::Object(_) => Some(json!({})),
        _ => None,
    }
}

fn reduced(value: &Value) -> Option<Value> {
    match value {
        Value::String(text) if text.len() > 8 => {
            Some(String::from_iter(text.chars().take(text.chars().count() / 2)).into())
        }
        Value::Number(number) if number.as_f64().is_some_and(|it| it.abs() > 1.0) => Some(json!(1)),
        Value::Array(items) if items.len() > 3 => Some(items[..items.len() / 2].into()),
        _ => None,
    }
}
