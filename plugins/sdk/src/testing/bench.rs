use std::io::{self, Read};
use std::sync::Mutex;

use serde_json::Value;

use crate::abi::{Entry, Method, Table};
use crate::catalogue::{Catalogue, Severity};
use crate::host::Host;
use crate::live::Link;
use crate::parallel::lock;
use crate::{Descriptor, Finding, Request, Result, Sample};

/// The most simplifications that [`Bench::shrink`] applies to one sample.
const SHRINK_LIMIT: usize = 1000;

/// A plugin under test, with the profile and arguments to call it with.
#[derive(Clone)]
pub struct Bench {
    table: Table,
    catalogue: Catalogue,
    request: Request,
    threads: usize,
}

/// Everything that one call gave.
#[derive(Debug)]
#[non_exhaustive]
pub struct Reply {
    /// What the call returned.
    pub result: Result<()>,
    /// The findings whose rules are part of the profile.
    pub findings: Vec<(Severity, Finding)>,
    /// The records counted.
    pub records: u64,
    /// The facts, by name.
    pub facts: Vec<(String, String)>,
    /// An operation's value.
    pub value: Option<Value>,
    /// What was written.
    pub output: Vec<u8>,
}

impl Bench {
    /// The plugin under its default profile, on two threads.
    pub fn new(entry: Entry) -> Self {
        let table = Table::linked(entry).expect("a table");
        let host = Recorder::new(&[], 1);
        table.call(Method::Resource, Catalogue::PATH.as_bytes(), &host).expect("a catalogue");
        let catalogue: Catalogue = serde_yaml::from_slice(&lock(&host.output)).expect("its shape");
        let request = Request::new(&catalogue.profiles[0].name);
        Self { table, catalogue, request, threads: 2 }
    }

    /// Uses another profile.
    #[must_use]
    pub fn profile(mut self, profile: &str) -> Self {
        self.request.profile = profile.into();
        self
    }

    /// Sets an option or a flag, as the plugin receives it.
    #[must_use]
    pub fn arg(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.request.args.set(name, value);
        self
    }

    /// Sets how many findings of each rule the plugin is told that the host lists.
    #[must_use]
    pub fn listed_per_rule(mut self, cap: u64) -> Self {
        self.request.listed = Some(cap);
        self
    }

    /// Sets the number of threads that the plugin may use.
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// The plugin's catalogue.
    pub fn catalogue(&self) -> &Catalogue {
        &self.catalogue
    }

    /// The name of the profile in use.
    pub fn profile_name(&self) -> &str {
        &self.request.profile
    }

    /// The plugin's descriptor.
    pub fn descriptor(&self) -> Descriptor {
        self.call(Method::Describe, &self.request, &[]).json().expect("a descriptor")
    }

    /// Checks an input.
    pub fn check(&self, input: &[u8]) -> Reply {
        self.call(Method::Check, &self.request, input)
    }

    /// Decodes an input.
    pub fn decode(&self, input: &[u8]) -> Result<Value> {
        self.call(Method::Decode, &self.request, input).json()
    }

    /// Encodes a value.
    pub fn encode(&self, value: &Value) -> Result<Vec<u8>> {
        let reply = self.call(Method::Encode, &self.request, value.to_string().as_bytes());
        reply.result.map(|()| reply.output)
    }

    /// Runs an operation.
    pub fn operate(&self, op: &str, input: &[u8]) -> Reply {
        self.call(Method::Operate, &Request { op: op.into(), ..self.request.clone() }, input)
    }

    /// Plays a script against `link`, or with none only checks it. The output is the transcript.
    pub fn converse(&self, op: &str, script: &[u8], link: Option<&mut dyn Link>) -> Reply {
        let request = Request { op: op.into(), ..self.request.clone() };
        let Some(link) = link else { return self.call(Method::Converse, &request, script) };
        let (host, json) = (Recorder::new(script, 1), serde_json::to_vec(&request).expect("JSON"));
        self.reply(self.table.converse(&json, &host, link), &host)
    }

    /// Generates a sample.
    pub fn generate(&self, op: &str, breach: Option<&str>, entropy: &[u8]) -> Result<Sample> {
        let breach = breach.map(Into::into);
        let request = Request { op: op.into(), breach, ..self.request.clone() };
        self.call(Method::Generate, &request, entropy).json()
    }

    /// Simplifies a sample.
    pub fn simplify(&self, op: &str, sample: &Sample, step: usize) -> Result<Sample> {
        let request = Request { op: op.into(), step, ..self.request.clone() };
        self.call(Method::Simplify, &request, &serde_json::to_vec(sample)?).json()
    }

    /// Runs `op`, which is `check` or an operation, on a sample with the sample's arguments.
    pub fn run(&self, op: &str, sample: &Sample) -> Reply {
        let (mut request, mut method) = (self.request.clone(), Method::Check);
        request.args.0.extend(sample.args.0.clone());
        if op != "check" {
            (request.op, method) = (op.into(), Method::Operate);
        }
        self.call(method, &request, &sample.input)
    }

    /// Shrinks a sample: takes the first simplification that differs from it, is no longer and
    /// still `fails`, until there is none. Panics if that does not end.
    pub fn shrink(&self, op: &str, mut sample: Sample, fails: impl Fn(&Sample) -> bool) -> Sample {
        for _ in 0..SHRINK_LIMIT {
            let mut candidates = (0..).map_while(|step| self.simplify(op, &sample, step).ok());
            let is_progress = |simpler: &Sample| {
                simpler.input.len() <= sample.input.len()
                    && (simpler.input != sample.input || simpler.args != sample.args)
            };
            match candidates.find(|simpler| is_progress(simpler) && fails(simpler)) {
                Some(simpler) => sample = simpler,
                None => return sample,
            }
        }
        panic!("shrinking does not end at {}", sample.input.escape_ascii());
    }

    fn call(&self, method: Method, request: &Request, input: &[u8]) -> Reply {
        let host = Recorder::new(input, self.threads);
        let result = self.table.call(method, &serde_json::to_vec(request).expect("JSON"), &host);
        self.reply(result, &host)
    }

    fn reply(&self, result: Result<()>, host: &Recorder<'_>) -> Reply {
        assert!(!matches!(result, Err(crate::Error::Panicked(_))), "{result:?}");
        let graded = |finding: Finding| {
            let rule = self.catalogue.rules.iter().find(|rule| rule.id == finding.rule);
            let rule = rule.unwrap_or_else(|| panic!("{} is not in the catalogue", finding.rule));
            Some((rule.severity_under(&self.request.profile)?, finding))
        };
        Reply {
            result,
            findings: take(&host.findings).into_iter().filter_map(graded).collect(),
            records: take(&host.records),
            facts: take(&host.facts),
            value: take(&host.value).map(|json| serde_json::from_slice(&json).expect("JSON")),
            output: take(&host.output),
        }
    }
}

impl Reply {
    /// The highest severity found.
    pub fn worst(&self) -> Option<Severity> {
        self.findings.iter().map(|(severity, _)| *severity).max()
    }

    /// The rule of each finding of this severity, in order.
    pub fn rules(&self, severity: Severity) -> Vec<&str> {
        let matching = self.findings.iter().filter(|(found, _)| *found == severity);
        matching.map(|(_, finding)| &*finding.rule).collect()
    }

    fn json<T: serde::de::DeserializeOwned>(self) -> Result<T> {
        self.result.map(|()| serde_json::from_slice(&self.output).expect("JSON"))
    }
}

#[derive(Default)]
struct Recorder<'a> {
    input: Mutex<&'a [u8]>,
    input_size: u64,
    threads: usize,
    findings: Mutex<Vec<Finding>>,
    records: Mutex<u64>,
    facts: Mutex<Vec<(String, String)>>,
    value: Mutex<Option<Vec<u8>>>,
    output: Mutex<Vec<u8>>,
}

impl<'a> Recorder<'a> {
    fn new(input: &'a [u8], threads: usize) -> Self {
        Self { input: input.into(), input_size: input.len() as u64, threads, ..Self::default() }
    }
}

impl Host for Recorder<'_> {
    fn input_size(&self) -> Option<u64> {
        Some(self.input_size)
    }

    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        lock(&self.input).read(buffer)
    }

    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        lock(&self.output).extend_from_slice(bytes);
        Ok(())
    }

    fn finding(&self, finding: Finding) {
        lock(&self.findings).push(finding);
    }

    fn records(&self, count: u64, _: Option<&str>) {
        *lock(&self.records) += count;
    }

    fn fact(&self, name: &str, text: &str) {
        lock(&self.facts).push((name.into(), text.into()));
    }

    fn value(&self, json: &[u8]) {
        *lock(&self.value) = Some(json.into());
    }

    fn threads(&self) -> usize {
        self.threads
    }

    fn parallel(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        std::thread::scope(|scope| {
            (0..count).for_each(|index| _ = scope.spawn(move || task(index)))
        });
    }
}

fn take<T: Default>(cell: &Mutex<T>) -> T {
    std::mem::take(&mut lock(cell))
}
