//! Reads a type from a tree of nodes, as serde_yaml would read it from the text.

use std::fmt::{self, Display};
use std::rc::Rc;
use std::slice;

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeSeed, Deserializer, Unexpected, Visitor};
use serde::forward_to_deserialize_any;

use super::tree::{Kind, Node, Place};

#[derive(Debug)]
pub struct Error {
    message: String,
    /// That of the innermost node.
    pub place: Option<Place>,
    /// As in `.vectors[2].expect`.
    path: String,
}

impl Error {
    pub fn under(mut self, step: impl Display) -> Self {
        self.path.insert_str(0, &step.to_string());
        self
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.path.strip_prefix('.').unwrap_or(&self.path) {
            "" => f.write_str(&self.message),
            path => write!(f, "{path}: {}", self.message),
        }
    }
}

impl std::error::Error for Error {}

impl de::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        Self { message: message.to_string(), place: None, path: String::new() }
    }
}

impl Node {
    pub fn read<T: de::DeserializeOwned>(&self) -> Result<T, Error> {
        self.read_with(std::marker::PhantomData)
    }

    fn read_with<'de, S: DeserializeSeed<'de>>(&self, seed: S) -> Result<S::Value, Error> {
        seed.deserialize(self)
            .map_err(|error| Error { place: error.place.or(Some(self.place)), ..error })
    }

    fn is_null(&self) -> bool {
        matches!(&self.kind, Kind::Plain(word) if ["", "~", "null", "Null", "NULL"].contains(&&**word))
    }

    /// A key with nothing after it stands for an empty list or mapping too.
    fn is_blank(&self) -> bool {
        matches!(&self.kind, Kind::Plain(word) if word.is_empty())
    }
}

impl<'de> Deserializer<'de> for &Node {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match &self.kind {
            _ if self.is_null() => visitor.visit_unit(),
            Kind::Plain(word) => visit_word(word, visitor),
            Kind::Text(text) => visitor.visit_str(text),
            Kind::List(all) => {
                let mut items = Items(all.iter().enumerate());
                let value = visitor.visit_seq(&mut items)?;
                let too_many = || de::Error::invalid_length(all.len(), &"fewer items");
                (items.0.len() == 0).then_some(value).ok_or_else(too_many)
            }
            Kind::Map(members) => visitor.visit_map(Members(members.iter())),
        }
    }

    /// Where a string is wanted, any scalar is one.
    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.text() {
            Some(text) => visitor.visit_str(text),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_str(visitor)
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_str(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.is_blank() {
            true => visitor.visit_seq(Items([].iter().enumerate())),
            false => self.deserialize_any(visitor),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.kind {
            _ if self.is_blank() => visitor.visit_map(Members([].iter())),
            // A derived struct would take the items as its fields.
            Kind::List(_) => Err(de::Error::invalid_type(Unexpected::Seq, &visitor)),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.deserialize_map(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        match self.text() {
            Some(name) => visitor.visit_enum(StrDeserializer::new(name)),
            None => self.deserialize_any(visitor),
        }
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char bytes byte_buf unit unit_struct
        tuple tuple_struct ignored_any
    }
}

/// An unquoted scalar that is not null.
fn visit_word<'de, V: Visitor<'de>>(word: &str, visitor: V) -> Result<V::Value, Error> {
    let digits = word.strip_prefix(['+', '-']).unwrap_or(word);
    let number = match word {
        "true" | "True" | "TRUE" => return visitor.visit_bool(true),
        "false" | "False" | "FALSE" => return visitor.visit_bool(false),
        _ if !digits.starts_with(|c: char| c.is_ascii_digit() || c == '.') => None,
        // `Number` refuses a whole number of 65 to 128 bits.
        _ => word.parse::<serde_yaml::Number>().ok().or_else(|| {
            let wide = word.parse::<f64>().ok().filter(|it| it.is_finite());
            wide.filter(|_| !digits.starts_with('0')).map(Into::into)
        }),
    };
    match number.map(|it| (it.as_u64(), it.as_i64(), it.as_f64())) {
        Some((Some(natural), ..)) => visitor.visit_u64(natural),
        Some((_, Some(negative), _)) => visitor.visit_i64(negative),
        Some((.., Some(real))) => visitor.visit_f64(real),
        _ => visitor.visit_str(word),
    }
}

struct Items<'a>(std::iter::Enumerate<slice::Iter<'a, Rc<Node>>>);

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        let Some((index, item)) = self.0.next() else { return Ok(None) };
        item.read_with(seed).map(Some).map_err(|error| error.under(format_args!("[{index}]")))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

struct Members<'a>(slice::Iter<'a, (Rc<Node>, Rc<Node>)>);

impl<'de> de::MapAccess<'de> for Members<'_> {
    type Error = Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.0.as_slice().first().map(|(key, _)| key.read_with(seed)).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        let (key, value) = self.0.next().ok_or_else(|| de::Error::custom("a value is missing"))?;
        let name = key.text().unwrap_or("?");
        value.read_with(seed).map_err(|error| error.under(format_args!(".{name}")))
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Document, Json};

    #[test]
    fn a_scalar_means_what_it_does_to_serde_yaml() {
        let words = "~ null Null NULL nULL true False yes off 0 -0 +1 007 -007 0x1F -0x1f 0o17 0b11 1_000 \
            1. .5 -.5e3 1e3 1e999 0.0 00.5 .inf -.Inf +.inf .nan inf nan 1:30 2001-01-01 1.2.3 +-1 . \
            18446744073709551615 18446744073709551616 -9223372036854775809 '1' \"true\"";
        let texts = words.split(' ').map(|word| format!("a: {word}"));
        for text in texts.chain(["a:", "a: |\n  b", "a: >-\n  b\n  c\n"].map(String::from)) {
            let expected: Json = serde_yaml::from_str(&text).unwrap();
            let document = Document { name: String::new(), text };
            assert_eq!(document.parse::<Json>().unwrap(), expected, "{}", document.text);
        }
    }
}
