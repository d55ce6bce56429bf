//! Breaks one rule of the schemas, at any of the places where it applies.

use serde_json::{Value, json};

use super::Draw;
use super::records::{Nettest, report_shapes};
use super::shape::{Shape, Step, TYPES};
use crate::rules;
use crate::settings::Profile;

/// The rules that can be broken this way.
pub const RULES: [&str; 31] = [
    "ooni.base.required",
    "ooni.base.version",
    "ooni.base.time",
    "ooni.base.probe-asn",
    "ooni.base.probe-cc",
    "ooni.base.probe-ip",
    "ooni.base.name",
    "ooni.base.runtime",
    "ooni.base.test-keys",
    "ooni.base.input",
    "ooni.base.bucket-date",
    "ooni.base.resolver",
    "ooni.base.type",
    "ooni.template.http",
    "ooni.template.header-pair",
    "ooni.template.dns",
    "ooni.template.dns-address",
    "ooni.template.packet",
    "ooni.template.transcript",
    "ooni.template.tcp-connect",
    "ooni.template.port",
    "ooni.template.tls",
    "ooni.template.event",
    "ooni.template.tunnel",
    "ooni.template.timing",
    "ooni.template.binary",
    "ooni.failure.type",
    "ooni.nettest.type",
    "ooni.nettest.blocking",
    "ooni.signature.form",
    "ooni.base.version-experimental",
];

/// For each form in the schemas, strings that only just miss it.
const NEAR_MISSES: [(&str, &[&str]); 9] = [
    (
        "time",
        &[
            "2023-06-14T08:15:42",
            "2023-06-14 08:15:42Z",
            "2023-06-14 08:15:42.5",
            "2023-02-29 00:00:00",
            "2100-02-29 00:00:00",
            "2023-04-31 00:00:00",
            "2023-13-01 00:00:00",
            "2023-06-00 00:00:00",
            "2023-06-14 24:00:00",
            "2023-06-14 08:60:00",
            "2023-06-14 08:15:61",
            "2023-6-14 08:15:42",
            "2023-06-14 8:15:42",
            "2023-06-14 08:15:4",
            "2023-06-14  08:15:42",
            "2023-06-14",
            "2023-06-14 08:15:42\n",
            " 2023-06-14 08:15:42",
            "２０２３-06-14 08:15:42",
            "2023-06-14 08:15:42+00:00",
            "",
        ],
    ),
    (
        "date",
        &[
            "2023-02-29",
            "2023-6-14",
            "20230614",
            "2023-06-14 00:00:00",
            "2023-06-31",
            "2023-06-14\n",
            "",
        ],
    ),
    (
        "asn",
        &[
            "64500",
            "as64500",
            "AS",
            "AS12345678901",
            "AS-1",
            "AS1\n",
            " AS1",
            "AS1.5",
            "AS١٢",
            "AS1x",
            "xAS1",
            "AS 1",
        ],
    ),
    ("country", &["nl", "Nl", "N", "NLD", "N1", "NL\n", "ÑL", " NL", ""]),
    (
        "address",
        &[
            "example.org",
            "192.0.2",
            "192.0.2.256",
            "192.0.2.1:443",
            "192.0.2.1.5",
            "2001:db8:::1",
            "[::1]",
            "192.0.2.1\n",
            "scrubbed",
        ],
    ),
    (
        "base64",
        &[
            "/w",
            "/w=",
            "+/8",
            "AAAA/w",
            "-_8=",
            "/w==\n",
            "/w===",
            "A",
            "====",
            "/w==/w==",
            "AAAA AAAA",
            "AA\nAA",
            "é===",
        ],
    ),
    ("binary-format", &["hex", "BASE64", "base64url", ""]),
    ("version", &["0.2", "0.2.2", "0.3.5", "0.5.0", "1.0.0", "0.2.0 ", "v0.2.0", ""]),
    ("signature", &["", "00", "XXXTODO "]),
];

/// A place for a fault, and what may be put there. `None` removes the member.
struct Site<'s> {
    path: Vec<(Step, &'s Shape)>,
    values: Vec<Option<Value>>,
}

impl Draw<'_, '_> {
    /// A measurement whose only error is `rule`, unless the profile has no such error.
    pub fn broken_measurement(&mut self, rule: &str) -> Option<Value> {
        let all = Nettest::all(self.profile);
        let first = self.dice.below(all.len());
        let candidates = all[first..].iter().chain(&all[..first]);
        let (nettest, sites) = candidates
            .map(|nettest| (nettest, self.sites(nettest, rule)))
            .find(|(_, sites)| !sites.is_empty())?;
        let site = self.site(&sites)?;
        let mut record = self.measurement(nettest);
        self.plant(&mut record, nettest.shape(), site);
        Some(record)
    }

    /// A 0.1.0 report whose only error is `rule`, in its header or in an entry.
    pub fn broken_report(&mut self, rule: &str) -> Option<Vec<Value>> {
        let in_entry = rule == rules::REPORT_ENTRY;
        let (shape, mut sites) = (&report_shapes()[usize::from(in_entry)], Vec::new());
        find_sites(shape, rule, &mut Vec::new(), &mut sites);
        let site = self.site(&sites)?;
        let mut documents = self.report();
        let at = if in_entry { 1 + self.dice.below(documents.len() - 1) } else { 0 };
        self.plant(&mut documents[at], shape, site);
        Some(documents)
    }

    fn sites(&self, nettest: &'static Nettest, rule: &str) -> Vec<Site<'static>> {
        let (shape, mut sites) = (nettest.shape(), Vec::new());
        find_sites(shape, rule, &mut Vec::new(), &mut sites);
        // What the schemas forbid only in most nettests, or in one profile.
        let (names, values): (&[_], _) = match rule {
            rules::INPUT => (&["input"], vec![json!(["a", "b"]), json!([])]),
            rules::TCP_CONNECT if nettest.name != "openvpn" => (
                &["test_keys", "tcp_connect"],
                vec![json!({"ip": "192.0.2.1", "port": 1, "status": {"success": true}})],
            ),
            rules::VERSION_EXPERIMENTAL if self.profile == Profile::Draft => (
                &["data_format_version"],
                ["0.2.1", "0.3.0", "0.3.4", "0.4.0"].map(Into::into).into(),
            ),
            _ => return sites,
        };
        let path = names.iter().scan(shape, |shape, name| {
            *shape = shape.get(Step::Member(name))?;
            Some((Step::Member(name), *shape))
        });
        sites.push(Site { path: path.collect(), values: values.into_iter().map(Some).collect() });
        sites
    }

    /// Of two sites, the one with more ways to go wrong.
    fn site<'a, 's>(&mut self, sites: &'a [Site<'s>]) -> Option<&'a Site<'s>> {
        let drawn = [(); 2].map(|()| sites.get(self.dice.below(sites.len())));
        drawn.into_iter().flatten().max_by_key(|site| site.values.len())
    }

    /// Makes whatever is missing on the way to a site, and puts a faulty value there.
    fn plant<'s>(&mut self, mut value: &mut Value, mut shape: &'s Shape, site: &Site<'s>) {
        let fault = self.dice.pick(&site.values);
        for (depth, &(step, inner)) in site.path.iter().enumerate() {
            let wanted =
                if matches!(step, Step::Member(_) | Step::Entry) { "object" } else { "array" };
            if value.is_object() != (wanted == "object") || value.is_array() != (wanted == "array")
            {
                *value = self.value_of_type(shape, wanted);
            }
            value = match (step, value) {
                (Step::Member(name), Value::Object(members))
                    if fault.is_none() && depth + 1 == site.path.len() =>
                {
                    members.shift_remove(name);
                    return;
                }
                (Step::Member(name), object) => &mut object[name],
                (Step::Entry, object) => &mut object["Key"],
                (Step::Item, Value::Array(items)) => {
                    let at = self.dice.below(items.len() + 1);
                    items.insert(at, Value::Null);
                    &mut items[at]
                }
                (Step::Half(at), pair) => &mut pair[at],
                (Step::Item, _) => return,
            };
            shape = inner;
        }
        *value = fault.unwrap_or_default();
    }
}

fn find_sites<'s>(
    shape: &'s Shape,
    rule: &str,
    path: &mut Vec<(Step, &'s Shape)>,
    sites: &mut Vec<Site<'s>>,
) {
    for (step, inner) in shape.children.iter().filter(|(step, _)| may_have(shape, *step)) {
        path.push((*step, inner));
        let mut values = Vec::new();
        if inner.rule == Some(rule) {
            // A near miss is passed by more implementations than a wrong type, so it comes up more.
            let near_misses = wrong_values(inner);
            values.extend(wrong_types(inner).chain([&near_misses[..]; 3].concat()).map(Some));
        }
        if inner.required && inner.absent_rule.or(inner.rule) == Some(rule) {
            values.push(None);
            values.extend((!inner.lawful.contains(&"null")).then_some(Some(Value::Null)));
        }
        if !values.is_empty() {
            sites.push(Site { path: path.clone(), values });
        }
        find_sites(inner, rule, path, sites);
        path.pop();
    }
}

/// A legacy variant's children are left alone, since its container may be a fault itself.
fn may_have(shape: &Shape, step: Step) -> bool {
    let container = if matches!(step, Step::Member(_) | Step::Entry) { "object" } else { "array" };
    shape.types.as_ref().is_none_or(|types| types.contains(&container))
}

/// Values of other types, among them those that a loose check takes for the right one.
fn wrong_types(shape: &Shape) -> impl Iterator<Item = Value> {
    let is_lawful = |name: &str| {
        shape.lawful.contains(&name) || (name == "integer" && shape.lawful.contains(&"number"))
    };
    TYPES.into_iter().filter(move |name| !is_lawful(name)).flat_map(|name| match name {
        "null" if shape.absent_rule.is_some() => vec![],
        "null" => vec![Value::Null],
        "boolean" => vec![json!(true), json!(false)],
        "integer" => vec![json!(1), json!(0)],
        "number" => vec![json!(1.5)],
        "string" => vec![json!("1"), json!(""), json!("true")],
        "array" => vec![json!([]), json!(["a"])],
        _ => vec![json!({}), json!({"format": "base64", "data": "YQ=="})],
    })
}

fn wrong_values(shape: &Shape) -> Vec<Value> {
    let near_misses = NEAR_MISSES.iter().filter(|(title, _)| *title == shape.title);
    let mut values: Vec<_> =
        near_misses.flat_map(|(_, texts)| texts.iter().copied().map(Value::from)).collect();
    if shape.title == "signature" {
        values.extend(
            ["0".repeat(159), "0".repeat(161), "0".repeat(128), "g".repeat(160)].map(Value::from),
        );
    }
    for &(keyword, limit) in &shape.limits {
        let limit = limit.as_i64().unwrap_or_default();
        values.extend(match keyword {
            "minimum" if shape.lawful.contains(&"number") => {
                vec![json!(limit - 1), json!(limit as f64 - 1e-9)]
            }
            "minimum" => vec![json!(limit - 1), json!(i64::MIN)],
            "maximum" => vec![json!(limit + 1), json!(limit + (1 << 32))],
            "minLength" => vec![json!("")],
            "minItems" => vec![json!([]), json!(["a"])],
            "maxItems" => vec![json!(["a", "b", "c"])],
            _ if shape.lawful.contains(&"boolean") => vec![json!(true)],
            _ => vec![],
        });
    }
    values
}
