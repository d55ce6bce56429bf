//! Simpler forms of an expression.
//!
//! A wrong value comes from one operator whose operands were right. Keeping only that operator, and
//! writing each operand in at most three tokens, leaves at most seven.

use std::cmp::Reverse;
use std::ops::Range;

use super::edit::Edit;
use crate::condition::{LARGEST_EXACT, Operand, Registers, Token, Value};
use crate::span::Span;

/// A value of each kind, in the fewest tokens: zero, whole, negative, a fraction, NaN and
/// Infinity. A register may stand in for the zero divisor, which would bring a warning.
const REPLACEMENTS: [&str; 13] = [
    "0", "1", "2", "3", "0,1,-", "0,2,-", "1,2,/", "1,3,/", "0,0,/", "1,0,/", "0,_2,/", "0,_4,/",
    "1,_4,/",
];

/// Only this many tokens are simplified, which keeps each step cheap.
const TOKEN_LIMIT: usize = 2048;
/// Up to this many tokens, every edit is offered.
const FEW: usize = 24;

/// The tokens that make one value.
struct Node {
    range: Range<usize>,
    tokens: usize,
    operands: Vec<Range<usize>>,
    value: Option<Value>,
}

/// The edits of `text`, which starts at `offset` in the input.
pub fn edits<'a>(text: &'a str, offset: usize, registers: &Registers) -> Vec<Edit<'a>> {
    let tokens: Vec<Span<'_>> = Span::line(text, 0, 1).tokens().take(TOKEN_LIMIT).collect();
    let nodes = worth_trying(nodes(&tokens, registers), text);
    let whole = 0..text.len();

    let parts = nodes.iter().rev().filter(|node| node.range != whole);
    let mut edits: Vec<Edit<'a>> =
        parts.map(|node| Edit::replace(whole.clone(), &text[node.range.clone()])).collect();
    for node in &nodes {
        let hoist =
            |operand: &Range<usize>| Edit::replace(node.range.clone(), &text[operand.clone()]);
        edits.extend(node.operands.iter().map(hoist));
    }
    for node in &nodes {
        let simpler = node.replacements(&text[node.range.clone()]);
        edits.extend(simpler.map(|other| Edit::replace(node.range.clone(), other)));
    }
    edits.extend(nodes.iter().flat_map(|node| node.with_simpler_equal_operands(text)));
    let tokens = &tokens[..tokens.len().min(FEW)];
    edits.extend(tokens.windows(2).map(|pair| Edit::delete(pair[0].offset..pair[1].offset)));
    edits.extend(tokens.iter().flat_map(|&token| halves(token)));
    for edit in &mut edits {
        edit.range = edit.range.start + offset..edit.range.end + offset;
    }
    edits
}

/// Deletes the second half of `span`, or the first, or its last character.
pub fn halves<'a>(span: Span<'_>) -> Vec<Edit<'a>> {
    let starts: Vec<usize> = span.text.char_indices().map(|(at, _)| span.offset + at).collect();
    let [_, .., last] = starts[..] else { return Vec::new() };
    let (middle, whole) = (starts[starts.len() / 2], span.range());
    [middle..whole.end, whole.start..middle, last..whole.end].map(Edit::delete).into()
}

/// A node for each token. An invalid token counts as an operand, and has no value.
fn nodes(tokens: &[Span<'_>], registers: &Registers) -> Vec<Node> {
    let (mut nodes, mut stack) = (Vec::<Node>::new(), Vec::<usize>::new());
    for span in tokens {
        let token = Token::parse(span.text);
        let taken = stack.split_off(stack.len().saturating_sub(token.map_or(0, Token::operands)));
        let operands: Vec<&Node> = taken.into_iter().map(|index| &nodes[index]).collect();
        let value = token.and_then(|token| match (token, operands.as_slice()) {
            (Token::Literal(number), _) => Some(Value::literal(number)),
            (Token::Register(index), _) => Some(Value::register(registers, index)),
            (Token::Not, [operand]) => Some(operand.value?.not()),
            (Token::Binary(operator), [a, b]) => Some(a.value?.apply(operator, b.value?)),
            _ => None,
        });
        let node = Node {
            range: operands.first().map_or(span.offset, |first| first.range.start)
                ..span.range().end,
            tokens: 1 + operands.iter().map(|operand| operand.tokens).sum::<usize>(),
            operands: operands.iter().map(|operand| operand.range.clone()).collect(),
            value,
        };
        stack.push(nodes.len());
        nodes.push(node);
    }
    nodes
}

/// The nodes, largest first. Of many, only a sample is kept: the largest, the smallest, and
/// enough between to halve the expression.
fn worth_trying(mut nodes: Vec<Node>, text: &str) -> Vec<Node> {
    nodes.sort_by_key(|node| (Reverse(node.tokens), &text[node.range.clone()]));
    if nodes.len() <= FEW {
        return nodes;
    }
    nodes.dedup_by_key(|node| &text[node.range.clone()]);
    let smallest = nodes.len().saturating_sub(FEW / 4);
    let is_kept = |rank: usize| rank < 4 || rank.is_power_of_two() || rank >= smallest;
    nodes.into_iter().enumerate().filter(|&(rank, _)| is_kept(rank)).map(|(_, node)| node).collect()
}

impl Node {
    /// Replaces two equal operands at once, since the failure may need them to be equal.
    fn with_simpler_equal_operands<'a>(&self, text: &str) -> Vec<Edit<'a>> {
        let [left, right] = self.operands.as_slice() else { return Vec::new() };
        let operand = &text[left.clone()];
        let is_simpler = |other: &&str| other.split(',').count() < operand.split(',').count();
        let simpler = REPLACEMENTS.into_iter().filter(is_simpler);
        let replace = |other| Edit::replace(left.start..right.end, format!("{other},{other}"));
        if *operand == text[right.clone()] { simpler.map(replace).collect() } else { Vec::new() }
    }

    /// The replacements that are simpler than this node's `text`, starting with its own value.
    fn replacements(&self, text: &str) -> impl Iterator<Item = String> {
        let own = self.value.and_then(|value| spelling(value.number()));
        let is_simpler = move |other: &String| {
            (other.split(',').count(), other.len(), other.as_str())
                < (self.tokens, text.len(), text)
        };
        own.into_iter().chain(REPLACEMENTS.map(String::from)).filter(is_simpler)
    }
}

/// At most three tokens that give exactly `number`.
fn spelling(number: f64) -> Option<String> {
    let is_literal = |n: f64| n.is_sign_positive() && n.fract() == 0.0 && n <= LARGEST_EXACT as f64;
    let scale = LARGEST_EXACT as f64;
    if is_literal(number) {
        Some(number.to_string())
    } else if is_literal(-number) {
        Some(format!("0,{},-", -number))
    } else if is_literal(number / scale) {
        Some(format!("{},{scale},*", number / scale))
    } else {
        let divisors = [2.0, 3.0, 10.0, 4_294_967_296.0, scale];
        let divisor = divisors.into_iter().find(|by| is_literal(number * by))?;
        Some(format!("{},{divisor},/", number * divisor))
    }
}
