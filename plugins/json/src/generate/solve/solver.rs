//! The search. The modules for each type add the methods that build a value of it.

use conform_sdk::generate::Dice;
use foldhash::{HashMap, HashSet};
use serde_json::Value;

use super::logic::{Role, unfold, ways};
use super::need::Need;
use crate::generate::model::{Evaluator, Graph, Keyword, Kind, Types, View};

/// How many choices and levels of the document may be open at once. It bounds the stack.
const MOST_OPEN: usize = 200;
/// Parsers limit how deep a document may be.
const DEEPEST: usize = 48;
/// Below this depth, values are as plain as they can be, so that a recursive schema ends.
const DEEPEST_VARIED: usize = 9;
/// In the order in which they are tried. A null comes late, since many programs take it for absence.
const TYPES: [Types; 6] =
    [Types::NUMBER, Types::STRING, Types::BOOLEAN, Types::NULL, Types::ARRAY, Types::OBJECT];

pub struct Solver<'g, 'd> {
    pub judge: Evaluator<'g>,
    /// While they last, values vary. After that, each is the plainest that will do.
    pub dice: Dice<'d>,
    /// Whether a value is nearly always one of its `examples`, if it has any that fit.
    pub keeps_to_examples: bool,
    solved: HashMap<Vec<Need>, Solution>,
    /// How often a search was cut short. A failure after that proves nothing.
    cuts: usize,
    depth: usize,
    open: usize,
}

enum Solution {
    InProgress,
    Impossible,
    Found(Value),
}

/// The needs of one value, in the order in which they were added.
#[derive(Default)]
struct Agenda {
    list: Vec<(Role, Need)>,
    known: HashSet<Need>,
}

impl<'g, 'd> Solver<'g, 'd> {
    pub fn new(graph: &'g Graph, dice: Dice<'d>, fuel: usize) -> Self {
        Self {
            judge: Evaluator::new(graph, fuel),
            dice,
            keeps_to_examples: false,
            solved: HashMap::default(),
            cuts: 0,
            depth: 0,
            open: 0,
        }
    }

    /// `None` if there is no such value, or if the search did not find one within its budget.
    pub fn solve(&mut self, needs: &[Need]) -> Option<Value> {
        let is_plain = self.is_plain();
        self.judge.spend(8 + needs.len()).then_some(())?;
        match self.solved.get(needs) {
            Some(Solution::Impossible) => return None,
            Some(Solution::Found(value)) if is_plain => {
                return self.judge.spend(weight(value)).then(|| value.clone());
            }
            known if matches!(known, Some(Solution::InProgress)) || self.depth == DEEPEST => {
                self.cuts += 1;
                return None;
            }
            _ if is_plain => _ = self.solved.insert(needs.into(), Solution::InProgress),
            _ => {}
        }
        let cuts = self.cuts;
        self.depth += 1;
        let value = self.search(&mut Agenda::default(), needs);
        self.depth -= 1;
        let solution = match &value {
            _ if !is_plain => return value,
            Some(value) if self.judge.spend(weight(value)) => Solution::Found(value.clone()),
            None if cuts == self.cuts && self.judge.fuel > 0 => Solution::Impossible,
            _ => {
                self.solved.remove(needs);
                return None;
            }
        };
        self.solved.insert(needs.into(), solution);
        value
    }

    /// Frees the memory of what it has solved.
    pub fn forget(&mut self) {
        self.solved.clear();
    }

    pub(super) fn is_plain(&self) -> bool {
        self.dice.is_spent() || self.depth > DEEPEST_VARIED
    }

    /// A number below `count`, which is 0 for a plain value.
    pub(super) fn vary(&mut self, count: usize) -> usize {
        if self.is_plain() { 0 } else { self.dice.below(count) }
    }

    pub(super) fn rotate<T>(&mut self, options: &mut [T]) {
        options.rotate_left(self.vary(options.len()));
    }

    /// The keywords among the facts that must pass, or those that must fail.
    pub(super) fn keywords(&self, facts: &[Need], wanted: bool) -> Vec<(&'g Keyword, View)> {
        let graph = self.judge.graph;
        let keyword = |need: &Need| match *need {
            Need::Keyword { id, passes, view } if passes == wanted => {
                Some((&graph.keywords[id], view))
            }
            _ => None,
        };
        facts.iter().filter_map(keyword).collect()
    }

    /// The fewest and the most characters, items or members, and the size to try first.
    pub(super) fn sizes(&self, facts: &[Need], own: Types) -> (usize, usize, Option<usize>) {
        let (mut least, mut most, mut wish) = (0, usize::MAX, None);
        for need in facts {
            let limits = match *need {
                Need::Size(least, most) => (least, most),
                Need::Keyword { id, passes: true, .. } => {
                    match self.judge.graph.keywords[id].kind {
                        Kind::Size { of, least, most } if of == own => (least, most),
                        _ => continue,
                    }
                }
                Need::SizeNear(size) => {
                    wish = Some(size);
                    continue;
                }
                _ => continue,
            };
            (least, most) = (least.max(limits.0), most.min(limits.1));
        }
        (least, most, wish.filter(|wish| (least..=most).contains(wish)))
    }

    pub(super) fn first_fit(
        &mut self,
        facts: &[Need],
        values: impl IntoIterator<Item = Value>,
    ) -> Option<Value> {
        let judge = &mut self.judge;
        values
            .into_iter()
            .find(|value| judge.spend(weight(value)) && Need::are_met(facts, value, judge))
    }

    fn search(&mut self, agenda: &mut Agenda, added: &[Need]) -> Option<Value> {
        if self.open == MOST_OPEN {
            self.cuts += 1;
            return None;
        }
        let before = agenda.list.len();
        self.open += 1;
        let value = if self.add(agenda, added) { self.decide(agenda) } else { None };
        self.open -= 1;
        agenda.list.drain(before..).for_each(|(_, need)| _ = agenda.known.remove(&need));
        value
    }

    /// Adds needs with all that follows from them. Returns false at a plain contradiction.
    fn add(&mut self, agenda: &mut Agenda, needs: &[Need]) -> bool {
        let mut waiting = Vec::from_iter(needs.iter().rev().cloned());
        while let Some(need) = waiting.pop() {
            let is_contradicted = matches!(need, Need::Node { node, passes, view }
                if agenda.known.contains(&Need::Node { node, passes: !passes, view }));
            if is_contradicted || !self.judge.spend(4) {
                return false;
            }
            if agenda.known.insert(need.clone()) {
                let (role, implied) = unfold(self.judge.graph, &need);
                waiting.extend(implied.into_iter().rev());
                agenda.list.push((role, need));
            }
        }
        true
    }

    fn decide(&mut self, agenda: &mut Agenda) -> Option<Value> {
        self.judge.spend(agenda.list.len()).then_some(())?;
        // To vary, take a branch before the value can fall into the easiest one.
        let is_branching = |(role, need): &(Role, Need)| {
            *role == Role::Choice && matches!(need, Need::Keyword { passes: true, .. })
        };
        if let Some(at) = agenda.list.iter().position(is_branching).filter(|_| self.vary(8) > 0) {
            let ways = ways(&agenda.list[at].1, &Value::Null, &mut self.judge);
            return self.try_ways(agenda, at, ways);
        }
        let value = self.build(agenda)?;
        // The choice with the fewest ways goes first, so that a dead end shows early.
        let mut hardest: Option<(usize, Vec<Vec<Need>>)> = None;
        for (at, (role, need)) in agenda.list.iter().enumerate() {
            if matches!(role, Role::Choice | Role::Repair) && !need.is_met(&value, &mut self.judge)
            {
                self.judge.spend(1).then_some(())?;
                let ways = ways(need, &value, &mut self.judge);
                if hardest.as_ref().is_none_or(|(_, fewest)| ways.len() < fewest.len()) {
                    hardest = Some((at, ways));
                }
            }
        }
        match hardest {
            Some((at, ways)) => self.try_ways(agenda, at, ways),
            None => Some(value),
        }
    }

    fn try_ways(
        &mut self,
        agenda: &mut Agenda,
        at: usize,
        mut ways: Vec<Vec<Need>>,
    ) -> Option<Value> {
        let role = agenda.list[at].0;
        if role == Role::Choice {
            agenda.list[at].0 = Role::Implied;
            self.rotate(&mut ways);
        } else {
            ways.retain(|way| !way.iter().all(|need| agenda.known.contains(need)));
        }
        let value = ways.iter().find_map(|way| self.search(agenda, way));
        agenda.list[at].0 = role;
        value
    }

    /// A value that meets the facts.
    fn build(&mut self, agenda: &Agenda) -> Option<Value> {
        let graph = self.judge.graph;
        let with = |is_wanted: fn(Role) -> bool| {
            Vec::from_iter(
                agenda.list.iter().filter(|(role, _)| is_wanted(*role)).map(|it| it.1.clone()),
            )
        };
        let (mut types, mut likely) = (Types::ALL, Types::NONE);
        let (mut listed, mut examples): (Option<&[Value]>, Vec<&Value>) = (None, Vec::new());
        for (_, need) in &agenda.list {
            match need {
                Need::Type(allowed) => types = types & *allowed,
                Need::Is(value) => listed = Some(std::slice::from_ref(value)),
                Need::Node { node, passes: true, .. } => {
                    examples.extend(&graph.nodes[*node].examples)
                }
                Need::Keyword { id, passes: true, .. } => match &graph.keywords[*id].kind {
                    Kind::Enum(values) if listed.is_none_or(|known| values.len() < known.len()) => {
                        listed = Some(values);
                    }
                    kind if kind.applies_to() != Types::ALL => likely = likely | kind.applies_to(),
                    _ => {}
                },
                _ => {}
            }
        }
        (types != Types::NONE).then_some(())?;
        let pick = |it: &mut Self, mut values: Vec<&Value>| {
            values.retain(|value| types.allows(value));
            it.rotate(&mut values);
            let needs =
                if values.is_empty() { Vec::new() } else { with(|role| role != Role::Implied) };
            it.first_fit(&needs, values.into_iter().cloned())
        };
        if let Some(values) = listed {
            return pick(self, values.iter().collect());
        }
        if !examples.is_empty() && (self.keeps_to_examples || self.vary(4) == 3) {
            let null = (self.vary(8) == 7).then(|| pick(self, vec![&Value::Null])).flatten();
            if let Some(example) = null.or_else(|| pick(self, examples.clone())) {
                return Some(example);
            }
        }
        let mut order = Vec::from_iter(TYPES.into_iter().filter(|own| types.overlaps(*own)));
        order.sort_by_key(|own| !likely.overlaps(*own));
        if order.len() > 1 && (likely == Types::NONE || self.vary(4) == 3) {
            self.rotate(&mut order);
            // A null has only one value, and so needs few turns.
            let skips_null = order[0] == Types::NULL && likely == Types::NONE && self.vary(4) < 3;
            order.rotate_left(skips_null.into());
        }
        let facts = &with(|role| role == Role::Fact);
        let built = order.into_iter().find_map(|own| match own {
            Types::NUMBER => self.number(facts),
            Types::STRING => self.string(facts, &examples),
            Types::BOOLEAN => {
                let first = self.vary(2) == 1;
                self.first_fit(facts, [first.into(), (!first).into()])
            }
            Types::ARRAY => self.array(facts),
            Types::OBJECT => self.object(facts),
            _ => self.first_fit(facts, [Value::Null]),
        });
        built.or_else(|| pick(self, examples))
    }
}

/// What it costs to copy a value, so that no document outgrows the budget.
fn weight(value: &Value) -> usize {
    1 + match value {
        Value::String(text) => text.len() / 8,
        Value::Array(items) => items.iter().map(weight).sum(),
        Value::Object(members) => {
            members.iter().map(|(name, it)| 1 + name.len() / 8 + weight(it)).sum()
        }
        _ => 0,
    }
}
