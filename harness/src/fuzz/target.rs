//! A format as the fuzzer uses it: it generates inputs, and gives the expected answers.

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use conform_sdk::abi::Method;
use conform_sdk::catalogue::Verdict;
use conform_sdk::{Error, Request, Sample};

use super::{Draw, Goal, Trial};
use crate::case::Case;
use crate::case::vector::{Expect, ExpectedFinding};
use crate::plugin::{CHECK, Call, DECODE, ENCODE, Observation, Plugin, Registry, args};
use crate::support::words;
use crate::support::yaml::Json;

pub struct Target<'a> {
    pub registry: &'a Registry,
    pub plugin: &'a Plugin,
    pub profile: &'a str,
}

impl<'a> Target<'a> {
    pub fn new(registry: &'a Registry, format: &str, profile: Option<&str>) -> Result<Self> {
        let plugin = registry.get(format)?;
        Ok(Self { registry, plugin, profile: plugin.rules()?.profile(profile)? })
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
        ops.retain(|op| Self::input_kind(op) == CHECK || self.can_generate(op));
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
        self.plugin.descriptor.generates.iter().any(|kind| kind == Self::input_kind(op))
            || self.plugin.role_of(op).is_some_and(|role| role.generates)
    }

    /// A goal for each rule of the profile that the generator can break.
    pub fn breaches(&self) -> Result<Vec<Goal<'a>>> {
        let mut goals = Vec::new();
        for id in &self.plugin.descriptor.breaches {
            let rule = self.plugin.rules()?.get(id).map_err(|error| self.plugin.fault(error))?;
            goals.extend(rule.severity_under(self.profile).map(|_| Goal::Breach(id)));
        }
        Ok(goals)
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
        let mut request = self.request(op);
        request.step = step;
        self.call(Method::Simplify, &request, &serde_json::to_vec(sample)?)
    }

    /// Asks the reference for the expected answer. `None` if the draw cannot be a case, such as an
    /// invalid document for `encode`.
    pub fn prepare(&self, draw: Draw<'a>) -> Result<Option<Trial<'a>>> {
        let mut case = Case {
            id: String::new(),
            about: String::new(),
            rules: Vec::new(),
            plugin: self.plugin,
            profile: self.profile,
            op: if draw.op == ENCODE { DECODE } else { draw.op },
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
        let mut met = BTreeSet::new();
        let errors = seen
            .tally
            .errors()
            .map(|error| error.rule.to_string())
            .filter(|rule| met.insert(rule.clone()))
            .collect();
        let trouble = seen.error.clone().filter(|_| seen.verdict().is_none());
        case.expect = expectation(seen);
        Ok(Some(Trial { draw, case, errors, trouble }))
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

fn expectation(seen: Observation) -> Expect {
    let mut expect = Expect::verdict(seen.verdict().unwrap_or(Verdict::Invalid));
    let listed = |rule: &str| ExpectedFinding { rule: rule.into(), ..ExpectedFinding::default() };
    expect.findings = Some(seen.rules().map(listed).collect());
    expect.value = seen.value.filter(|_| expect.verdict == Verdict::Valid).map(Json);
    expect
}
