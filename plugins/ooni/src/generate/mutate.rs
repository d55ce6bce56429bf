//! Breaks one rule of the schemas, at any of the places where it applies.

use conform_sdk::{Sample, rule};
use serde_json::Value;

use super::generator::Generator;
use super::mutations::{self, Site};
use super::shape::{Step, Wanted};

impl Generator<'_> {
    /// An input whose only error is `rule`, unless the profile has no such error.
    pub fn with_fault(&mut self, rule: &str) -> Option<Sample> {
        let mutations = mutations::of(rule, self.profile);
        let mutation = mutations.get(self.dice.turn_below(mutations.len()))?;
        let site = &mutation.sites[self.dice.below(mutation.sites.len())];
        let fault = self.dice.pick(&mutation.values);
        let Some(nettest) = site.nettest else {
            let mut documents = self.report();
            let is_entry = rule == rule!("ooni.report.entry");
            let at = if is_entry { 1 + self.dice.below(documents.len() - 1) } else { 0 };
            self.plant(&mut documents[at], site, fault);
            return Some(Sample::new(self.yaml(&documents)));
        };
        let mut record = self.stock_measurement(nettest);
        self.plant(&mut record, site, fault);
        Some(self.spell_faulty(record))
    }

    /// Makes whatever is missing on the way to a site, and puts a faulty value there.
    fn plant(&mut self, mut value: &mut Value, site: &Site, fault: Option<Value>) {
        let mut shape = site.root;
        for (depth, &(step, inner)) in site.path.iter().enumerate() {
            match step {
                Step::Member(_) | Step::AnyMember if !value.is_object() => {
                    *value = self.value(shape, Wanted::Object)
                }
                Step::Item | Step::PairItem(_) if !value.is_array() => {
                    *value = self.value(shape, Wanted::Array)
                }
                _ => {}
            }
            value = match (step, value) {
                (Step::Member(name), Value::Object(members))
                    if fault.is_none() && depth + 1 == site.path.len() =>
                {
                    members.shift_remove(name);
                    return;
                }
                (Step::Member(name), object) => &mut object[name],
                (Step::AnyMember, object) => &mut object["Key"],
                (Step::Item, Value::Array(items)) => {
                    // A check may look at the first few items only.
                    if self.dice.one_in(8) {
                        items.resize(
                            self.dice.pick(&[4, 12, 33]),
                            self.value(inner, Wanted::Anything),
                        );
                    }
                    let at = items.len() - self.dice.below(3).min(items.len());
                    items.insert(at, Value::Null);
                    &mut items[at]
                }
                (Step::PairItem(at), pair) => &mut pair[at],
                (Step::Item, _) => return,
            };
            shape = inner;
        }
        *value = fault.unwrap_or_default();
    }
}

#[cfg(test)]
mod tests {
    use conform_sdk::catalogue::Severity;
    use conform_sdk::generate::Dice;
    use conform_sdk::testing::Bench;

    use super::*;
    use crate::settings::Profile;

    /// Some nettests may do what others may not, and chance seldom picks a given site.
    #[test]
    fn what_only_some_nettests_forbid_is_planted_only_in_those() {
        let bench = Bench::new(crate::conform_plugin_ooni);
        let mut generator = Generator { dice: Dice::new(&[]), profile: Profile::Current };
        for rule in [rule!("ooni.base.input"), rule!("ooni.template.tcp-connect")] {
            for mutation in mutations::of(rule, Profile::Current) {
                for site in mutation.sites.iter().filter(|site| site.path.len() <= 2) {
                    let mut record = generator.stock_measurement(site.nettest.unwrap());
                    generator.plant(&mut record, site, mutation.values[0].clone());
                    let reply = bench.check(record.to_string().as_bytes());
                    assert_eq!(reply.rules(Severity::Error), [rule], "{record}");
                }
            }
        }
    }
}
