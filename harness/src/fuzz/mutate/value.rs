//! Changes one part of a decoded value, in a way that suits its type.

use fastrand::Rng;
use serde_json::{Map, Number, Value, json};

use super::text::{Dictionary, ODD_TEXT, edit_token};
use super::{edge_length, edge_number, pick};

/// A list is not repeated past this many bytes of JSON.
const LONGEST_LIST: usize = 64 << 10;
/// The most sound copies of an item that are put before a changed one.
const COVER: usize = 8;

/// Walks down to a random part and changes it. `donor` is the same part of another document.
pub fn change(value: &mut Value, donor: Option<&Value>, words: &Dictionary, rng: &mut Rng) {
    let goes_deeper = rng.u8(..6) > 0;
    match value {
        Value::Array(items) if goes_deeper && !items.is_empty() => {
            let donor = donor.and_then(Value::as_array).and_then(|items| rng.choice(items));
            let mut index = rng.usize(..items.len());
            // Some readers look only at the start of a list.
            if rng.u8(..8) == 0 && items[index].to_string().len() * COVER <= LONGEST_LIST {
                let copies = vec![items[index].clone(); rng.usize(1..=COVER)];
                let start = index;
                index += copies.len();
                items.splice(start..start, copies);
            }
            change(&mut items[index], donor, words, rng);
        }
        Value::Object(members) if goes_deeper && !members.is_empty() => {
            if let Some((name, member)) = rng.choice(members.iter_mut()) {
                change(member, donor.and_then(|donor| donor.get(name)), words, rng);
            }
        }
        _ => match donor.filter(|donor| *donor != value && rng.bool()) {
            Some(donor) => *value = donor.clone(),
            None => change_here(value, donor, words, rng),
        },
    }
}

fn change_here(value: &mut Value, donor: Option<&Value>, words: &Dictionary, rng: &mut Rng) {
    let keeps_type = rng.u8(..8) > 0;
    match value {
        Value::Bool(truth) if keeps_type => *truth = !*truth,
        Value::Number(number) if keeps_type => *value = other_number(number, rng),
        Value::String(text) if keeps_type => change_string(text, words, rng),
        Value::Array(items) if keeps_type => change_list(items, donor, rng),
        Value::Object(members) if keeps_type => change_members(members, donor, rng),
        _ => {
            let old = value.take();
            let others = [json!(null), json!(true), json!(0), json!(""), json!([]), json!({})];
            let like_old = [json!(old.to_string()), json!([old])];
            *value = rng.choice([&others[..], &like_old].concat()).unwrap_or_default();
        }
    }
}

fn other_number(number: &Number, rng: &mut Rng) -> Value {
    if rng.u8(..if number.is_f64() { 2 } else { 12 }) == 0 {
        let old = number.as_f64().unwrap_or(0.0);
        return json!(pick(&[-old, old + 0.5, old * 2.0, 0.1, -0.0, 1e308, 5e-324, 1e21], rng));
    }
    let new = edge_number(number.as_i128().unwrap_or(0), rng);
    Number::from_i128(new).map_or(json!(new as f64), Value::Number)
}

fn change_string(text: &mut String, words: &Dictionary, rng: &mut Rng) {
    match rng.u8(..6) {
        0 | 1 => {
            let length = edge_length(text.chars().count(), rng);
            let source = if text.is_empty() { "a" } else { text.as_str() };
            *text = source.chars().cycle().take(length).collect();
        }
        2 => text.push_str(pick(&ODD_TEXT, rng)),
        _ => {
            let (range, new) = edit_token(text.as_bytes(), words, rng);
            let mut bytes = std::mem::take(text).into_bytes();
            bytes.splice(range, new);
            *text = String::from_utf8_lossy(&bytes).into();
        }
    }
}

fn change_list(items: &mut Vec<Value>, donor: Option<&Value>, rng: &mut Rng) {
    let given = donor.and_then(Value::as_array).and_then(|items| rng.choice(items)).cloned();
    let Some(at) = rng.choice(0..items.len()) else {
        return items.push(given.unwrap_or(json!(0)));
    };
    let other = rng.usize(..items.len());
    match (rng.u8(..6), given) {
        (0, _) => _ = items.remove(at),
        (1, _) => items.swap(at, other),
        (2, _) => {
            let room = items.len() + LONGEST_LIST / items[at].to_string().len();
            items.resize(edge_length(items.len(), rng).min(room), items[at].clone());
        }
        (3 | 4, Some(given)) => items.insert(other, given),
        _ => items.insert(other + usize::from(rng.bool()), items[at].clone()),
    }
}

fn change_members(members: &mut Map<String, Value>, donor: Option<&Value>, rng: &mut Rng) {
    let given = donor.and_then(Value::as_object).and_then(|members| rng.choice(members));
    match (given.filter(|_| rng.bool()), rng.choice(members.keys()).cloned()) {
        (Some((name, member)), _) => _ = members.insert(name.clone(), member.clone()),
        (None, Some(name)) if rng.u8(..4) > 0 => _ = members.shift_remove(&name),
        (None, name) => _ = members.insert(name.unwrap_or_default() + "x", json!(0)),
    }
}
