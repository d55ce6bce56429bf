//! The checks of single base fields that depend on the role, or on more than a value's form.

use std::borrow::Cow;

use conform_sdk::rule;

use crate::blame::{Faults, describe};
use crate::json::pointer::Place;
use crate::json::{Node, View, same_name};
use crate::schema::Schemas;
use crate::settings::{Profile, Role};
use crate::{address, time};

/// The start of 2012, OONI's first year of measurements.
const FIRST_YEAR: i64 = 1_325_376_000;
/// The fields that OONI's servers fill in.
const PIPELINE_FIELDS: [&str; 3] = ["bucket_date", "report_filename", "backend_version"];
const USUAL_FIELDS: usize = 32;

/// The top-level members of a record, read once.
pub struct Fields<'p, 'a> {
    root: Node<'a>,
    members: Vec<Place<'p, 'a>>,
    /// `test_start_time` and `measurement_start_time`, if well-formed, with their places.
    pub test_start: Option<(i64, Place<'p, 'a>)>,
    pub measurement_start: Option<(i64, Place<'p, 'a>)>,
}

impl<'p, 'a> Fields<'p, 'a> {
    pub fn of(record: &'p Place<'p, 'a>) -> Self {
        let mut members = Vec::with_capacity(USUAL_FIELDS);
        members.extend(record.members());
        let root = record.node;
        let fields = Self { root, members, test_start: None, measurement_start: None };
        let time = |name| {
            let place = fields.get(name)?;
            Some((time::parse(&place.node.text()?, time::TIME)?, *place))
        };
        let (test_start, measurement_start) =
            (time("test_start_time"), time("measurement_start_time"));
        Self { test_start, measurement_start, ..fields }
    }

    #[inline]
    pub fn get(&self, name: &str) -> Option<&Place<'p, 'a>> {
        self.members.iter().find(|member| same_name(member.name(), name))
    }

    pub fn text(&self, name: &str) -> Option<Cow<'a, str>> {
        self.get(name)?.node.text()
    }

    /// Reports a field if it is missing or null. An empty `report_id` counts as missing.
    fn require(&self, name: &str, rule: &'static str, why: &str, faults: &mut Faults<'_>) {
        let Some(field) = self.get(name) else {
            return faults.missing(rule, self.root, name, &format!("is missing{why}"));
        };
        if field.node.is_null() || (name == "report_id" && field.node.raw() == r#""""#) {
            faults.blame(rule, field, &format!("is {}{why}", describe(field.node, "")));
        }
    }
}

pub fn check(fields: &Fields<'_, '_>, profile: Profile, role: Role, faults: &mut Faults<'_>) {
    let schemas = Schemas::of(profile);
    for member in &fields.members {
        if !schemas.is_base_field(member.name()) && !member.name().starts_with("x_") {
            let complaint =
                "is not a field of this revision; expected a name that starts with `x_`";
            faults.blame(rule!("ooni.base.unknown-field"), member, complaint);
        }
    }
    let times = fields.test_start.iter().chain(&fields.measurement_start);
    for (_, place) in times.filter(|(seconds, _)| *seconds < FIRST_YEAR) {
        let complaint = format!("is {}; expected 2012 or later", describe(place.node, ""));
        faults.blame(rule!("ooni.base.early-time"), place, &complaint);
    }
    let (rule, why) = match (profile, role) {
        (Profile::Current, Role::Probe) => {
            (rule!("ooni.role.measurement-time"), "; a probe must give it")
        }
        _ => (rule!("ooni.base.expected-field"), ""),
    };
    fields.require("measurement_start_time", rule, why, faults);
    match role {
        Role::Probe => as_submitted(fields, faults),
        Role::Published => as_published(fields, profile, faults),
        Role::Any => {}
    }
    disclosure(fields, faults);
    helpers(fields, faults);
}

/// Reports what OONI's collector turns away, though the spec allows it.
pub fn for_collector(fields: &Fields<'_, '_>, faults: &mut Faults<'_>) {
    let mut refused = |name, is_refused: fn(&str) -> bool, expected| {
        if let Some(field) =
            fields.get(name).filter(|it| it.node.text().is_some_and(|it| is_refused(&it)))
        {
            let complaint = format!(
                "is {}, which the collector refuses; expected {expected}",
                describe(field.node, "")
            );
            faults.blame(rule!("ooni.role.collector"), field, &complaint);
        }
    };
    refused("probe_asn", |asn| asn.starts_with("AS0"), "the probe's own ASN, with no leading zero");
    refused("probe_cc", |country| country == "ZZ", "the probe's own country");
}

/// A helper is its address, or an object with its `address` and its `type`.
fn helpers(fields: &Fields<'_, '_>, faults: &mut Faults<'_>) {
    let Some(helpers) = fields.get("test_helpers") else { return };
    for helper in helpers.members().filter(|it| !it.name().starts_with("x_")) {
        let view = View::from(helper.node);
        let [place, kind] = view.pick(["address", "type"]);
        let is_located = |text: Cow<'_, str>| text.contains(['.', ':', '[']) || text == "localhost";
        let is_word = |text: Cow<'_, str>| !text.contains(['.', ':', '/']);
        let complaint = if view.is_text() || view.is_null() {
            continue;
        } else if !view.is_object() {
            "is neither a string nor an object; expected the helper's address"
        } else if !place.text().is_some_and(is_located) {
            "has no URL or host in `address`"
        } else if kind.is_set() && !kind.text().is_some_and(is_word) {
            "has no word such as `https` in `type`"
        } else {
            continue;
        };
        faults.blame(rule!("ooni.base.helper"), &helper, complaint);
    }
}

/// Reports a `probe_ip` that is not withheld.
pub fn disclosure(fields: &Fields<'_, '_>, faults: &mut Faults<'_>) {
    if let Some(field) = fields.get("probe_ip")
        && let Some(text) = field.node.text().filter(|text| text != address::WITHHELD)
        && address::parse(&text).is_some()
    {
        let complaint =
            "gives the probe's address away; expected the loopback address in its place";
        faults.blame(rule!("ooni.privacy.probe-ip"), field, complaint);
    }
}

fn as_submitted(fields: &Fields<'_, '_>, faults: &mut Faults<'_>) {
    let present = PIPELINE_FIELDS.iter().filter_map(|name| fields.get(name));
    for field in present.filter(|field| !field.node.is_null()) {
        let complaint = "is set by a probe; expected OONI's servers to set it";
        faults.blame(rule!("ooni.role.pipeline-field"), field, complaint);
    }
}

fn as_published(fields: &Fields<'_, '_>, profile: Profile, faults: &mut Faults<'_>) {
    let excused = fields.text("report_filename").is_some_and(|name| name.contains("no_report_id"));
    let rule = if excused { rule!("ooni.role.no-report-id") } else { rule!("ooni.role.report-id") };
    fields.require("report_id", rule, "; a published record names its report", faults);
    for name in ["bucket_date", "report_filename"] {
        if profile == Profile::Draft && fields.get(name).is_none() {
            let complaint = "is missing; the draft expects it in a published record";
            faults.missing(rule!("ooni.base.expected-field"), fields.root, name, complaint);
        }
    }
}
