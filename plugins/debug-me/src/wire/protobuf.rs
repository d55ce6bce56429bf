//! Protobuf's wire format, keeping what a generated decoder would drop: places, unknown fields
//! and repeated ones.

const VARINT: u8 = 0;
const FIXED_64: u8 = 1;
const DELIMITED: u8 = 2;
const GROUP_START: u8 = 3;
const GROUP_END: u8 = 4;
const FIXED_32: u8 = 5;
/// How deep groups may be nested, as in protobuf's own parsers.
const DEEPEST_GROUP: usize = 100;

/// A field of the schema.
#[derive(Debug, Clone, Copy)]
pub struct Tag {
    pub number: u64,
    pub name: &'static str,
    pub kind: u8,
}

impl Tag {
    /// A `bytes` field, or a nested message.
    pub const fn delimited(number: u64, name: &'static str) -> Self {
        Self { number, name, kind: DELIMITED }
    }

    pub const fn double(number: u64, name: &'static str) -> Self {
        Self { number, name, kind: FIXED_64 }
    }

    pub const fn boolean(number: u64, name: &'static str) -> Self {
        Self { number, name, kind: VARINT }
    }

    /// The field with this content.
    pub fn write(self, content: &[u8]) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(content.len() + 4);
        write_varint(self.number << 3 | u64::from(self.kind), &mut bytes);
        if self.kind == DELIMITED {
            write_varint(content.len() as u64, &mut bytes);
        }
        bytes.extend(content);
        bytes
    }
}

/// A field as it was found.
#[derive(Clone, Copy)]
pub struct RawField<'a> {
    pub number: u64,
    pub kind: u8,
    pub content: &'a [u8],
    /// With its key and its length.
    pub whole: &'a [u8],
}

impl<'a> RawField<'a> {
    /// Takes a field from the start of `input`, or says why none is there.
    pub fn take(input: &mut &'a [u8]) -> Result<Self, &'static str> {
        Self::take_nested(input, 0)?.ok_or("a group ends that was not started")
    }

    /// `None`, with nothing taken, if a group ends here.
    fn take_nested(input: &mut &'a [u8], depth: usize) -> Result<Option<Self>, &'static str> {
        let start = *input;
        let (number, kind) = take_key(input)?;
        let length = match kind {
            VARINT => varint_length(input)? as u64,
            FIXED_64 => 8,
            DELIMITED => take_varint(input)?,
            GROUP_START => skip_group(input, number, depth + 1).map(|()| 0)?,
            GROUP_END => {
                *input = start;
                return Ok(None);
            }
            FIXED_32 => 4,
            _ => return Err("a field has a wire type that protobuf does not have"),
        };
        let content = usize::try_from(length).ok().and_then(|length| input.split_off(..length));
        let content = content.ok_or("a field runs past the end of its message")?;
        Ok(Some(Self { number, kind, content, whole: &start[..start.len() - input.len()] }))
    }
}

/// The schema has no groups, but a reader must be able to skip an unknown one.
fn skip_group(input: &mut &[u8], number: u64, depth: usize) -> Result<(), &'static str> {
    if depth > DEEPEST_GROUP {
        return Err("groups are nested too deeply");
    }
    while !input.is_empty() {
        if RawField::take_nested(input, depth)?.is_none() {
            let is_own_end = take_key(input)?.0 == number;
            return if is_own_end { Ok(()) } else { Err("a group ends with another's number") };
        }
    }
    Err("a group does not end")
}

/// A field's number and wire type, which share 32 bits.
fn take_key(input: &mut &[u8]) -> Result<(u64, u8), &'static str> {
    if varint_length(input)? > 5 {
        return Err("a field's tag is longer than 5 bytes");
    }
    let key = take_varint(input)?;
    match key >> 3 {
        0 => Err("a field has the number 0"),
        0x2000_0000.. => Err("a field's number passes 2^29 - 1"),
        number => Ok((number, (key & 7) as u8)),
    }
}

fn take_varint(input: &mut &[u8]) -> Result<u64, &'static str> {
    let (bytes, rest) = input.split_at(varint_length(input)?);
    *input = rest;
    Ok(bytes.iter().rev().fold(0, |value, byte| value << 7 | u64::from(byte & 0x7F)))
}

fn varint_length(input: &[u8]) -> Result<usize, &'static str> {
    match input.iter().take(10).position(|byte| byte & 0x80 == 0) {
        Some(9) if input[9] > 1 => Err("a varint passes 64 bits"),
        Some(last) => Ok(last + 1),
        None => Err("a varint does not end"),
    }
}

fn write_varint(mut value: u64, bytes: &mut Vec<u8>) {
    while value >= 0x80 {
        bytes.push(value as u8 | 0x80);
        value >>= 7;
    }
    bytes.push(value as u8);
}
