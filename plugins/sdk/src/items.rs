//! Reads a JSON array that is too large to hold, for [`Format::encode_stream`](crate::Format).

use std::fmt;
use std::io::{BufReader, Read};

use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::{Context, Meter, Result};

const ITEM_LIMIT: u64 = 256 << 20;
/// The buffer that holds an item grows by doubling.
const ITEM_COST: u64 = 2;

/// Gives `take` each item of a JSON array. With `member`, the JSON is an object, and the array is
/// its only member, of that name. An item of over 256 MiB is refused.
pub fn each_json_item(
    json: impl Read,
    member: Option<&'static str>,
    cx: &Context<'_>,
    mut take: impl FnMut(&RawValue) -> Result<()>,
) -> Result<()> {
    let (meter, mut taken) = (Meter::new(cx, ITEM_COST).limit(ITEM_LIMIT), Ok(()));
    let mut parser = serde_json::Deserializer::from_reader(BufReader::new(meter.watch(json)));
    let items = Items(&mut |item| {
        taken = take(item);
        meter.clear();
        taken.is_ok()
    });
    let parsed = match member {
        Some(name) => parser.deserialize_map(OnlyMember(name, items)),
        None => parser.deserialize_seq(items),
    };
    taken?;
    Ok(parsed.and_then(|()| parser.end())?)
}

/// Its function says whether to go on.
struct Items<'a>(&'a mut dyn FnMut(&RawValue) -> bool);

impl<'de> Visitor<'de> for Items<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an array")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> std::result::Result<(), A::Error> {
        while let Some(item) = items.next_element::<Box<RawValue>>()? {
            if !(self.0)(&item) {
                return Err(de::Error::custom("an item was not taken"));
            }
        }
        Ok(())
    }
}

impl<'de> de::DeserializeSeed<'de> for Items<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> std::result::Result<(), D::Error> {
        from.deserialize_seq(self)
    }
}

struct OnlyMember<'a>(&'static str, Items<'a>);

impl<'de> Visitor<'de> for OnlyMember<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an object with the one member `{}`", self.0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> std::result::Result<(), A::Error> {
        let Self(name, items) = self;
        let other = |found: String| {
            let found = crate::text::quote(&found);
            de::Error::custom(format!("found the member {found}, expected only one `{name}`"))
        };
        match members.next_key::<String>()? {
            Some(first) if first == name => members.next_value_seed(items)?,
            first => return Err(first.map_or_else(|| de::Error::missing_field(name), other)),
        }
        members.next_key()?.map(other).map_or(Ok(()), Err)
    }
}
