//! Lists the ways to break each rule of the schemas, so that a campaign can try them in turn.

use std::sync::OnceLock;

use conform_sdk::rule;
use serde_json::{Value, json};

use super::records::{Nettest, report_shapes};
use super::shape::{Shape, Step};
use super::wrong;
use crate::settings::Profile;

/// The rules that can be broken this way. One with many mutations has a greater weight.
pub const RULES: [(&str, usize); 33] = [
    (rule!("ooni.base.required"), 3),
    (rule!("ooni.base.version"), 2),
    (rule!("ooni.base.time"), 7),
    (rule!("ooni.base.probe-asn"), 3),
    (rule!("ooni.base.probe-cc"), 2),
    (rule!("ooni.base.probe-ip"), 3),
    (rule!("ooni.base.name"), 3),
    (rule!("ooni.base.runtime"), 1),
    (rule!("ooni.base.test-keys"), 1),
    (rule!("ooni.base.input"), 1),
    (rule!("ooni.base.bucket-date"), 2),
    (rule!("ooni.base.resolver"), 4),
    (rule!("ooni.base.type"), 10),
    (rule!("ooni.template.http"), 7),
    (rule!("ooni.template.header-pair"), 2),
    (rule!("ooni.template.dns"), 9),
    (rule!("ooni.template.dns-address"), 3),
    (rule!("ooni.template.packet"), 5),
    (rule!("ooni.template.transcript"), 3),
    (rule!("ooni.template.tcp-connect"), 3),
    (rule!("ooni.template.port"), 1),
    (rule!("ooni.template.tls"), 15),
    (rule!("ooni.template.event"), 3),
    (rule!("ooni.template.tunnel"), 2),
    (rule!("ooni.template.timing"), 14),
    (rule!("ooni.template.binary"), 8),
    (rule!("ooni.failure.type"), 5),
    (rule!("ooni.nettest.type"), 40),
    (rule!("ooni.nettest.blocking"), 1),
    (rule!("ooni.signature.form"), 1),
    (rule!("ooni.base.version-experimental"), 1),
    (rule!("ooni.report.header"), 4),
    (rule!("ooni.report.entry"), 3),
];

/// A fault that an implementation is likely to miss at all of its sites, or at none.
pub struct Mutation {
    pub sites: Vec<Site>,
    /// What may be put there. `None` removes the member.
    pub values: Vec<Option<Value>>,
    /// The last steps of the path to each site, which all sites share.
    field: Vec<Step>,
}

/// A place in a document.
pub struct Site {
    /// The nettest of a measurement. A document of a 0.1.0 report has none.
    pub nettest: Option<&'static Nettest>,
    pub root: &'static Shape,
    pub path: Vec<(Step, &'static Shape)>,
}

/// There are none for a rule that is no error under `profile`.
pub fn of(rule: &str, profile: Profile) -> &'static [Mutation] {
    static MUTATIONS: [[OnceLock<Vec<Mutation>>; RULES.len()]; 2] =
        [const { [const { OnceLock::new() }; _] }; _];
    let Some(at) = RULES.iter().position(|(known, _)| *known == rule) else { return &[] };
    MUTATIONS[profile as usize][at].get_or_init(|| {
        let [header, entry] = report_shapes();
        let roots = match rule {
            rule!("ooni.report.header") => vec![(None, header)],
            rule!("ooni.report.entry") => vec![(None, entry)],
            _ => Nettest::all(profile).iter().map(|test| (Some(test), test.shape())).collect(),
        };
        let mut mutations = Vec::new();
        for (nettest, root) in roots {
            let site = Site { nettest, root, path: Vec::new() };
            Search { rule, profile, site, mutations: &mut mutations }.inside(root);
        }
        mutations
    })
}

/// A walk over the shape of one kind of document.
struct Search<'a> {
    rule: &'a str,
    profile: Profile,
    site: Site,
    mutations: &'a mut Vec<Mutation>,
}

impl Search<'_> {
    fn inside(&mut self, shape: &'static Shape) {
        for (step, inner) in shape.children.iter().filter(|(step, _)| may_have(shape, *step)) {
            self.site.path.push((*step, inner));
            self.here(inner);
            self.inside(inner);
            self.site.path.pop();
        }
    }

    fn here(&mut self, shape: &Shape) {
        if shape.rule == Some(self.rule) {
            // Each base field has a check of its own, which may be loose about just one type.
            if self.site.path.len() == 1 && self.site.nettest.is_some() {
                wrong::other_types(shape)
                    .for_each(|values| self.add(2, values.into_iter().map(Some)));
            } else {
                self.add(2, wrong::other_types(shape).flatten().map(Some));
            }
            wrong::near_misses(shape).into_iter().for_each(|value| self.add(1, [Some(value)]));
        }
        if shape.required && shape.absent_rule.or(shape.rule) == Some(self.rule) {
            self.add(1, [None]);
            self.add(1, (!shape.allowed.contains(&"null")).then_some(Some(Value::Null)));
        }
        self.add(1, self.exceptions().into_iter().map(Some));
    }

    /// What the schemas forbid here only in most nettests, or in one profile.
    fn exceptions(&self) -> Vec<Value> {
        use Step::Member;
        let nettest = self.site.nettest.map_or("", |nettest| nettest.name);
        match (self.rule, &self.site.path[..]) {
            (rule!("ooni.base.input"), [(Member("input"), _)])
                if !nettest.starts_with("meek_fronted") =>
            {
                vec![json!(["a", "b"]), json!([])]
            }
            (rule!("ooni.template.tcp-connect"), [_, (Member("tcp_connect"), _)])
                if nettest != "openvpn" =>
            {
                vec![json!({"ip": "192.0.2.1", "port": 1, "status": {"success": true}})]
            }
            (rule!("ooni.base.version-experimental"), [(Member("data_format_version"), _)])
                if self.profile == Profile::Draft =>
            {
                ["0.2.1", "0.3.0", "0.3.4", "0.4.0"].map(Into::into).into()
            }
            _ => Vec::new(),
        }
    }

    /// Adds this site to the mutation that has these values and the same last `names` in its path.
    fn add(&mut self, names: usize, values: impl IntoIterator<Item = Option<Value>>) {
        let values = Vec::from_iter(values);
        if values.is_empty() {
            return;
        }
        let mut left = names;
        let steps = self.site.path.iter().rev().map_while(|&(step, _)| {
            let is_wanted = left > 0;
            left -= usize::from(is_wanted && matches!(step, Step::Member(_)));
            is_wanted.then_some(step)
        });
        let (field, site) =
            (Vec::from_iter(steps), Site { path: self.site.path.clone(), ..self.site });
        match self
            .mutations
            .iter_mut()
            .find(|mutation| mutation.field == field && mutation.values == values)
        {
            Some(mutation) => mutation.sites.push(site),
            None => self.mutations.push(Mutation { sites: vec![site], values, field }),
        }
    }
}

/// A legacy variant's children are left alone, since its container may be a fault itself.
fn may_have(shape: &Shape, step: Step) -> bool {
    let container =
        if matches!(step, Step::Member(_) | Step::AnyMember) { "object" } else { "array" };
    shape.types.as_ref().is_none_or(|types| types.contains(&container))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_weight_of_a_rule_is_one_for_every_eight_mutations() {
        let needed =
            RULES.map(|(rule, _)| (rule, of(rule, Profile::Current).len().div_ceil(8).max(1)));
        assert_eq!(RULES, needed);
    }
}
