//! What the user asked for, and what that means for each format.

use std::sync::OnceLock;

use anyhow::{Context, Result, anyhow};
use conform_sdk::{Args, Detection, Request};

use crate::input::{DEFAULT_EXPANSION, Stream};
use crate::plugin::{Call, Overrides, Plugin, Registry, args};
use crate::report::model::Input;

#[derive(Debug, Clone)]
pub struct Settings {
    pub format: Option<String>,
    /// Each applies to the formats that have it.
    pub profiles: Vec<String>,
    /// `KEY=VALUE`. Each applies to the formats that have it.
    pub options: Vec<(String, String)>,
    pub overrides: Overrides,
    pub max_findings: u64,
    pub max_expansion: u64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            format: None,
            profiles: Vec::new(),
            options: Vec::new(),
            overrides: Overrides::default(),
            max_findings: Call::DEFAULT_CAP,
            max_expansion: DEFAULT_EXPANSION,
        }
    }
}

impl Settings {
    /// The settings that can change a verdict.
    pub(super) fn fingerprint(&self) -> String {
        format!("{:?}", (&self.format, &self.profiles, &self.options, &self.overrides))
    }
}

/// The way to call each format under some settings.
pub struct Calls<'a> {
    pub settings: &'a Settings,
    registry: &'a Registry,
    formats: Vec<Format<'a>>,
}

struct Format<'a> {
    plugin: &'a Plugin,
    args: Args,
    /// Made at first use, since it reads the catalogue.
    call: OnceLock<Result<Call<'a>, String>>,
}

impl<'a> Calls<'a> {
    pub fn new(registry: &'a Registry, settings: &'a Settings) -> Result<Self> {
        let plugins = registry.select(settings.format.as_deref())?;
        settings.overrides.verify(registry.all())?;
        registry.verify_profiles(settings.format.as_deref(), &settings.profiles)?;
        let options =
            Vec::from_iter(plugins.iter().flat_map(|plugin| plugin.descriptor.options.clone()));
        for (key, _) in &settings.options {
            args::find(&options, key)?;
        }
        let format = |plugin: &'a Plugin| {
            let args = args_of(registry, plugin, &settings.options).context("--set")?;
            Ok(Format { plugin, args, call: OnceLock::new() })
        };
        Ok(Self {
            settings,
            registry,
            formats: plugins.into_iter().map(format).collect::<Result<_>>()?,
        })
    }

    /// The call for a stream's format, if it has one. `--format` is imposed on what the user
    /// named, and selects among what is met in a folder or an archive.
    pub fn for_stream(&self, stream: &Stream<'_>, named: bool) -> Result<Option<&Call<'a>>> {
        if let (Some(_), true, [only]) = (&self.settings.format, named, &self.formats[..]) {
            return self.call(only).map(Some);
        }
        let (head, name) = (stream.head(), &stream.file_name);
        // A plugin may leave a common extension alone in a folder, but the user meant this file.
        let by_extension = || self.registry.by_extension(name).filter(|_| named);
        let Some(detected) = self.registry.detect(head, name)?.or_else(by_extension) else {
            return Ok(None);
        };
        for format in &self.formats {
            let is_as_sure = || anyhow::Ok(format.plugin.detect(head, name)? == Detection::Content);
            if format.plugin.name() == detected.name() || (self.formats.len() == 1 && is_as_sure()?)
            {
                return self.call(format).map(Some);
            }
        }
        Ok(None)
    }

    /// The call for the format that `--format` names.
    pub fn named(&self) -> Result<&Call<'a>> {
        self.call(self.formats.first().context("no format is loaded")?)
    }

    /// The profiles and options that apply to none of these inputs, as they are typed.
    pub(super) fn unused_settings(&self, inputs: &[Input]) -> Vec<String> {
        let was_met = |format: &&Format<'_>| {
            inputs.iter().any(|input| input.format.as_deref() == Some(format.plugin.name()))
        };
        let met = Vec::from_iter(self.formats.iter().filter(was_met));

        let has_profile = |format: &&Format<'_>, name: &str| {
            format.plugin.rules().is_ok_and(|rules| rules.profile(Some(name)).is_ok())
        };
        let profiles = self
            .settings
            .profiles
            .iter()
            .filter(|name| !met.iter().any(|format| has_profile(format, name)));
        let options = self
            .settings
            .options
            .iter()
            .filter(|(key, _)| met.iter().all(|format| format.args.get(key).is_none()));
        let profiles = profiles.map(|name| format!("--profile {name}"));
        profiles.chain(options.map(|(key, _)| format!("--set {key}"))).collect()
    }

    fn call<'b>(&self, format: &'b Format<'a>) -> Result<&'b Call<'a>> {
        let make = || {
            let rules = format.plugin.rules()?;
            let profile =
                rules.profile_among(&self.settings.profiles).unwrap_or(rules.default_profile());
            let mut request = Request::new(profile);
            request.args = format.args.clone();
            request.listed = Some(self.settings.max_findings);
            let mut call = Call::new(format.plugin, &request)?;
            call.grades = rules.grades(profile, &self.settings.overrides);
            anyhow::Ok(call)
        };
        let call = format.call.get_or_init(|| make().map_err(|error| format!("{error:#}")));
        call.as_ref().map_err(|reason| anyhow!("{reason}"))
    }
}

fn args_of(registry: &Registry, plugin: &Plugin, options: &[(String, String)]) -> Result<Args> {
    let (params, mut typed) = (&plugin.descriptor.options, Args::default());
    for (key, value) in options {
        if let Some(param) = params.iter().find(|param| param.name == *key) {
            args::add_typed(&mut typed, param, value)?;
        }
    }
    args::resolve(registry, params, &typed)
}
