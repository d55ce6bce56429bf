use super::bench::{Bench, Reply};
use crate::catalogue::{Rule, RuleKind, Severity};
use crate::{Descriptor, Error, ParamKind, Sample};

const CHECK: &str = "check";

/// Tests what the fuzzer relies on in a generator, under every profile and for every op that it
/// makes inputs for:
///
/// - The same entropy gives the same sample, and empty entropy gives one too.
/// - A valid sample has no error. If the plugin has a codec, the sample survives a round trip.
/// - A sample's `value` encodes to exactly its input.
/// - Each error rule without a `no_mutator` is among the descriptor's `breaches`, and a sample made
///   to break it has errors of that rule alone.
///
/// `GeneratorContract::new(&bench).assert()` is a whole test. A sample with an argument of kind
/// [`ParamKind::Document`] is generated but not run, since only the host can decode it.
pub struct GeneratorContract<'a> {
    bench: &'a Bench,
    descriptor: Descriptor,
    valid_cases: usize,
    breach_cases: usize,
    entropy_limit: usize,
    may_decline: bool,
    sweeps: Box<dyn Fn(&str) -> bool + 'a>,
    also: Box<dyn Fn(&Case<'_>) + 'a>,
}

/// One generated sample, and what the plugin said of it.
#[non_exhaustive]
pub struct Case<'a> {
    /// The plugin, under the profile in use.
    pub bench: &'a Bench,
    /// `check` or an operation.
    pub op: &'a str,
    /// The rule that the sample was made to break, unless it is valid.
    pub breach: Option<&'a str>,
    /// The sample.
    pub sample: &'a Sample,
    /// The result of running `op` on it.
    pub reply: &'a Reply,
}

impl<'a> GeneratorContract<'a> {
    /// Tries 100 valid samples of each op and 10 of each breach, from up to 600 bytes of entropy.
    pub fn new(bench: &'a Bench) -> Self {
        Self {
            bench,
            descriptor: bench.descriptor(),
            valid_cases: 100,
            breach_cases: 10,
            entropy_limit: 600,
            may_decline: false,
            sweeps: Box::new(|_| false),
            also: Box::new(|_| {}),
        }
    }

    /// Sets how many random samples to try: valid ones of each op, and ones of each breach.
    #[must_use]
    pub fn cases(self, valid_cases: usize, breach_cases: usize) -> Self {
        Self { valid_cases, breach_cases, ..self }
    }

    /// Sets the most bytes of entropy for a sample.
    #[must_use]
    pub fn entropy_limit(self, entropy_limit: usize) -> Self {
        Self { entropy_limit, ..self }
    }

    /// Tests only these ops, for example to give a slow one fewer cases in a test of its own.
    #[must_use]
    pub fn ops(mut self, ops: &[&str]) -> Self {
        self.descriptor.generates = ops.iter().map(|op| (*op).into()).collect();
        self
    }

    /// Lets the generator decline a breach ([`Error::Unsupported`]) unless the entropy is empty.
    #[must_use]
    pub fn may_decline(self) -> Self {
        Self { may_decline: true, ..self }
    }

    /// For each rule that `sweeps` accepts, also tries 128 evenly spaced
    /// [turns](crate::generate::Dice), which reach each way of breaking it.
    #[must_use]
    pub fn sweep_turns(self, sweeps: impl Fn(&str) -> bool + 'a) -> Self {
        Self { sweeps: Box::new(sweeps), ..self }
    }

    /// Adds assertions of your own, to be made of every case.
    #[must_use]
    pub fn also(self, also: impl Fn(&Case<'_>) + 'a) -> Self {
        Self { also: Box::new(also), ..self }
    }

    /// Runs the test, and panics at the first sample that fails it.
    pub fn assert(self) {
        assert!(!self.descriptor.generates.is_empty(), "the descriptor's `generates` is empty");
        let catalogue = self.bench.catalogue();
        for profile in &catalogue.profiles {
            let bench = self.bench.clone().profile(&profile.name);
            let is_breakable = |rule: &&Rule| {
                rule.kind == RuleKind::Input
                    && rule.no_mutator.is_none()
                    && rule.severity_under(&profile.name) == Some(Severity::Error)
            };
            for op in &self.descriptor.generates {
                self.assert_samples(
                    &bench,
                    op,
                    None,
                    entropies(self.valid_cases, self.entropy_limit),
                );
                for rule in catalogue.rules.iter().filter(is_breakable) {
                    self.assert_breach(&bench, op, &rule.id);
                }
            }
        }
    }

    fn assert_breach(&self, bench: &Bench, op: &str, rule: &str) {
        let is_declared = self.descriptor.breaches.iter().any(|declared| declared == rule);
        assert!(is_declared, "{rule} is not among the descriptor's `breaches`");
        let turns = if (self.sweeps)(rule) { 0..128 } else { 0..0 };
        let random = entropies(self.breach_cases, self.entropy_limit);
        self.assert_samples(bench, op, Some(rule), random.chain(turns.map(|at| vec![2 * at, 0])));
    }

    fn assert_samples(
        &self,
        bench: &Bench,
        op: &str,
        breach: Option<&str>,
        entropies: impl Iterator<Item = Vec<u8>>,
    ) {
        let mut previous = None;
        for entropy in entropies {
            let (profile, goal) = (bench.profile_name(), breach.unwrap_or("a valid sample"));
            let origin = format!("{goal} for `{op}` under `{profile}`, from {entropy:?}");
            // An operation need not meet every rule.
            let may_decline =
                breach.is_some() && (op != CHECK || (self.may_decline && !entropy.is_empty()));
            let sample = match bench.generate(op, breach, &entropy) {
                Err(Error::Unsupported) if may_decline => continue,
                generated => generated.unwrap_or_else(|error| panic!("{origin}: {error}")),
            };
            if previous.as_ref() == Some(&sample) {
                continue;
            }
            let again = bench.generate(op, breach, &entropy);
            assert!(again.as_ref() == Ok(&sample), "{origin}: the second sample differs");
            if !self.needs_the_host(&sample) {
                let reply = &bench.run(op, &sample);
                self.assert_case(&Case { bench, op, breach, sample: &sample, reply }, &origin);
            }
            previous = Some(sample);
        }
    }

    fn assert_case(&self, case: &Case<'_>, origin: &str) {
        let Case { bench, op, breach, sample, reply } = *case;
        let shown = || format!("{origin}:\n{}\n{reply:#?}", sample.input.escape_ascii());
        let mut errors = reply.rules(Severity::Error);
        errors.dedup();
        assert_eq!(errors, breach.as_slice(), "{}", shown());
        assert!(reply.result.is_ok() || (breach.is_some() && op != CHECK), "{}", shown());
        if let Some(value) = &sample.value {
            let encodes = bench.encode(value).is_ok_and(|input| input == sample.input);
            assert!(encodes, "the value does not encode to the input: {}", shown());
        }
        if self.descriptor.codec && op == CHECK && breach.is_none() {
            assert_eq!(self.round_trips(bench, &sample.input), Ok(true), "round trip: {}", shown());
        }
        (self.also)(case);
    }

    fn round_trips(&self, bench: &Bench, input: &[u8]) -> crate::Result<bool> {
        let value = bench.decode(input)?;
        let encoded = bench.encode(&value)?;
        Ok(bench.decode(&encoded)? == value
            && (encoded == input || !self.descriptor.exact_round_trip))
    }

    fn needs_the_host(&self, sample: &Sample) -> bool {
        let flags = self.descriptor.operations.iter().flat_map(|operation| &operation.params);
        self.descriptor.options.iter().chain(flags).any(|param| {
            matches!(param.kind, ParamKind::Document(_)) && sample.args.get(&param.name).is_some()
        })
    }
}

/// Empty entropy, and then `count` random byte strings of up to `limit` bytes. They are the same
/// in every run.
pub fn entropies(count: usize, limit: usize) -> impl Iterator<Item = Vec<u8>> {
    // A linear congruential generator. Only its high bits are random enough to use.
    let mut state = 1_u64;
    let mut next = move || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 32) as usize
    };
    let random = (0..count).map(move |_| {
        let length = next() % limit.saturating_add(1);
        (0..length).map(|_| (next() >> 24) as u8).collect()
    });
    [Vec::new()].into_iter().chain(random)
}
