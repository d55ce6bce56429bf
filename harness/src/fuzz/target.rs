//! A format as the fuzzer uses it: it generates inputs, and gives the expected answers.

use std::collections::BTreeSet;
use std::sync::OnceLock;

use anyhow::{Result, bail, ensure};
use conform_sdk::abi::Method;
use conform_sdk::catalogue::Verdict;
use conform_sdk::plan::{Assessment, Plan};
use conform_sdk::{Error, Request, Sample};
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::{Draw, Goal, Trial};
use crate::case::Case;
use crate::case::vector::{Expect, ExpectedFinding};
use crate::plugin::{CHECK, Call, DECODE, ENCODE, Observation, Plugin, Registry, args};
use crate::support::json::read_value;
use crate::support::words;
use crate::support::yaml::Json;
use crate::vectors::{Entry, Suite};

pub struct Target<'a> {
    pub registry: &'a Registry,
    pub plugin: &'a Plugin,
    pub profile: &'a str,
    /// A goal for each rule of the profile that the generator can break.
    pub breaches: Vec<Goal<'a>>,
    uses_generator: bool,
    /// The operations that are fuzzed from their vectors alone.
    seeded_ops: BTreeSet<String>,
    plan: OnceLock<Plan>,
}

impl<'a> Target<'a> {
    pub fn new(registry: &'a Registry, format: &str, profile: Option<&str>) -> Result<Self> {
        let plugin = registry.get(format)?;
        let profile = plugin.rules()?.profile(profile)?;
        plugin.verify_has_reference()?;
        ensure!(
            plugin.answers(profile, CHECK),
            "the reference does not follow the profile `{profile}`; name another with --profile"
        );
        let uses_generator = !plugin.descriptor.generates.is_empty();
        let mut breaches = Vec::new();
        for id in &plugin.descriptor.breaches {
            let rule = plugin.rules()?.get(id).map_err(|error| plugin.fault(error))?;
            breaches.extend(rule.severity_under(profile).map(|_| Goal::Breach(id)));
        }
        let (seeded_ops, plan) = Default::default();
        Ok(Self { registry, plugin, profile, breaches, uses_generator, seeded_ops, plan })
    }

    /// Prepares for a run with no generator, if the plugin has none or it is not `wanted`. An
    /// operation is then fuzzed if a vector expects a value of it, which shows that it repeats.
    pub fn with_generator(mut self, wanted: bool, suite: &Suite<'_>) -> Self {
        self.uses_generator &= wanted;
        if !self.uses_generator {
            let own =
                suite.entries().filter(|entry| entry.profile() == self.profile && !entry.is_live());
            let valued = own.map(Entry::vector).filter(|vector| vector.expect.value.is_some());
            self.seeded_ops = valued.map(|vector| vector.op().into()).collect();
        }
        self
    }

    /// The ops that can be fuzzed, or those of them that are wanted. An operation without a
    /// generator is left out, since its result may rightly differ from run to run.
    pub fn ops(&self, wanted: &[String]) -> Result<Vec<&'a str>> {
        self.select(self.plugin.ops(), wanted)
    }

    /// The same, with the ops that only a live program takes.
    pub fn ops_with_live(&self, wanted: &[String]) -> Result<Vec<&'a str>> {
        self.select(self.plugin.ops().into_iter().chain(self.plugin.live_ops()).collect(), wanted)
    }

    fn select(&self, mut ops: Vec<&'a str>, wanted: &[String]) -> Result<Vec<&'a str>> {
        ops.retain(|op| self.plugin.answers(self.profile, op));
        ops.retain(|op| {
            Self::input_kind(op) == CHECK || self.can_generate(op) || self.seeded_ops.contains(*op)
        });
        if let Some(unknown) = wanted.iter().find(|op| !ops.contains(&op.as_str())) {
            bail!(words::unknown(&format!("{} op to fuzz", self.plugin.name()), unknown, ops));
        }
        ops.retain(|op| wanted.is_empty() || wanted.iter().any(|name| name == op));
        Ok(ops)
    }

    /// `decode` and `encode` are tested on the documents that are made for `check`.
    pub fn input_kind(op: &str) -> &str {
        if matches!(op, DECODE | ENCODE) { CHECK } else { op }
    }

    pub fn can_generate(&self, op: &str) -> bool {
        let kinds = &self.plugin.descriptor.generates;
        (self.uses_generator && kinds.iter().any(|kind| kind == Self::input_kind(op)))
            || self.plugin.role_of(op).is_some_and(|role| role.generates)
    }

    pub fn may_damage(&self, op: &str) -> bool {
        self.plugin.operation(op).is_none_or(|operation| !operation.generated_only)
    }

    /// It is empty unless the generator is in use and has one.
    pub fn plan(&self) -> Result<&Plan> {
        if let Some(plan) = self.plan.get() {
            return Ok(plan);
        }
        let plan = if self.uses_generator { self.ask(Plan::OP, &[])? } else { Plan::default() };
        Ok(self.plan.get_or_init(|| plan))
    }

    /// `None` if the generator declines.
    pub fn generate(
        &self,
        op: &'a str,
        goal: Goal<'a>,
        entropy: Vec<u8>,
    ) -> Result<Option<Draw<'a>>> {
        let mut request = self.request(op);
        if let Goal::Breach(rule) = goal {
            request.breach = Some(rule.into());
        }
        let sample = self.call(Method::Generate, &request, &entropy)?;
        Ok(sample.map(|sample| Draw { op, goal, entropy, sample }))
    }

    /// `None` past the last step.
    pub fn simplify(&self, op: &str, sample: &Sample, step: usize) -> Result<Option<Sample>> {
        if !self.can_generate(op) && !self.plugin.descriptor.generates.is_empty() {
            return Ok(None);
        }
        let mut request = self.request(op);
        request.step = step;
        self.call(Method::Simplify, &request, &serde_json::to_vec(sample)?)
    }

    /// A document's value, valid or not, if the plugin can decode it.
    pub fn decode(&self, input: &[u8]) -> Result<Option<Value>> {
        let json =
            if self.plugin.can_decode() { self.convert(Method::Decode, input)? } else { None };
        Ok(json.and_then(|json| read_value(&json).ok()))
    }

    /// The same, if the plugin could also encode a changed value.
    pub fn editable(&self, input: &[u8]) -> Result<Option<Value>> {
        if self.plugin.descriptor.codec { self.decode(input) } else { Ok(None) }
    }

    /// A sample's value, to be edited. A strict decoder gives none for an invalid input, but a
    /// mutation may have been encoded from one.
    pub fn value_of(&self, sample: &Sample) -> Result<Option<Value>> {
        let own = || sample.value.clone().filter(|_| self.plugin.descriptor.codec);
        Ok(self.editable(&sample.input)?.or_else(own))
    }

    /// `None` if the encoder refuses the value.
    pub fn encode(&self, value: &Value) -> Result<Option<Vec<u8>>> {
        self.convert(Method::Encode, &serde_json::to_vec(value)?)
    }

    fn convert(&self, method: Method, input: &[u8]) -> Result<Option<Vec<u8>>> {
        Ok(Call::new(self.plugin, &Request::new(self.profile))?.bytes(method, input).1.ok())
    }

    /// Asks the reference for the expected answer. `None` if the draw cannot be a case, such as an
    /// invalid document for `encode`.
    pub fn prepare(&self, draw: Draw<'a>) -> Result<Option<Trial<'a>>> {
        let assessment = match Self::input_kind(draw.op) {
            CHECK => self.ask(Assessment::OP, &draw.sample.input)?,
            _ => Assessment::default(),
        };
        if assessment.is_disputed {
            return Ok(None);
        }
        let mut case = Case {
            id: String::new(),
            about: String::new(),
            rules: Vec::new(),
            plugin: self.plugin,
            profile: self.profile,
            op: if draw.op == ENCODE { DECODE } else { draw.op },
            extension: &self.plugin.descriptor.extension,
            input: draw.sample.input.clone(),
            resolved_args: args::resolve(
                self.registry,
                self.plugin.params(draw.op)?,
                &draw.sample.args,
            )
            .map_err(|error| self.plugin.fault(error.context("its generator gave bad args")))?,
            args: draw.sample.args.clone(),
            expect: Expect::verdict(Verdict::Valid),
            expected_output: None,
        };
        let mut seen = case.observe()?;
        if case.is_live()
            && let Some(reason) = seen.reason()
        {
            return Err(self.plugin.fault(format!("it made a faulty script: {reason}")));
        }
        if draw.op == ENCODE {
            // A value that gets a warning is one that an encoder may refuse to write.
            let is_plain =
                self.plugin.rules()?.demanded_verdict(self.profile, seen.rules()) == Verdict::Valid;
            let Some(value) = seen.value.filter(|_| is_plain) else { return Ok(None) };
            (case.op, case.input) = (ENCODE, serde_json::to_vec(&value)?);
            seen = case.observe()?;
        }
        let mut errors = Vec::<String>::new();
        for error in seen.tally.errors() {
            if !errors.iter().any(|rule| *rule == error.rule) {
                errors.push(error.rule.to_string());
            }
        }
        case.expect = take_expectation(&mut seen);
        // An encoder gives no verdict, so its answer says nothing of a site.
        let sites = if draw.op == ENCODE { Vec::new() } else { assessment.shown };
        Ok(Some(Trial { draw, case, errors, seen, sites, said: None }))
    }

    /// The value of one of the ops of a plugin that plans, or else an empty one.
    fn ask<T: DeserializeOwned + Default>(&self, op: &str, input: &[u8]) -> Result<T> {
        if !self.plugin.descriptor.plans {
            return Ok(T::default());
        }
        let fault = |error: &dyn std::fmt::Display| self.plugin.fault(format!("`{op}`: {error}"));
        let (tally, result) =
            Call::new(self.plugin, &self.request(op))?.bytes(Method::Operate, input);
        result.map_err(|error| fault(&error))?;
        serde_json::from_slice(&tally.value.unwrap_or_default()).map_err(|error| fault(&error))
    }

    fn request(&self, op: &str) -> Request {
        let mut request = Request::new(self.profile);
        request.op = Self::input_kind(op).into();
        request
    }

    fn call(&self, method: Method, request: &Request, input: &[u8]) -> Result<Option<Sample>> {
        let fault =
            |error: &dyn std::fmt::Display| self.plugin.fault(format!("making an input: {error}"));
        match Call::new(self.plugin, request)?.bytes(method, input).1 {
            Ok(json) => serde_json::from_slice(&json).map(Some).map_err(|error| fault(&error)),
            Err(Error::Unsupported) => Ok(None),
            Err(error) => Err(fault(&error)),
        }
    }
}

fn take_expectation(seen: &mut Observation) -> Expect {
    let mut expect = Expect::verdict(seen.verdict().unwrap_or(Verdict::Invalid));
    let listed = |rule: &str| ExpectedFinding { rule: rule.into(), ..ExpectedFinding::default() };
    expect.findings = Some(seen.rules().map(listed).collect());
    expect.value = seen.value.take().filter(|_| expect.verdict == Verdict::Valid).map(Json);
    expect
}
