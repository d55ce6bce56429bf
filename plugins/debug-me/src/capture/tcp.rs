//! Sorts TCP segments into connections, and puts each direction's bytes in order.

use std::collections::HashMap;
use std::net::SocketAddr;

use super::packets::Segment;

#[derive(Default)]
pub struct Connections<'a> {
    /// In the order of their first packets.
    pub all: Vec<Connection<'a>>,
    /// The latest connection between each two addresses, the lower of which comes first.
    latest: HashMap<[SocketAddr; 2], usize>,
}

pub struct Connection<'a> {
    pub ends: [SocketAddr; 2],
    /// What each end sent, in the order of the file.
    sent: [Vec<Segment<'a>>; 2],
}

/// What one end sent, as far as the capture holds it without a gap.
#[derive(Default)]
pub struct Assembled {
    pub bytes: Vec<u8>,
    /// Where each piece starts in `bytes` and in the file.
    pub pieces: Vec<(usize, u64)>,
    /// Whether the capture has the sender's SYN, and so knows where its bytes start.
    pub has_syn: bool,
    /// Whether the sender is known to have sent no more.
    pub is_whole: bool,
    /// Where the file shows that bytes are missing or in doubt, and why.
    pub loss: Option<(u64, &'static str)>,
}

const LOST: &str = "segments were lost";

impl<'a> Connections<'a> {
    pub fn add(&mut self, segment: Segment<'a>) {
        let ends = [segment.from.min(segment.to), segment.from.max(segment.to)];
        let end = usize::from(segment.from != ends[0]);
        // A port can be used again. A SYN that is only sent again has the same number.
        let is_new = |index: &usize| {
            let first = self.all[*index].sent[end].first();
            segment.is_syn
                && segment.acknowledged.is_none()
                && first.is_some_and(|first| first.sequence != segment.sequence)
        };
        let index = self.latest.get(&ends).copied().filter(|it| !is_new(it)).unwrap_or_else(|| {
            self.latest.insert(ends, self.all.len());
            self.all.push(Connection { ends, sent: Default::default() });
            self.all.len() - 1
        });
        self.all[index].sent[end].push(segment);
    }
}

impl Connection<'_> {
    /// Both directions. After a loss in one, the other is cut where it may build on what was lost.
    pub fn assemble(&self) -> [Assembled; 2] {
        let starts = [0, 1].map(|end| self.start(end));
        let mut both = [0, 1].map(|end| assemble(&self.sent[end], starts[end]));
        // A FIN takes up one sequence number.
        let lengths = both.each_ref().map(|it| it.bytes.len() as i64 + i64::from(it.is_whole));
        for (end, other) in [(0, 1), (1, 0)] {
            let is_beyond = |it: &&Segment| {
                !it.is_reset
                    && it.acknowledged.is_some_and(|at| distance(starts[end], at) > lengths[end])
            };
            let Some(reply) = self.sent[other].iter().find(is_beyond) else { continue };
            both[end].loss.get_or_insert((reply.offset, LOST));
            both[end].is_whole = false;
            let kept = distance(starts[other], reply.sequence).max(0) as usize;
            if kept < both[other].bytes.len() {
                both[other].bytes.truncate(kept);
                both[other].is_whole = false;
            }
        }
        both
    }

    pub fn payloads(&self) -> impl Iterator<Item = &[u8]> {
        self.sent.iter().flatten().map(|segment| segment.payload)
    }

    pub fn is_truncated(&self) -> bool {
        self.sent.iter().flatten().any(|segment| segment.is_truncated)
    }

    pub fn is_closed(&self) -> bool {
        self.sent.iter().flatten().any(|segment| segment.is_fin || segment.is_reset)
    }

    /// The sequence number of an end's first byte. Without its SYN, that is the lowest one seen.
    fn start(&self, end: usize) -> u32 {
        let syn = self.sent[end].iter().find(|it| it.is_syn).map(|it| it.sequence.wrapping_add(1));
        let own = self.sent[end].iter().filter(|it| !it.is_reset).map(|it| it.sequence);
        let numbers = own.chain(self.sent[1 - end].iter().filter_map(|it| it.acknowledged));
        syn.or(numbers.reduce(|low, it| if distance(low, it) < 0 { it } else { low })).unwrap_or(0)
    }
}

fn assemble(segments: &[Segment], start: u32) -> Assembled {
    let position = |it: &Segment| distance(start, it.sequence) + i64::from(it.is_syn);
    let has_content = |it: &&Segment| !it.payload.is_empty() || it.is_truncated || it.is_fin;
    let mut sorted = Vec::from_iter(segments.iter().filter(|it| !it.is_reset).filter(has_content));
    sorted.sort_by_key(|segment| position(segment));
    let has_syn = segments.iter().any(|segment| segment.is_syn);
    let mut flow = Assembled { has_syn, ..Assembled::default() };
    for segment in sorted {
        let Ok(at) = usize::try_from(position(segment)) else { continue };
        let Some(known) = flow.bytes.get(at..) else {
            flow.loss.get_or_insert((segment.offset, LOST));
            break;
        };
        let overlap = known.len().min(segment.payload.len());
        // A keep-alive may repeat the last byte with any value.
        if known[..overlap] != segment.payload[..overlap] && segment.payload.len() > 1 {
            flow.bytes.truncate(at);
            flow.loss = Some((segment.offset, "two segments give different bytes for one place"));
            break;
        }
        if overlap < segment.payload.len() {
            flow.pieces.push((flow.bytes.len(), segment.offset + overlap as u64));
            flow.bytes.extend(&segment.payload[overlap..]);
            let cause = "a packet was cut to the snapshot length";
            flow.loss = segment.is_truncated.then_some((segment.offset, cause));
        }
        flow.is_whole |= segment.is_fin;
    }
    flow.is_whole &= flow.loss.is_none();
    flow
}

/// How far `to` lies after `from`. Sequence numbers wrap around.
fn distance(from: u32, to: u32) -> i64 {
    to.wrapping_sub(from).cast_signed().into()
}
