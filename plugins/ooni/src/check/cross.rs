//! Compares the base fields with each other, and with those inside `report_id` and the file name.

use conform_sdk::rule;

use super::base::Fields;
use crate::blame::{Faults, describe};
use crate::json::is_hex;
use crate::settings::Profile;
use crate::time::{self, DAY, HOUR};

pub fn check(fields: &Fields<'_, '_>, profile: Profile, faults: &mut Faults<'_>) {
    if let (Some((test, _)), Some((measurement, place))) =
        (fields.test_start.as_ref(), fields.measurement_start.as_ref())
        && measurement < test
    {
        let complaint =
            format!("is {} s before `test_start_time`; expected no earlier", test - measurement);
        faults.blame(rule!("ooni.cross.time-order"), place, &complaint);
    }
    report_id(fields, faults);
    report_filename(fields, faults);
    if profile == Profile::Current {
        measurement_uid(fields, faults);
    }
}

fn report_id(fields: &Fields<'_, '_>, faults: &mut Faults<'_>) -> Option<()> {
    let (place, id) = (fields.get("report_id")?, fields.text("report_id")?);
    let (stamp, country, asn) = match id.splitn(7, '_').collect::<Vec<_>>()[..] {
        [stamp, _] => (stamp, None, None),
        [stamp, asn, _] => (stamp, None, Some(as_number(asn)?)),
        [stamp, name, country, asn, _, _] => {
            let network = (stamp, Some(as_country(country)?), Some(digits(asn)?));
            same_nettest(fields, "report_id", name, faults);
            network
        }
        _ => return None,
    };
    let opened = time::parse(stamp, time::STAMP)?;
    if let Some(field) = other_network(fields, country, asn) {
        faults.blame(rule!("ooni.cross.report-id"), place, &disagrees_with(field));
    }
    let (started, place) = fields.test_start.as_ref()?;
    let late = started - opened;
    (late > HOUR).then(|| {
        let complaint =
            format!("is {late} s after the time in `report_id`; expected at most an hour");
        faults.blame(rule!("ooni.cross.clock"), place, &complaint);
    })
}

fn report_filename(fields: &Fields<'_, '_>, faults: &mut Faults<'_>) -> Option<()> {
    let (place, text) = (fields.get("report_filename")?, fields.text("report_filename")?);
    let Some(name) = FileName::parse(&text) else {
        let pattern = "DATE/TIME-CC-ASN-TEST-REPORT-VERSION-probe.json";
        let complaint = format!("is {}; expected `{pattern}`", describe(place.node, ""));
        faults.blame(rule!("ooni.base.report-filename"), place, &complaint);
        return None;
    };
    let bucket = fields.text("bucket_date").and_then(|date| time::parse(&date, time::DATE));
    let names_report =
        |id: &str| name.test_and_report.strip_suffix(id).is_some_and(|test| test.ends_with('-'));
    let id = fields.text("report_id").filter(|id| !id.is_empty());
    let field = if bucket.is_some_and(|date| date != name.date) {
        "bucket_date"
    } else if id.is_some_and(|id| !names_report(&id) && !names_report("no_report_id")) {
        "report_id"
    } else {
        other_network(fields, Some(name.country), Some(name.asn))?
    };
    faults.blame(rule!("ooni.cross.report-filename"), place, &disagrees_with(field));
    Some(())
}

/// The uid holds the time at which the collector received the record, or for old data the day.
fn measurement_uid(fields: &Fields<'_, '_>, faults: &mut Faults<'_>) -> Option<()> {
    let uid = fields.text("measurement_uid")?;
    if let [_, country, name, _] = uid.splitn(5, '_').collect::<Vec<_>>()[..]
        && as_country(country).is_some()
    {
        same_nettest(fields, "measurement_uid", name, faults);
        if let Some(field) = other_network(fields, Some(country), None) {
            faults.blame(
                rule!("ooni.cross.id-parts"),
                fields.get("measurement_uid")?,
                &disagrees_with(field),
            );
        }
    }
    let (earliest, latest) = match uid.split_once('.') {
        Some((received, _)) => time::parse(received, "YYYYMMDDhhmmss").map(|time| (time, time))?,
        None if is_hex(&uid, 40) => {
            time::parse(&uid[..10], "01YYYYMMDD").map(|day| (day, day + DAY))?
        }
        None => return None,
    };
    let (started, place) = fields.measurement_start.as_ref()?;
    let complaint = match started {
        _ if started - latest > HOUR => "is over an hour after the time in `measurement_uid`",
        _ if earliest - started > 365 * DAY => {
            "is over a year before the time in `measurement_uid`"
        }
        _ => return None,
    };
    faults.blame(rule!("ooni.cross.clock"), place, complaint);
    Some(())
}

/// An id spells the nettest's name without its underscores.
fn same_nettest(
    fields: &Fields<'_, '_>,
    id: &str,
    name: &str,
    faults: &mut Faults<'_>,
) -> Option<()> {
    let own = fields.text("test_name").filter(|own| !own.is_empty())?;
    if !own.bytes().filter(|byte| *byte != b'_').eq(name.bytes()) {
        faults.blame(rule!("ooni.cross.id-parts"), fields.get(id)?, &disagrees_with("test_name"));
    }
    Some(())
}

fn disagrees_with(field: &str) -> String {
    format!("disagrees with `{field}`; expected the same value in both")
}

/// The well-formed field, if any, that gives another country or network.
fn other_network(
    fields: &Fields<'_, '_>,
    country: Option<&str>,
    asn: Option<u64>,
) -> Option<&'static str> {
    let (stated_country, stated_asn) = (fields.text("probe_cc"), fields.text("probe_asn"));
    if asn.zip(stated_asn.as_deref().and_then(as_number)).is_some_and(|(a, b)| a != b) {
        return Some("probe_asn");
    }
    country
        .zip(stated_country.as_deref().and_then(as_country))
        .filter(|(a, b)| a != b)
        .map(|_| "probe_cc")
}

struct FileName<'a> {
    date: i64,
    country: &'a str,
    asn: u64,
    /// Not split, since each may contain the `-` that separates them.
    test_and_report: &'a str,
}

impl<'a> FileName<'a> {
    fn parse(text: &'a str) -> Option<Self> {
        let (date, name) = text.split_once('/')?;
        let name = name.strip_suffix(".lz4").unwrap_or(name);
        let name = name.strip_suffix(".json").or_else(|| name.strip_suffix(".yaml"))?;
        let name = name.strip_suffix("-probe").or_else(|| name.strip_suffix("-backend"))?;
        let (name, version) = name.rsplit_once('-')?;
        let [stamp, country, asn, test_and_report] = name.splitn(4, '-').collect::<Vec<_>>()[..]
        else {
            return None;
        };
        time::parse(stamp, time::STAMP)?;
        let is_version = version.split('.').map(digits).map(|part| part.is_some()).eq([true; 3]);
        (is_version && test_and_report.contains('-')).then_some(Self {
            date: time::parse(date, time::DATE)?,
            country: as_country(country)?,
            asn: as_number(asn)?,
            test_and_report,
        })
    }
}

fn as_country(text: &str) -> Option<&str> {
    matches!(text.as_bytes(), [b'A'..=b'Z', b'A'..=b'Z']).then_some(text)
}

fn as_number(asn: &str) -> Option<u64> {
    digits(asn.strip_prefix("AS")?)
}

fn digits(text: &str) -> Option<u64> {
    text.parse().ok().filter(|_| text.len() <= 10 && !text.starts_with('+'))
}
