//! Builds a string: the first that fits among examples, samples of patterns, and near misses.

use fastrand::Rng;
use serde_json::Value;

use super::need::Need;
use super::solver::Solver;
use crate::generate::model::{Kind, PatternId, Types};

/// In characters.
const LONGEST: usize = 1 << 17;
/// How many random strings are tried for a pattern.
const TRIES: u8 = 48;
/// Strings that are easily mangled, miscounted, or taken for something else.
const AWKWARD: [&str; 16] = [
    "",
    " ",
    "1",
    "null",
    "true",
    "A",
    "a b",
    "a\nb",
    "é",
    "\\",
    "\0",
    "é\u{301}/\\\"\n",
    "\u{1F600}\u{2028}",
    "e\u{301}\u{212B}",
    "a\0b\u{7F}\u{85}",
    "}\n{\"",
];
/// To fill a length with. They take one, two and four bytes, and the last two units of UTF-16.
const FILLERS: [char; 3] = ['a', 'é', '\u{1F600}'];
/// What is added to the least length. YAML takes no key that is written with over 1,024 characters.
const EXTRA_LENGTHS: [usize; 8] = [0, 1, 2, 3, 5, 12, 40, 80];
/// What is put into a string to spoil it.
const SPOILERS: [char; 12] = ['!', 'a', '0', 'A', ' ', '-', '/', '.', '_', ':', '\n', 'é'];

/// What the facts say of a string.
#[derive(Default)]
struct Clues<'a> {
    matched: Vec<PatternId>,
    unmatched: Vec<PatternId>,
    /// Strings that are likely to fit.
    samples: Vec<&'a str>,
    /// Strings that are ruled out.
    taken: Vec<&'a str>,
}

impl<'g> Solver<'g, '_> {
    pub(super) fn string(&mut self, facts: &[Need], examples: &[&Value]) -> Option<Value> {
        let (least, most, wish) = self.sizes(facts, Types::STRING);
        (least <= most.min(LONGEST)).then_some(())?;
        let mut clues = self.clues(facts);
        clues.samples.splice(..0, examples.iter().filter_map(|example| example.as_str()));
        self.rotate(&mut clues.samples);
        // Dice are scarce, so they only seed the many choices that follow.
        let is_varied = self.vary(4) > 0;
        let seed = if is_varied { self.dice.any::<u16>().into() } else { clues.taken.len() as u64 };
        let rng = &mut Rng::with_seed(seed);
        let length = match wish {
            Some(wish) => wish.min(LONGEST),
            None if is_varied => most.min(least + pick(&EXTRA_LENGTHS, rng)),
            None => least.max(1).min(most),
        };
        let patterns = &self.judge.graph.patterns;
        let sample = |pattern: &PatternId| patterns[*pattern].sample(length, None);
        let mut seeds = Vec::from_iter(clues.samples.iter().map(|text| (*text).to_owned()));
        if is_varied {
            let random =
                clues.matched.first().and_then(|it| patterns[*it].sample(length, Some(rng)));
            let free = [pick(&AWKWARD, rng).into(), pick(&FILLERS, rng).to_string().repeat(length)];
            seeds.splice(..0, random);
            seeds.extend(free.into_iter().skip(pick(&[0, 0, 1], rng)));
        }
        seeds.extend(clues.matched.iter().filter_map(sample));
        // What must fail a pattern or a list tells most if it nearly passes.
        let mut misses = Vec::from_iter(clues.unmatched.iter().filter_map(sample));
        misses.extend(self.keywords(facts, false).iter().find_map(
            |(keyword, _)| match &keyword.kind {
                Kind::Enum(values) => values.iter().find_map(Value::as_str).map(String::from),
                _ => None,
            },
        ));
        self.judge
            .spend(seeds.iter().chain(&misses).map(|text| text.len() / 2).sum())
            .then_some(())?;
        let is_a_name = facts.iter().any(|need| matches!(need, Need::Matches(..)));
        let fitted = |text: &String| fit(text, least.max(wish.unwrap_or(0)).min(LONGEST), most);
        let mut near = Vec::from_iter(
            misses.iter().filter(|_| !is_a_name).flat_map(|text| spoil(text)).take(96),
        );
        self.rotate(&mut near);
        let plain = (0..2).map(|step| word(clues.taken.len() + step, length));
        let first = (seeds.iter().filter(|_| wish.is_none()).cloned())
            .chain(seeds.iter().flat_map(fitted))
            .chain(near)
            .chain(plain)
            .chain(AWKWARD.map(String::from).into_iter().flat_map(|text| fitted(&text)));
        if let Some(found) = self.first_fit(facts, first.map(Value::from)) {
            return Some(found);
        }
        let spoilt =
            seeds.iter().take(4).flat_map(|text| spoil(text)).flat_map(|text| fitted(&text));
        if let Some(found) = self.first_fit(facts, spoilt.map(Value::from)) {
            return Some(found);
        }
        (0..TRIES).find_map(|round| {
            self.judge.spend(16 + least / 4).then_some(())?;
            let length = (least + usize::from(rng.u8(..=round / 2))).min(most);
            let random =
                clues.matched.iter().filter_map(|it| patterns[*it].sample(length, Some(rng)));
            let mut texts = Vec::from_iter(random);
            self.judge.spend(texts.iter().map(String::len).sum::<usize>() / 2);
            // One pattern may be about the start, and another about the end.
            if texts.len() > 1 {
                rng.shuffle(&mut texts);
                let gap = length.saturating_sub(texts.concat().chars().count());
                texts.push(texts.join(&"a".repeat(gap.div_ceil(texts.len() - 1))));
            }
            if let (Some(own), Some(other)) = (texts.first(), rng.choice(&clues.samples)) {
                texts.extend([format!("{own}{other}"), format!("{other}{own}")]);
            }
            if texts.is_empty() {
                texts.push((0..length).map(|_| rng.char(' '..='~')).collect());
            }
            let spoilt = texts.first().and_then(|text| rng.choice(spoil(text)));
            let candidates = texts.iter().chain(&spoilt).flat_map(|text| fit(text, least, most));
            self.first_fit(facts, candidates.map(Value::from))
        })
    }

    fn clues<'a>(&self, facts: &'a [Need]) -> Clues<'a>
    where
        'g: 'a,
    {
        let mut clues = Clues::default();
        for need in facts {
            let (pattern, matches) = match need {
                Need::Matches(pattern, matches) => (*pattern, *matches),
                Need::IsNot(value) => {
                    clues.taken.extend(value.as_str());
                    continue;
                }
                Need::Keyword { id, passes, .. } => match &self.judge.graph.keywords[*id].kind {
                    Kind::Pattern(pattern) => (*pattern, *passes),
                    Kind::Format(format) => {
                        clues.samples.extend(format.samples);
                        continue;
                    }
                    _ => continue,
                },
                _ => continue,
            };
            if matches { &mut clues.matched } else { &mut clues.unmatched }.push(pattern);
        }
        clues
    }
}

fn pick<T: Copy>(options: &[T], rng: &mut Rng) -> T {
    options[usize::from(rng.u8(..)) % options.len()]
}

/// The `number`th of `a`, `b` … `z`, `ab`, `bb` …, padded to `length`.
fn word(mut number: usize, length: usize) -> String {
    let mut word = String::new();
    while number > 0 || word.len() < length {
        word.push(char::from(b'a' + (number % 26) as u8));
        number /= 26;
    }
    word
}

/// The text if its length is within the limits, or else ways to pad or cut it.
fn fit(text: &str, least: usize, most: usize) -> Vec<String> {
    let length = text.chars().count();
    if length > most {
        return vec![text.chars().take(most).collect(), text.chars().skip(length - most).collect()];
    }
    if length >= least {
        return vec![text.into()];
    }
    let padding = |filler: Option<char>| filler.unwrap_or('a').to_string().repeat(least - length);
    vec![text.to_owned() + &padding(text.chars().last()), padding(text.chars().next()) + text]
}

/// Small changes to a text: at its end, at its start, then inside it.
fn spoil(text: &str) -> Vec<String> {
    let chars = Vec::from_iter(text.chars());
    let spliced = |at: usize, cut: usize, new: Option<char>| {
        chars[..at].iter().chain(&new).chain(chars.iter().skip(at + cut)).collect::<String>()
    };
    let (end, last) = (chars.len(), chars.len().saturating_sub(1));
    let mut texts = vec![spliced(end, 0, Some('x')), text.to_uppercase()];
    texts.extend([last, 0].map(|at| spliced(at, 1, None)));
    // Each copy of a long text is costly.
    for spoiler in SPOILERS.into_iter().take(if end > 1024 { 2 } else { usize::MAX }) {
        let places = [(end, 0), (0, 0), (last, 1), (0, 1), (end / 2, 1)];
        texts.extend(places.map(|(at, cut)| spliced(at, cut, Some(spoiler))));
    }
    texts
}
