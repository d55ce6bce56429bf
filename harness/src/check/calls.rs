//! Works out how to call each format's plugin under the user's settings.

use std::path::Path;
use std::sync::OnceLock;

use anyhow::{Context, Result, anyhow, ensure};
use conform_sdk::{Args, Detection, Request};

use crate::gate::Settings;
use crate::input::Stream;
use crate::outcome::{Idle, Input};
use crate::plugin::{Call, Plugin, Registry, args, fingerprint};

/// The way to call each format under some settings.
pub struct Calls<'a> {
    pub settings: &'a Settings,
    pub registry: &'a Registry,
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
        settings.overrides.verify(|| registry.catalogues())?;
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

    /// The call for a stream's format, if it has one. Files that the user named are read as
    /// `--format`. In folders and archives, only files detected as that format are checked.
    pub fn for_stream(&self, stream: &Stream<'_>, named: bool) -> Result<Option<&Call<'a>>> {
        if let (Some(_), true, [only]) = (&self.settings.format, named, &self.formats[..]) {
            return self.call(only).map(Some);
        }
        let (head, name) = (stream.head(), &stream.file_name);
        // In a folder, a plugin may ignore a file that only has a common extension. But the user
        // named this one.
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

    pub fn plugins(&self) -> Vec<&'a Plugin> {
        self.formats.iter().map(|format| format.plugin).collect()
    }

    pub fn of(&self, plugin: &Plugin) -> Result<&Call<'a>> {
        self.call(self.format_of(plugin)?)
    }

    /// The call for a plugin with one more option, a file.
    pub(super) fn with_file(&self, plugin: &Plugin, option: &str, path: &Path) -> Result<Call<'a>> {
        let format = self.format_of(plugin)?;
        let mut args = format.args.clone();
        args.set(option, args::unpacked_file(path).with_context(|| format!("`{option}`"))?);
        self.make_call(format.plugin, args)
    }

    /// How a file is described that no selected format claims.
    pub fn unknown(&self) -> String {
        match &self.settings.format {
            Some(format) => format!("not in the {format} format"),
            None => "of no known format".into(),
        }
    }

    /// The settings that had no effect on these inputs, as the user typed them. With `is_partial`,
    /// each gives only a warning.
    pub(super) fn idle(&self, inputs: &[Input], is_partial: bool) -> Idle {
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
        let mut unused =
            Vec::from_iter(profiles.chain(options.map(|(key, _)| format!("--set {key}"))));

        let has_rule = |format: &&Format<'a>, pattern: &str| {
            self.call(format).is_ok_and(|call| call.grades.rules.can_report(pattern, &call.profile))
        };
        let denied = self.settings.overrides.denied();
        let denied = denied.filter(|pattern| !met.iter().any(|format| has_rule(format, pattern)));
        let mut inert = Vec::from_iter(denied.map(|pattern| format!("--deny {pattern}")));
        if is_partial {
            inert.append(&mut unused);
        }
        Idle { unused, inert, empty: Vec::new() }
    }

    fn format_of(&self, plugin: &Plugin) -> Result<&Format<'a>> {
        let format = self.formats.iter().find(|format| format.plugin.name() == plugin.name());
        format.context("the format is not selected")
    }

    fn call<'b>(&self, format: &'b Format<'a>) -> Result<&'b Call<'a>> {
        let make = || self.make_call(format.plugin, format.args.clone());
        let call = format.call.get_or_init(|| make().map_err(|error| format!("{error:#}")));
        call.as_ref().map_err(|reason| anyhow!("{reason}"))
    }

    fn make_call(&self, plugin: &'a Plugin, args: Args) -> Result<Call<'a>> {
        let rules = plugin.rules()?;
        let profile =
            rules.profile_among(&self.settings.profiles).unwrap_or(rules.default_profile());
        let mut request = Request::new(profile);
        request.args = args;
        let Settings { max_findings, takes_fingerprints, .. } = *self.settings;
        let least = if takes_fingerprints { fingerprint::FINDING_LIMIT } else { 0 };
        request.listed = Some(max_findings.max(least));
        let mut call = Call::new(plugin, &request)?;
        call.grades = rules.grades(profile, &self.settings.overrides);
        (call.cap, call.takes_fingerprints) = (max_findings, takes_fingerprints);
        ensure!(
            !call.grades.allows_all(profile),
            "every rule of the {} format is allowed, so nothing was checked",
            plugin.name()
        );
        Ok(call)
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
