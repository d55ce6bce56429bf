//! Loads the plugins. They add commands, so their flags are read before the command line can be
//! parsed.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::Result;
use conform_sdk::abi::Entry;

use crate::gate::Config;
use crate::plugin::Registry;

const PLUGIN_PATH: &str = "CONFORM_PLUGIN_PATH";

/// Also gives the format of the folder that the flags or the configuration name, if there is
/// exactly one.
pub fn load(mut bundled: &[Entry], arguments: &[OsString]) -> Result<(Registry, Option<String>)> {
    let (mut typed, mut config) = (Vec::new(), None);
    let mut arguments = arguments.iter().skip(1).take_while(|argument| *argument != "--");
    while let Some(argument) = arguments.next() {
        match argument.to_string_lossy().as_ref() {
            "--no-bundled" => bundled = &[],
            "--plugin" => typed.extend(arguments.next().map(PathBuf::from)),
            "--config" | "-c" => config = arguments.next().map(PathBuf::from),
            other => {
                typed.extend(other.strip_prefix("--plugin=").map(PathBuf::from));
                let joined =
                    ["--config=", "-c=", "-c"].iter().find_map(|it| other.strip_prefix(it));
                config = joined.map(PathBuf::from).or(config);
            }
        }
    }
    let named = [config.map(|path| Config::plugins_in(&path)).unwrap_or_default(), typed].concat();
    let from_environment = env::var_os(PLUGIN_PATH).unwrap_or_default();
    // An empty entry would mean the current folder, and nothing may be loaded from there by
    // accident.
    let standing = env::split_paths(&from_environment).filter(|path| !path.as_os_str().is_empty());
    let registry = Registry::load(bundled, &Vec::from_iter(standing.chain(named.clone())))?;
    let implied = match &named[..] {
        [only] => registry.in_folder(only).map(|plugin| plugin.name().to_owned()),
        _ => None,
    };
    Ok((registry, implied))
}
