//! Marks the groups that seem to be one bug with a common cause, so that a report counts them once.

use super::{Group, Groups, VARIED};
use crate::case::Mistake;
use crate::fuzz::diagnosis::Diagnosis;
use crate::fuzz::gist::Gist;
use crate::outcome;
use crate::support::digest::Digest;

const MANY_RULES: usize = 8;

impl Groups {
    /// The cases, marked with a common `cause` where several seem to be one bug.
    pub fn into_cases(self) -> Vec<outcome::Case> {
        let suspects = self.suspects();
        let cause = |(group, suspect): (&Group, &Option<String>)| match suspect {
            Some(site) => Some(Digest::default().add(site).short()),
            None => self.common_cause(group),
        };
        let mut causes = Vec::from_iter(self.all.iter().zip(&suspects).map(cause));
        self.join_kin(&mut causes);
        let mark = |((mut group, cause), suspect): ((Group, _), Option<String>)| {
            if let (Some(message), Some(site)) = (&mut group.case.message, suspect) {
                *message += &format!(", as if it ignores {site}");
            }
            if let Some(failure) = &mut group.case.failure {
                failure.cause = cause;
            }
            group.case
        };
        self.all.into_iter().zip(causes).zip(suspects).map(mark).collect()
    }

    /// Gives one cause to each group and the one that it comes down to.
    fn join_kin(&self, causes: &mut [Option<String>]) {
        for (index, group) in self.all.iter().enumerate() {
            let Some(root) = self.root_of(group) else { continue };
            let own_cause = || Digest::default().add(&self.all[root].case.id).short();
            let joint = Some(causes[root].get_or_insert_with(own_cause).clone());
            let former = std::mem::replace(&mut causes[index], joint.clone());
            for cause in causes.iter_mut().filter(|it| former.is_some() && **it == former) {
                cause.clone_from(&joint);
            }
        }
    }

    fn root_of(&self, group: &Group) -> Option<usize> {
        let others = || {
            self.all
                .iter()
                .enumerate()
                .filter(|(_, it)| it.case.id != group.case.id && !it.is_flaky)
        };
        let relative = group.kin.relative.as_ref().and_then(|relative| {
            if relative.diagnosis.is_some() {
                return others().find(|(_, it)| it.diagnosis == relative.diagnosis);
            }
            // A message that fits several groups tells nothing.
            let fits = |it: &Group| {
                it.cause.symptom == relative.symptom && it.has(Some(&relative.message))
            };
            let mut fitting = others().filter(|(_, it)| fits(it));
            fitting.next().filter(|_| fitting.next().is_none() && !fits(group))
        });
        let root = relative.or_else(|| others().find(|(_, it)| it.accounts_for(group)));
        root.map(|(index, _)| index)
    }

    /// For each group, a site that the implementation seems to ignore. There is none if a rule that
    /// it never enforces explains more.
    fn suspects(&self) -> Vec<Option<String>> {
        fn sites(group: &Group) -> &[String] {
            let is_verdict =
                matches!(group.cause.symptom.mistake, Mistake::Accepts | Mistake::Rejects);
            if is_verdict && !group.is_flaky { &group.sites } else { &[] }
        }
        let suspects = self.heeded.suspects(&Vec::from_iter(self.all.iter().map(sites)));
        let best = |(group, suspect): (&Group, Option<(&str, usize)>)| {
            let rule = &group.cause.symptom.broken;
            let is_neglected = rule.as_ref().is_some_and(|rule| !self.enforced.contains(rule));
            let peers =
                self.all.iter().filter(|it| is_neglected && it.cause.symptom.broken == *rule);
            let (site, count) = suspect?;
            (count >= peers.count()).then(|| site.into())
        };
        self.all.iter().zip(suspects).map(best).collect()
    }

    /// A format with many rules has one for each check, and its messages only vary the wording.
    fn rule_is_cause(&self, rule: &str) -> bool {
        !self.enforced.contains(rule) || self.enforced.len() >= MANY_RULES
    }

    fn common_cause(&self, group: &Group) -> Option<String> {
        let (symptom, message) = (&group.cause.symptom, &group.messages[0]);
        if let Some(own) = &group.diagnosis {
            // Two operations may give one sign different meanings.
            let is_bound_to_op = matches!(own, Diagnosis::Construct(_));
            let op = if is_bound_to_op { &*symptom.op } else { "" };
            let peers = self.all.iter().filter(|it| !is_bound_to_op || it.cause.symptom.op == op);
            let first = peers.flat_map(|it| &it.diagnosis).find(|other| other.is_like(own))?;
            return Some(Digest::default().add(op).add(first.name()).short());
        }
        let first_alike = || {
            let peers =
                self.all.iter().filter(|other| other.cause.symptom.mistake == symptom.mistake);
            peers
                .map(|other| &other.messages[0])
                .find(|other| other.is_like(message))
                .map(Gist::name)
        };
        let detail = match symptom.mistake {
            _ if group.is_flaky => return None,
            Mistake::Value | Mistake::Output if !symptom.field.is_empty() => {
                format!("{} {}", symptom.op, symptom.field)
            }
            Mistake::Accepts
                if symptom.has_site() && self.enforced.contains(symptom.broken.as_ref()?) =>
            {
                symptom.field.clone()
            }
            Mistake::Accepts if self.rule_is_cause(symptom.broken.as_ref()?) => {
                symptom.broken.clone()?
            }
            Mistake::Rejects if self.rejections.len() < VARIED => return None,
            _ if message.is_empty() => return None,
            _ => first_alike()?,
        };
        Some(Digest::default().add(symptom.mistake.name()).add(detail).short())
    }
}

impl Group {
    /// Whether its bug would also make the other group's input fail.
    fn accounts_for(&self, other: &Self) -> bool {
        let misreads_needed_field = self.cause.symptom.mistake == Mistake::Value
            && self.cause.rules() == other.cause.rules()
            && other.kin.needed_fields.contains(&self.cause.symptom.field);
        let rejects_same_value =
            matches!(&self.kin.blamed_values[..], [only] if other.kin.blamed_values.contains(only));
        let cannot_count_so_far = matches!(self.diagnosis, Some(Diagnosis::Narrow(width))
            if other.kin.size as u64 >> (8 * width) > 0);
        misreads_needed_field || rejects_same_value || cannot_count_so_far
    }
}
