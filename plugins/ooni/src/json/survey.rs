//! The one walk over all of a record: its fingerprint, and whether it needs a closer look.

use jsonschema::JsonType;
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use super::Node;

/// An odd number with its bits well spread: 2^64 divided by the golden ratio.
const MIX: u64 = 0x9E37_79B9_7F4A_7C15;

#[derive(Default)]
pub struct Survey {
    /// The same for values that differ only in white space and in the order of members.
    pub fingerprint: u64,
    /// False only if no object repeats a member's name.
    pub may_repeat_names: bool,
    /// The most bytes of member names on the way to a container.
    pub longest_way: usize,
}

impl Survey {
    pub fn of(root: Node<'_>, text: &[u8]) -> Self {
        let mut survey = Self::default();
        survey.fingerprint = survey.value(root, text, 0);
        survey
    }

    #[inline]
    fn value(&mut self, node: Node<'_>, text: &[u8], way: usize) -> u64 {
        match node.kind() {
            JsonType::Object => self.object(node, text, way),
            JsonType::Array => self.array(node, text, way),
            _ => xxh3_64(node.raw()),
        }
    }

    fn array(&mut self, node: Node<'_>, text: &[u8], way: usize) -> u64 {
        self.longest_way = self.longest_way.max(way);
        let add =
            |sum: u64, item| (sum ^ self.value(item, text, way)).wrapping_mul(MIX).rotate_left(29);
        node.items().fold(MIX, add)
    }

    /// The parser shows a repeated member once, in its first place and with its last value. So
    /// more than one name then lies between that value and the one before it.
    fn object(&mut self, node: Node<'_>, text: &[u8], way: usize) -> u64 {
        self.longest_way = self.longest_way.max(way);
        let (mut sum, mut end) = (0_u64, node.span(text).start);
        for (name, value) in node.members() {
            let span = value.span(text);
            if span.start != end + name.len() + r#","":"#.len() && !self.may_repeat_names {
                let gap = text.get(end..span.start).unwrap_or_default();
                self.may_repeat_names = gap.iter().filter(|&&byte| byte == b'"').count() != 2;
            }
            end = span.end;
            let value = self.value(value, text, way + name.len());
            sum = sum.wrapping_add(xxh3_64_with_seed(name.as_bytes(), value));
        }
        sum
    }
}
