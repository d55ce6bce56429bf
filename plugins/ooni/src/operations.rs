//! `analyze`, `hash`, `keygen`, `sign`, `verify` and `redact`.

use std::collections::BTreeSet;
use std::io::Write;

use conform_sdk::text::{count, quote};
use conform_sdk::{
    Context, Error, Input, Operand, Operation, Output, Param, ParamKind, Result, rule,
};

use crate::blame::Faults;
use crate::complaints::Complaints;
use crate::json::pointer::{self, Place, Resolver};
use crate::json::write::{Edits, compact};
use crate::json::{Document, Node};
use crate::measurement::Measurement;
use crate::read::{self, Kind, Reading, Record};
use crate::signature::{self, PublicKey, SecretKey, objecthash, random_bytes, redaction};
use crate::tally::Tally;
use crate::{address, meaning};

pub fn descriptors() -> Vec<Operation> {
    let pointers = |name, about| Param::new(name, ParamKind::Text, about).repeatable();
    let on_file = |name, about| Operation::new(name, about, Operand::File);
    let keygen = "Write a new secret key to a file, and print its public key";
    let key = Param::new("key", ParamKind::File, "The file that keygen wrote the secret key to");
    let ephemeral = "Sign each record with a new key, which is then discarded";
    let salt = "The JSON Pointer of a value to salt before signing, so that it cannot be guessed once redacted";
    let redact =
        "Print each record with chosen values replaced by their hashes; its signature stays valid";
    vec![
        // Without one of its operands, a key would be open to interpretation.
        on_file("analyze", "Print the summary keys that follow from each record's observations")
            .generated_only(),
        on_file("hash", "Print the objecthash of each JSON value, in hex"),
        Operation::new("keygen", keygen, Operand::None).output(Output::Secret),
        on_file("sign", "Print each record with a signature")
            .param(key)
            .param(Param::new("ephemeral", ParamKind::Flag, ephemeral))
            .param(pointers("salt", salt)),
        on_file("verify", "Check that each record was signed by one of the given keys")
            .param(public_key().required()),
        on_file("redact", redact)
            .param(pointers("pointer", "The JSON Pointer of a value to redact").required()),
    ]
}

pub fn public_key() -> Param {
    let about = "A public key (64 hex digits, or the line that keygen printed), or a file with one on each line. Every record must be signed by one of the keys";
    Param::new("public-key", ParamKind::TextOrFile, about).repeatable()
}

pub fn run(
    op: &str,
    input: &mut Input<'_>,
    cx: &Context<'_>,
    output: &mut dyn Write,
) -> Result<()> {
    match op {
        "analyze" => print_each(input, cx, Reading::Records, output, analyze),
        "hash" => print_each(input, cx, Reading::Values, output, hash),
        "keygen" => keygen(cx, output),
        "sign" => {
            let (key, salted) = (signing_key(cx)?, pointers(cx, "salt")?);
            print_each(input, cx, Reading::Records, output, |record, faults| {
                sign(record, key.as_ref(), &salted, faults)
            })
        }
        "verify" => verify(input, cx, output),
        "redact" => {
            let chosen = pointers(cx, "pointer")?;
            print_each(input, cx, Reading::Records, output, |record, faults| {
                redact(record, &chosen, faults)
            })
        }
        _ => Err(Error::Unsupported),
    }
}

/// Prints a line for each record. `work` gives none after reporting why, and that fails the run.
fn print_each(
    input: &mut Input<'_>,
    cx: &Context<'_>,
    reading: Reading,
    output: &mut dyn Write,
    work: impl Fn(&Record<'_>, &mut Faults<'_>) -> Result<Option<String>>,
) -> Result<()> {
    let (mut tally, mut only, mut printed) = (Tally::new(cx), None, 0);
    read::in_sequence(input, cx, reading, work, |mut outcome| {
        // Text in another encoding is worth converting, not refusing.
        outcome.findings.retain(|finding| finding.rule != rule!("ooni.syntax.encoding"));
        let number = outcome.line;
        let line = tally.add(outcome).transpose().map_err(|error| at_line(number, error))?;
        if let Some(line) = line.flatten() {
            writeln!(output, "{line}")?;
            printed += 1;
            only = (printed == 1).then_some(line);
        }
        Ok(())
    })?;
    if let Some(line) = only {
        let is_hash = reading == Reading::Values;
        cx.value(&if is_hash { line.into() } else { serde_json::from_str(&line)? });
    }
    Ok(())
}

fn at_line(line: u64, error: Error) -> Error {
    match error {
        Error::Invalid(reason) => Error::Invalid(format!("line {line}: {reason}")),
        Error::Refused(reason) => Error::Refused(format!("line {line}: {reason}")),
        other => other,
    }
}

fn analyze(record: &Record<'_>, faults: &mut Faults<'_>) -> Result<Option<String>> {
    if !matches!(record.kind, Kind::Measurement) {
        return Err(Error::refused(
            "a 0.1.0 report cannot be analyzed; convert it with `decode` and `encode` first",
        ));
    }
    let measurement = Measurement::of(record.root);
    if !measurement.keys.is_object() {
        let complaint = "has no object in `test_keys`, so there is nothing to analyze";
        faults.blame(rule!("ooni.base.test-keys"), &Place::root(record.root), complaint);
        return Ok(None);
    }
    let mut notes = Complaints::default();
    let keys = meaning::analyze(measurement, &mut notes);
    notes.report(record.root, faults);
    Ok(Some(keys.to_string()))
}

fn hash(record: &Record<'_>, faults: &mut Faults<'_>) -> Result<Option<String>> {
    let mut valid = signature::refuse_ambiguity(record.root, faults).is_some();
    redaction::each_marker_within(&Place::root(record.root), &mut |place, marker| {
        valid &= !redaction::report_malformed(place, marker, faults);
    });
    Ok(valid.then(|| hex::encode(objecthash::of(record.root))))
}

fn keygen(cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
    let key = SecretKey(random_bytes()?);
    writeln!(output, "{}", hex::encode(key.0))?;
    cx.fact(signature::PUBLIC_KEY_LABEL, &hex::encode(key.public_bytes()));
    Ok(())
}

/// The key to sign with, or `None` for a new one each time.
fn signing_key(cx: &Context<'_>) -> Result<Option<SecretKey>> {
    match (cx.args().files("key").next(), cx.args().flag("ephemeral")) {
        (Some(file), false) => SecretKey::from_file(&file).map(Some),
        (None, true) => Ok(None),
        _ => Err(Error::refused("give either --key FILE or --ephemeral")),
    }
}

fn sign(
    record: &Record<'_>,
    key: Option<&SecretKey>,
    salted: &[&str],
    faults: &mut Faults<'_>,
) -> Result<Option<String>> {
    let root = measurement(record)?;
    let mut valid = signature::refuse_ambiguity(root, faults).is_some();
    redaction::each_marker(&Place::root(root), &mut |place, _| {
        let complaint = "looks like a redaction marker, behind which anything could be slipped in later; wrap it as base64";
        faults.blame(rule!("ooni.redaction.marker"), place, complaint);
        valid = false;
    });
    if !valid {
        return Ok(None);
    }
    let mut edits = Edits::default();
    for pointer in salted {
        let node = signed_value(root, pointer)?;
        if node.is_container() || node.is_null() {
            let reason = "cannot be salted; expected a string, a number or a boolean";
            return Err(refusal(pointer, reason));
        }
        edits.replace(node, format!("[\"{}\",{}]", hex::encode(random_bytes()?), compact(node)));
    }
    let json = edits.apply(root);
    let document = Document::of(&json)?;
    let alpha = signature::signed_hash(document.root());
    let proof = match key {
        Some(key) => key.prove(&alpha)?,
        None => SecretKey(random_bytes()?).prove(&alpha)?,
    };
    Ok(Some(with_signature(document.root(), &format!("\"{}\"", hex::encode(proof)))))
}

fn with_signature(root: Node<'_>, signature: &str) -> String {
    let mut edits = Edits::default();
    if let Some(old) = root.get("signature") {
        edits.replace(old, signature.into());
        return edits.apply(root);
    }
    let json = edits.apply(root);
    let comma = if json == "{}" { "" } else { "," };
    format!("{}{comma}\"signature\":{signature}}}", &json[..json.len() - 1])
}

fn verify(input: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
    let keys = PublicKey::given(cx)?;
    if keys.is_empty() {
        return Err(Error::refused("give at least one --public-key"));
    }
    let work = |record: &Record<'_>, faults: &mut Faults<'_>| {
        let signer = signature::check(record, &keys, faults)
            .filter(|_| faults.first_of(&[rule!("ooni.redaction.core-field")]).is_none())?;
        let present = |name: &&str| *name != "signature" && record.root.get(name).is_some();
        let has_null = record.root.members().any(Node::is_null);
        let unsigned = signature::UNSIGNED.into_iter().filter(present);
        Some((signer, Vec::from_iter(unsigned.chain(has_null.then_some("null members")))))
    };
    let (mut tally, mut counts, mut unsigned) =
        (Tally::new(cx), vec![0_usize; keys.len()], BTreeSet::new());
    read::in_parallel(input, cx, work, |mut outcome| {
        outcome.findings.retain(|finding| finding.rule != rule!("ooni.syntax.encoding"));
        if let Some((signer, names)) = tally.add(outcome).flatten() {
            counts[signer] += 1;
            unsigned.extend(names);
        }
        Ok(())
    })?;
    for (key, signed) in keys.iter().zip(&counts).filter(|(_, signed)| **signed > 0) {
        writeln!(output, "{} signed by {}", count(*signed, "record"), hex::encode(key.bytes))?;
    }
    if !unsigned.is_empty() {
        writeln!(output, "not covered by the signature: {}", Vec::from_iter(unsigned).join(", "))?;
    }
    if counts.iter().all(|count| *count == 0) {
        return Err(Error::invalid("no record was verified"));
    }
    Ok(())
}

fn redact(record: &Record<'_>, chosen: &[&str], faults: &mut Faults<'_>) -> Result<Option<String>> {
    let root = measurement(record)?;
    if signature::refuse_ambiguity(root, faults).is_none() {
        return Ok(None);
    }
    let mut edits = Edits::default();
    for &pointer in chosen {
        let mut node = signed_value(root, pointer)?;
        let mut target = pointer;
        // A salt left in the open would make the value beside it guessable again.
        let parent = pointer::parent(pointer);
        let pair = Resolver::new(root).find(parent).filter(|_| parent != "/input_hashes");
        if let Some(pair) = pair.filter(|pair| redaction::salted_value(*pair).is_some()) {
            (node, target) = (pair, parent);
        }
        if redaction::is_core(target) {
            return Err(refusal(pointer, "cannot be redacted: no record may lack this field"));
        }
        edits.replace(node, format!("\"{}\"", redaction::marker_for(node)));
    }
    Ok(Some(edits.apply(root)))
}

fn measurement<'a>(record: &Record<'a>) -> Result<Node<'a>> {
    match record.kind {
        Kind::Measurement => Ok(record.root),
        _ => Err(Error::refused(
            "a 0.1.0 report cannot be signed or redacted; convert it with `decode` and `encode` first",
        )),
    }
}

fn pointers<'a>(cx: &'a Context<'_>, flag: &str) -> Result<Vec<&'a str>> {
    let reason =
        "is not a JSON Pointer to a member; expected one such as /test_keys/client_resolver";
    let checked = |at: &'a str| if at.starts_with('/') { Ok(at) } else { Err(refusal(at, reason)) };
    cx.args().texts(flag).map(checked).collect()
}

/// The value that a pointer names in a record's signed view.
fn signed_value<'a>(root: Node<'a>, pointer: &str) -> Result<Node<'a>> {
    let node = Resolver::new(root)
        .find(pointer)
        .ok_or_else(|| refusal(pointer, "names nothing in the record"))?;
    let field = pointer::steps(pointer).next().unwrap_or_default();
    if !root.get(&field).is_some_and(signature::is_signed) {
        return Err(refusal(pointer, "is not signed, so it can simply be changed or removed"));
    }
    Ok(node)
}

fn refusal(pointer: &str, reason: &str) -> Error {
    Error::refused(format!("{} {reason}", quote(&address::mask_all(pointer))))
}
