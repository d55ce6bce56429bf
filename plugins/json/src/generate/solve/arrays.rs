//! Builds an array: first it decides what each item must meet, then it solves the items.

use serde_json::Value;

use super::need::Need;
use super::solver::Solver;
use crate::generate::model::{Keyword, Kind, Types, View};

const MOST_ITEMS: usize = 1 << 14;

/// An array in the making.
struct Draft<'a> {
    /// The keywords that it must pass.
    keywords: Vec<(&'a Keyword, View)>,
    /// From this index on, they ask the same of every item.
    uniform: usize,
    most: usize,
    /// What each item was chosen to meet.
    duties: Vec<Vec<Need>>,
}

impl Solver<'_, '_> {
    pub(super) fn array(&mut self, facts: &[Need]) -> Option<Value> {
        let (least, most, wish) = self.sizes(facts, Types::ARRAY);
        let (keywords, most) = (self.keywords(facts, true), most.min(MOST_ITEMS));
        (least <= most).then_some(())?;
        let starts = keywords.iter().map(|(keyword, _)| match &keyword.kind {
            Kind::PrefixItems(nodes) => nodes.len(),
            _ => 0,
        });
        let uniform = starts.max().unwrap_or(0);
        let draft = &mut Draft { keywords, uniform, most, duties: Vec::new() };
        for need in facts {
            if let Need::Item(at, needs) = need {
                (*at < most).then(|| draft.assign(*at, needs))?;
            }
        }
        for need in facts {
            match *need {
                Need::SomeItem { from, ref needs } => {
                    // A program may look at the first few items only.
                    let skipped = [0, 0, 0, 1, 1, 2, 4, 12][self.vary(8)];
                    let late = (skipped > 0).then(|| self.place(draft, from + skipped, needs));
                    late.flatten().or_else(|| self.place(draft, from, needs))?;
                }
                Need::Count { node, view, least, .. } => {
                    (0..least).try_fold(0, |from, _| {
                        Some(self.place(draft, from, &[Need::passes(node, view)])? + 1)
                    })?;
                }
                _ => {}
            }
        }
        if facts.contains(&Need::Repeats) {
            self.repeat(draft)?;
        }
        let needed = least.max(draft.duties.len());
        let wanted = wish.unwrap_or_else(|| needed + self.vary(4)).clamp(needed, most);
        self.fill(draft, facts, wanted)
            .or_else(|| (wanted > needed).then(|| self.fill(draft, facts, needed))?)
    }

    /// Finds an index from `from` on whose item can meet these needs too.
    fn place(&mut self, draft: &mut Draft<'_>, from: usize, needs: &[Need]) -> Option<usize> {
        let end = (from.max(draft.uniform).max(draft.duties.len()) + 1).min(draft.most);
        let at =
            (from..end).find(|at| self.solve(&[&draft.needs(*at), needs].concat()).is_some())?;
        draft.assign(at, needs);
        Some(at)
    }

    fn repeat(&mut self, draft: &mut Draft<'_>) -> Option<()> {
        let end = (draft.uniform.max(draft.duties.len()) + 2).min(draft.most);
        let mut pairs = (0..end).flat_map(|second| (0..second).map(move |first| [first, second]));
        let (pair, value) = pairs
            .find_map(|pair| Some((pair, self.solve(&pair.map(|at| draft.needs(at)).concat())?)))?;
        pair.into_iter().for_each(|at| draft.assign(at, &[Need::is(&value)]));
        Some(())
    }

    fn fill(&mut self, draft: &Draft<'_>, facts: &[Need], length: usize) -> Option<Value> {
        let is_unique =
            draft.keywords.iter().any(|(keyword, _)| matches!(keyword.kind, Kind::Unique));
        let counts =
            Vec::from_iter(facts.iter().filter(|it| matches!(it, Need::Count { .. })).cloned());
        // An item should not add to a count that has an upper limit.
        let uncounted = Vec::from_iter(counts.iter().filter_map(|count| match *count {
            Need::Count { node, view, most, .. } if most < length => Some(Need::fails(node, view)),
            _ => None,
        }));
        // Those with duties have the least choice, so they choose first.
        let mut order = Vec::from_iter(0..length);
        order.sort_by_key(|at| draft.duties.get(*at).is_none_or(Vec::is_empty));
        let (mut items, mut distinct) = (vec![Value::Null; length], Vec::new());
        for at in order {
            let needs = [&draft.needs(at)[..], &distinct].concat();
            self.judge.spend(needs.len()).then_some(())?;
            let apart =
                (!uncounted.is_empty()).then(|| self.solve(&[&needs[..], &uncounted].concat()));
            items[at] = apart.flatten().or_else(|| self.solve(&needs))?;
            distinct.extend(is_unique.then(|| Need::is_not(&items[at])));
        }
        self.first_fit(&counts, [items.into()])
    }
}

impl Draft<'_> {
    fn assign(&mut self, at: usize, needs: &[Need]) {
        self.duties.resize(self.duties.len().max(at + 1), Vec::new());
        self.duties[at].extend_from_slice(needs);
    }

    fn needs(&self, at: usize) -> Vec<Need> {
        let nodes = self.keywords.iter().filter_map(|&(keyword, view)| match keyword.kind {
            Kind::PrefixItems(ref nodes) => Some(Need::passes(*nodes.get(at)?, view)),
            Kind::Items { from, node } if at >= from => Some(Need::passes(node, view)),
            _ => None,
        });
        nodes.chain(self.duties.get(at).into_iter().flatten().cloned()).collect()
    }
}
