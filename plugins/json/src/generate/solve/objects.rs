//! Builds an object, member by member.

use serde_json::{Map, Value};

use super::need::Need;
use super::solver::Solver;
use crate::generate::model::{Keyword, Kind, Name, Types, Verdict, View};

const MOST_MEMBERS: usize = 2048;
/// How many made-up names of one kind are tried for a member.
const TRIES: usize = 3;

/// An object in the making.
struct Draft<'a> {
    facts: &'a [Need],
    /// The keywords that it must pass.
    keywords: Vec<(&'a Keyword, View)>,
    most: usize,
    members: Map<String, Value>,
    /// What some members were chosen to meet.
    duties: Vec<(Name, &'a [Need])>,
}

impl Solver<'_, '_> {
    pub(super) fn object(&mut self, facts: &[Need]) -> Option<Value> {
        let (least, most, wish) = self.sizes(facts, Types::OBJECT);
        (least <= most.min(MOST_MEMBERS)).then_some(())?;
        let keywords = self.keywords(facts, true);
        let draft = &mut Draft { facts, keywords, most, members: Map::new(), duties: Vec::new() };
        for name in draft.required() {
            if !draft.members.contains_key(&**name) {
                self.put(draft, name, &[])?;
            }
        }
        for need in facts {
            if let Need::SomeMember { name, value } = need {
                let present =
                    Vec::from_iter(draft.members.keys().map(|name| Name::from(name.as_str())));
                self.add_member(draft, name, value)
                    .or_else(|| self.put_any(draft, &present, name, value))?;
            }
        }
        while draft.members.len() < least {
            self.add_member(draft, &[], &[])?;
        }
        while draft.members.len() < wish.unwrap_or(0).min(MOST_MEMBERS) {
            let Some(()) = self.add_member(draft, &[], &[]) else { break };
        }
        self.add_optional(draft);
        Some(std::mem::take(&mut draft.members).into())
    }

    fn add_optional(&mut self, draft: &mut Draft<'_>) {
        if self.is_plain() {
            return;
        }
        // Sparse objects show one member at a time, and dense ones how members meet.
        let declared = draft.declared();
        for _ in 0..self.dice.pick(&[0, 1, 2, 4, declared.len().min(32)]) {
            if let Some(name) = declared.get(self.vary(declared.len()))
                && !draft.members.contains_key(&**name)
            {
                self.put(draft, name, &[]);
            }
        }
        let made_up = if declared.is_empty() { self.vary(3) } else { self.vary(6) / 5 };
        for _ in 0..made_up {
            self.add_made_up(draft, &[], &[]);
        }
    }

    /// Adds a member whose name and value meet these needs.
    fn add_member<'a>(
        &mut self,
        draft: &mut Draft<'a>,
        name: &[Need],
        value: &'a [Need],
    ) -> Option<()> {
        (draft.members.len() < draft.most).then_some(())?;
        let mut declared = draft.declared();
        self.judge.spend(declared.len() / 4);
        declared.retain(|name| !draft.members.contains_key(&**name));
        // A declared name fills an object best, and a made-up one meets a need best.
        if name.is_empty() {
            self.put_any(draft, &declared, name, value)
                .or_else(|| self.add_made_up(draft, name, value))
        } else {
            self.add_made_up(draft, name, value)
                .or_else(|| self.put_any(draft, &declared, name, value))
        }
    }

    fn put_any<'a>(
        &mut self,
        draft: &mut Draft<'a>,
        names: &[Name],
        needs: &[Need],
        value: &'a [Need],
    ) -> Option<()> {
        names.iter().find_map(|name| {
            Need::are_met(needs, &Value::from(&**name), &mut self.judge)
                .then(|| self.put(draft, name, value))?
        })
    }

    fn add_made_up<'a>(
        &mut self,
        draft: &mut Draft<'a>,
        name: &[Need],
        value: &'a [Need],
    ) -> Option<()> {
        let mut needs = [&[Need::Type(Types::STRING)], name].concat();
        let mut patterns = Vec::new();
        for need in draft.facts {
            match *need {
                Need::Lacks(ref name) => needs.push(Need::is_not(&Value::from(&**name))),
                Need::Keyword { id, passes: true, view } => match &self.judge.graph.keywords[id]
                    .kind
                {
                    Kind::Properties(_) => needs.push(Need::Undeclared(id)),
                    Kind::PropertyNames(node) => needs.push(Need::passes(*node, view)),
                    Kind::PatternProperties(nodes) => patterns.extend(nodes.iter().map(|it| it.0)),
                    _ => {}
                },
                _ => {}
            }
        }
        needs.extend(draft.members.keys().map(|name| Need::is_not(&name.as_str().into())));
        patterns.retain(|pattern| {
            !name.iter().any(|need| matches!(need, Need::Matches(own, _) if own == pattern))
        });
        // A name that matches no further pattern brings the fewest further needs.
        let mut kinds = vec![Vec::from_iter(patterns.iter().map(|it| Need::Matches(*it, false)))];
        kinds.extend(patterns.iter().map(|pattern| vec![Need::Matches(*pattern, true)]));
        self.rotate(&mut kinds);
        for kind in kinds {
            let mut needs = [&needs[..], &kind].concat();
            for _ in 0..if patterns.is_empty() { 1 } else { TRIES } {
                let Some(name) = self.solve(&needs) else { break };
                if self.put(draft, &name.as_str()?.into(), value).is_some() {
                    return Some(());
                }
                needs.push(Need::is_not(&name));
            }
        }
        None
    }

    /// Gives the object this member, if it may have it with a value that also meets `duty`.
    fn put<'a>(&mut self, draft: &mut Draft<'a>, name: &Name, duty: &'a [Need]) -> Option<()> {
        let has_room = draft.members.len() < draft.most || draft.members.contains_key(&**name);
        (has_room && self.judge.spend(1 + draft.facts.len() / 2)).then_some(())?;
        let mut needs = Vec::new();
        for need in draft.facts {
            match need {
                Need::Lacks(own) if own == name => return None,
                Need::Member(own, inner) if own == name => needs.extend_from_slice(inner),
                _ => {}
            }
        }
        for &(keyword, view) in &draft.keywords {
            let passes = |node: &usize| Need::passes(*node, view);
            match &keyword.kind {
                Kind::Properties(nodes) => needs.extend(nodes.get(name).map(passes)),
                Kind::PatternProperties(nodes) => {
                    let matching =
                        nodes.iter().filter(|it| self.judge.matches(it.0, name) != Verdict::Fail);
                    needs.extend(matching.map(|(_, node)| passes(node)));
                }
                Kind::AdditionalProperties(node)
                    if self.judge.is_listed(keyword.node, name, view) != Verdict::Pass =>
                {
                    needs.push(passes(node));
                }
                Kind::PropertyNames(node)
                    if !passes(node).is_met(&Value::from(&**name), &mut self.judge) =>
                {
                    return None;
                }
                _ => {}
            }
        }
        let earlier =
            draft.duties.iter().filter(|(own, _)| own == name).flat_map(|(_, duty)| *duty);
        needs.extend(earlier.chain(duty).cloned());
        draft.members.insert(name.to_string(), self.solve(&needs)?);
        draft.duties.extend((!duty.is_empty()).then(|| (name.clone(), duty)));
        Some(())
    }
}

impl<'a> Draft<'a> {
    /// Those with needs of their own come first, since they are the likeliest to be impossible.
    fn required(&self) -> Vec<&'a Name> {
        let needed = self.facts.iter().filter_map(|need| match need {
            Need::Member(name, _) => Some(name),
            _ => None,
        });
        let listed = self.keywords.iter().flat_map(|(keyword, _)| match &keyword.kind {
            Kind::Required(names) => &names[..],
            _ => &[],
        });
        needed.chain(listed).collect()
    }

    fn declared(&self) -> Vec<Name> {
        let names = self.keywords.iter().filter_map(|(keyword, _)| match &keyword.kind {
            Kind::Properties(nodes) => Some(nodes.keys()),
            _ => None,
        });
        names.flatten().cloned().collect()
    }
}
