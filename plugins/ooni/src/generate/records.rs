//! Whole measurements and 0.1.0 reports that get no finding.

use std::sync::OnceLock;

use conform_sdk::generate::Dice;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::generator::Generator;
use super::repair::repair;
use super::shape::{Shape, Wanted};
use crate::schema::{Schema, Schemas};
use crate::settings::Profile;
use crate::time;

/// The first second of 2012, the ends of a leap day and of a year, and the end of 32-bit time.
const TIMES: [i64; 5] = [1_700_000_000, 1_325_376_000, 1_709_251_199, 1_735_689_599, (1 << 31) - 1];
const REPORT_SUFFIX: &str = "Qm7Zk2Lw9RtYb4Xc";
/// How many records of each nettest are kept for [`Generator::stock_measurement`].
const STOCK: usize = 6;

/// A nettest, and the shape of its whole record.
pub struct Nettest {
    pub name: &'static str,
    own_keys: &'static Schema,
    profile: Profile,
    shape: OnceLock<Shape>,
    stock: [OnceLock<Value>; STOCK],
}

impl Nettest {
    /// The first has next to no keys of its own, and stands for any that no spec describes.
    pub fn all(profile: Profile) -> &'static [Self] {
        static ALL: [OnceLock<Vec<Nettest>>; 2] = [const { OnceLock::new() }; 2];
        ALL[profile as usize].get_or_init(|| {
            let nettests = Schemas::of(profile).nettests().iter();
            let mut known: Vec<_> = nettests.map(|(name, keys)| (*name, keys)).collect();
            known.sort_by_key(|(name, _)| (*name != "example", *name));
            let nettest = |(name, own_keys)| {
                let (shape, stock) = Default::default();
                Self { name, own_keys, profile, shape, stock }
            };
            known.into_iter().map(nettest).collect()
        })
    }

    pub fn of(record: &Value, profile: Profile) -> &'static Self {
        let all = Self::all(profile);
        all.iter().find(|nettest| record["test_name"] == nettest.name).unwrap_or(&all[0])
    }

    pub fn shape(&self) -> &Shape {
        self.shape.get_or_init(|| {
            let mut shape = Shape::of(&Schemas::of(self.profile).measurement);
            shape.narrow("test_keys", self.own_keys);
            shape
        })
    }
}

/// The shapes of a 0.1.0 report's header and entries.
pub fn report_shapes() -> &'static [Shape; 2] {
    static SHAPES: OnceLock<[Shape; 2]> = OnceLock::new();
    let schemas = Schemas::of(Profile::Current);
    SHAPES.get_or_init(|| [&schemas.header, &schemas.entry].map(Shape::of))
}

impl Generator<'_> {
    pub fn nettest(&mut self) -> &'static Nettest {
        let all = Nettest::all(self.profile);
        &all[self.dice.below(all.len())]
    }

    pub fn any_measurement(&mut self) -> Value {
        let nettest = self.nettest();
        self.measurement(nettest)
    }

    pub fn any_stock_measurement(&mut self) -> Value {
        let nettest = self.nettest();
        self.stock_measurement(nettest)
    }

    /// A measurement as a probe submits it.
    pub fn measurement(&mut self, nettest: &Nettest) -> Value {
        // Entropy must be left for what is done to the record afterwards.
        let dice = self.dice.split_off(self.dice.remaining() / 4 * 3);
        let mut body = Generator { dice, profile: self.profile };
        let mut record = body.value(nettest.shape(), Wanted::Object);
        if let Some(fields) = record.as_object_mut() {
            fields.retain(|name, _| {
                Schemas::of(self.profile).is_base_field(name) || name.starts_with("x_")
            });
        }
        let started = self.dice.pick(&TIMES);
        record["test_name"] = nettest.name.into();
        record["test_start_time"] = time::format(started, time::TIME).into();
        record["measurement_start_time"] =
            time::format(started + self.dice.pick(&[0, 1, 86_400]), time::TIME).into();
        for name in ["bucket_date", "report_filename", "backend_version", "signature"] {
            if let Some(value) = record.get_mut(name) {
                *value = Value::Null;
            }
        }
        if record.get("report_id").is_some_and(Value::is_string) {
            record["report_id"] = self.report_id(&record, started).into();
        }
        if record
            .get("test_helpers")
            .is_some_and(|helpers| helpers.as_object().is_some_and(|it| !it.is_empty()))
        {
            record["test_helpers"] =
                json!({"backend": {"address": "https://helper.example.org", "type": "https"}});
        }
        repair(&mut record, self.profile);
        if self.dice.one_in(6) {
            // An undocumented key may hold anything, even a template's name with another shape.
            record["test_keys"]["extra"] =
                json!({"tcp_connect": {"port": self.anything(1)}, "failure": 1});
        }
        if self.dice.one_in(48) {
            // Longer than the line that many readers take by default.
            record["test_keys"]["x_body"] = "a".repeat(1 << 16).into();
        }
        record
    }

    /// One of a few fixed measurements, for where the record is only the setting of what is tested.
    /// Making a new one takes several times as long as checking it.
    pub fn stock_measurement(&mut self, nettest: &Nettest) -> Value {
        let number = self.dice.below(STOCK);
        let make = || {
            let blocks =
                (0..4 * number).map(|at| Sha256::digest(format!("{} {number} {at}", nettest.name)));
            let entropy = Vec::from_iter(blocks.flatten());
            Generator { dice: Dice::new(&entropy), profile: self.profile }.measurement(nettest)
        };
        nettest.stock[number].get_or_init(make).clone()
    }

    /// Adds what OONI's servers do.
    pub fn publish(&mut self, record: &mut Value) {
        let field = |name: &str| record[name].as_str().unwrap_or_default().to_owned();
        let (start, country, asn, test) =
            (field("test_start_time"), field("probe_cc"), field("probe_asn"), field("test_name"));
        let started = time::parse(&start, time::TIME).unwrap_or_default();
        let (date, stamp) = (time::format(started, time::DATE), time::format(started, time::STAMP));
        let ending =
            self.dice.pick(&["0.2.0-probe.json", "0.1.0-backend.yaml", "0.1.0-probe.yaml.lz4"]);
        record["report_filename"] =
            format!("{date}/{stamp}-{country}-{asn}-{test}-{REPORT_SUFFIX}-{ending}").into();
        record["report_id"] = REPORT_SUFFIX.into();
        record["bucket_date"] = date.into();
        record["backend_version"] = "1.1.4".into();
    }

    fn report_id(&mut self, record: &Value, started: i64) -> String {
        let stamp =
            time::format(started - self.dice.pick(&[0, time::HOUR, -time::DAY]), time::STAMP);
        let [country, asn] =
            ["probe_cc", "probe_asn"].map(|name| record[name].as_str().unwrap_or_default());
        let name = record["test_name"].as_str().unwrap_or_default().replace('_', "");
        match self.dice.below(5) {
            0 => String::new(),
            1 => "an opaque id".into(),
            2 => format!("{stamp}_{REPORT_SUFFIX}"),
            3 => format!("{stamp}_{asn}_{REPORT_SUFFIX}"),
            _ => format!("{stamp}_{name}_{country}_{}_n1_{REPORT_SUFFIX}", &asn[2..]),
        }
    }

    /// The documents of a 0.1.0 report: a header, and at least one entry.
    pub fn report(&mut self) -> Vec<Value> {
        let [header, entry] = report_shapes();
        let mut documents = vec![self.value(header, Wanted::Object)];
        documents[0]["test_name"] =
            self.dice.pick(&["example", "HTTP Host", "dns_consistency"]).into();
        for number in 0..=self.dice.below(3) {
            let mut entry = self.value(entry, Wanted::Object);
            entry["input"] = format!("example.org:{number}").into();
            if self.dice.one_in(2) {
                entry[self.dice.pick(&["connection", "queries", "requests", "report"])] =
                    self.anything(2);
            }
            documents.push(entry);
        }
        documents
    }
}
