//! A wire stream as JSON, and back.

use std::collections::BTreeMap;
use std::io::Write;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::json;
use serde_json::value::RawValue;

use super::framing::Item;
use super::stream::Stream;
use super::websocket::{Mask, SHORT_PAYLOAD};
use crate::log::{Bytes, Dialect, Json, Reader, read_decoded};

type Outcome<T> = std::result::Result<T, String>;

pub fn write(stream: &Stream, json: &mut dyn Write) -> Result<()> {
    write!(json, r#"{{"http":{},"frames":["#, Bytes(stream.head))?;
    let frames =
        stream.frames.iter().filter_map(|frame| Some((frame.item.as_ref().ok()?, frame.mask)));
    for (index, (item, mask)) in frames.enumerate() {
        let content = match item {
            Item::Versions(versions) => json!(versions).to_string(),
            Item::Mode(mode) => json!(mode).to_string(),
            Item::Ready(text) | Item::Error(text) => json!(text).to_string(),
            Item::Message(message) => Json(&**message, Dialect::Decoded).to_string(),
            Item::Done => "true".into(),
            Item::Ping(bytes) | Item::Pong(bytes) | Item::Close(bytes) => Bytes(bytes).to_string(),
        };
        let separator = if index == 0 { "" } else { "," };
        write!(json, r#"{separator}{{"{}":{content}"#, item.name())?;
        if let Some(mask) = mask {
            write!(json, r#","mask":"{}""#, base16ct::lower::encode_string(&mask))?;
        }
        write!(json, "}}")?;
    }
    write!(json, "]")?;
    if !stream.trailer.is_empty() {
        write!(json, r#","trailer":{}"#, Bytes(stream.trailer))?;
    }
    Ok(write!(json, "}}")?)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Decoded<'a> {
    #[serde(borrow)]
    http: &'a RawValue,
    frames: Vec<&'a RawValue>,
    trailer: Option<&'a RawValue>,
}

/// Writes each message as one uncompressed frame.
pub fn encode(json: &str, output: &mut dyn Write) -> Result<()> {
    let Decoded { http, frames, trailer } = serde_json::from_str(json)?;
    let at = |place: &str, cause| Error::invalid(format!("/{place}: {cause}"));
    output.write_all(&bytes(http).map_err(|cause| at("http", cause))?)?;
    for (index, value) in frames.into_iter().enumerate() {
        output.write_all(&frame(value).map_err(|cause| at(&format!("frames/{index}"), cause))?)?;
    }
    let trailer = trailer.map(bytes).transpose().map_err(|cause| at("trailer", cause))?;
    Ok(output.write_all(&trailer.unwrap_or_default())?)
}

fn frame(value: &RawValue) -> Outcome<Vec<u8>> {
    let mut members: BTreeMap<String, &RawValue> =
        serde_json::from_str(value.get()).map_err(|_| "expected an object")?;
    let mask = members.remove("mask").map(mask).transpose()?;
    let (Some((name, content)), true) = (members.pop_first(), members.is_empty()) else {
        return Err("expected one member besides `mask`".into());
    };
    let item = match name.as_str() {
        "versions" => Item::Versions(parse(content)?),
        "mode" => Item::Mode(parse(content)?),
        "ready" => Item::Ready(parse(content)?),
        "error" => Item::Error(parse(content)?),
        "message" => Item::Message(read_decoded(content, "message", Reader::message)?.into()),
        "done" if parse(content)? => Item::Done,
        "ping" => Item::Ping(control_payload(content)?),
        "pong" => Item::Pong(control_payload(content)?),
        "close" => Item::Close(control_payload(content)?),
        _ => return Err(format!("{} is no kind of frame", quote(&name))),
    };
    Ok(item.frame(mask))
}

fn mask(value: &RawValue) -> Outcome<Mask> {
    let bytes = base16ct::mixed::decode_vec(parse::<String>(value)?).ok();
    bytes.and_then(|bytes| bytes.try_into().ok()).ok_or_else(|| "`mask` is not 8 hex digits".into())
}

fn control_payload(value: &RawValue) -> Outcome<Vec<u8>> {
    let payload = Some(bytes(value)?).filter(|payload| payload.len() <= SHORT_PAYLOAD);
    payload.ok_or_else(|| format!("a control frame holds at most {SHORT_PAYLOAD} bytes"))
}

fn bytes(value: &RawValue) -> Outcome<Vec<u8>> {
    read_decoded(value, "bytes", Reader::bytes)
}

fn parse<T: DeserializeOwned>(value: &RawValue) -> Outcome<T> {
    serde_json::from_str(value.get()).map_err(|cause| cause.to_string())
}
