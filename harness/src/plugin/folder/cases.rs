//! Finds the files that the `cases` of a `format.yaml` stand for.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use anyhow::{Context, Result, bail, ensure};
use conform_sdk::catalogue::Verdict;
use conform_sdk::text;
use globset::GlobBuilder;

use super::file::CasesEntry;
use super::root::Root;
use crate::plugin::rules::{Rules, rule_id};
use crate::support::paths;
use crate::support::yaml::{Document, Step};

const WILDCARDS: [char; 4] = ['*', '?', '[', '{'];

/// One input of a suite, with what is expected of it. Its paths start from the format's folder.
#[derive(Clone)]
pub struct CaseFile {
    /// Without the format's name.
    pub id: String,
    pub path: String,
    pub verdict: Verdict,
    /// The path of its value.
    pub value: Option<String>,
    pub rules: Vec<String>,
    /// One bit for each profile, by its place in the catalogue.
    pub profiles: u64,
}

#[derive(Default)]
pub struct CaseFiles {
    /// Sorted by path.
    pub files: Vec<CaseFile>,
    /// The files that a glob matches and no list names.
    pub unlisted: BTreeSet<String>,
}

pub struct Finder<'a> {
    pub root: &'a Root,
    pub document: &'a Document,
    pub rules: &'a Rules,
}

impl Finder<'_> {
    pub fn find(&self, entries: &[CasesEntry]) -> Result<CaseFiles> {
        let (mut by_path, mut found) = (BTreeMap::<_, Vec<CaseFile>>::new(), CaseFiles::default());
        for (index, entry) in entries.iter().enumerate() {
            let at = |key: &'static str| {
                let place = [Step::Key("cases"), Step::Index(index), Step::Key(key)];
                move |error: anyhow::Error| self.document.error_at(&place, error)
            };
            let rules = self.rules_of(entry).map_err(at("rules"))?;
            let profiles = self.profiles_of(entry).map_err(at("profiles"))?;
            let mut paths = self.matching(entry).map_err(at("files"))?;
            if let Some(list) = &entry.list {
                let listed = self.listed(list, &entry.files, &paths).map_err(at("list"))?;
                found.unlisted.extend(paths.extract_if(.., |path| !listed.contains(path)));
            }
            for path in paths {
                let value = self.value_of(entry, &path).map_err(at("value"))?;
                let (id, rules, verdict) = (stem(&path).into(), rules.clone(), entry.verdict);
                let file = CaseFile { id, path: path.clone(), verdict, value, rules, profiles };
                self.add(by_path.entry(path).or_default(), file).map_err(at("files"))?;
            }
        }
        found.unlisted.retain(|path| !by_path.contains_key(path));
        let mut stems = HashMap::<String, usize>::new();
        by_path.keys().for_each(|path| *stems.entry(stem(path).into()).or_default() += 1);
        for mut file in by_path.into_values().flatten() {
            // Files that differ only in their extensions keep them.
            let short = stem(&file.path);
            if stems[short] > 1 {
                file.id.replace_range(..short.len(), &file.path);
            }
            found.files.push(file);
        }
        Ok(found)
    }

    /// Joins the entries that expect the same of a file. Others must be for other profiles.
    fn add(&self, earlier: &mut Vec<CaseFile>, mut file: CaseFile) -> Result<()> {
        let is_same = |it: &CaseFile| (it.verdict, &it.value) == (file.verdict, &file.value);
        if earlier.iter().any(|it| !is_same(it) && it.profiles & file.profiles != 0) {
            bail!("an earlier entry expects something else of {}", file.path);
        }
        match earlier.iter_mut().find(|it| is_same(it)) {
            Some(same) => {
                file.rules.retain(|rule| !same.rules.contains(rule));
                same.rules.extend(file.rules);
                same.profiles |= file.profiles;
            }
            None => {
                let first = self.rules.profiles().nth(file.profiles.trailing_zeros() as usize);
                if let Some(profile) = first.filter(|_| !earlier.is_empty()) {
                    file.id += &format!("@{profile}");
                }
                earlier.push(file);
            }
        }
        Ok(())
    }

    fn rules_of(&self, entry: &CasesEntry) -> Result<Vec<String>> {
        let id = |name: &String| self.rules.get(&rule_id(&self.rules.catalogue.format, name));
        entry.rules.iter().map(|name| Ok(id(name)?.id.clone())).collect()
    }

    fn profiles_of(&self, entry: &CasesEntry) -> Result<u64> {
        entry.profiles.iter().try_for_each(|name| self.rules.profile(Some(name)).map(drop))?;
        ensure!(self.rules.profiles().count() <= 64, "`cases` can have at most 64 profiles");
        let is_meant =
            |name: &str| entry.profiles.is_empty() || entry.profiles.iter().any(|it| it == name);
        let meant = self.rules.profiles().enumerate().filter(|(_, name)| is_meant(name));
        Ok(meant.map(|(place, _)| 1 << place).sum())
    }

    fn matching(&self, entry: &CasesEntry) -> Result<Vec<String>> {
        let glob = Root::relative(&entry.files)?;
        let is_match = matcher(&glob)?;
        let parts = Vec::from_iter(glob.split('/'));
        let folders = &parts[..parts.len() - 1];
        let fixed = folders.iter().take_while(|part| !part.contains(WILDCARDS)).count();
        let depth = if glob.contains("**") { usize::MAX } else { parts.len() - fixed };
        let mut paths = self.root.files_below(&parts[..fixed].join("/"), depth, is_match)?;
        if let Some(pattern) = &entry.value {
            // The glob may match the values too.
            let own = |path: &String| Some(value_path(pattern, path)).filter(|it| it != path);
            let values = BTreeSet::from_iter(paths.iter().filter_map(own));
            paths.retain(|path| !values.contains(path));
        }
        ensure!(!paths.is_empty(), "`{glob}` matches no file in {}", self.root.path.display());
        let is_odd = |c: char| c.is_control() || c == '*' || c == '?';
        if let Some(odd) = paths.iter().find(|path| path.contains(is_odd)) {
            bail!("{} cannot be an id: it has `*`, `?` or a control character", text::quote(odd));
        }
        Ok(paths)
    }

    /// The paths of a list that the glob matches. They start from the format's folder or the list's.
    fn listed(&self, list: &str, glob: &str, found: &[String]) -> Result<BTreeSet<String>> {
        let (bytes, is_match) = (self.root.read(list)?, matcher(&Root::relative(glob)?)?);
        let (content, beside) = (text::decode(&bytes).context(list.to_owned())?, folder(list));
        let (found, mut listed) = (BTreeSet::from_iter(found), BTreeSet::new());
        for (number, line) in (1..).zip(content.lines().map(str::trim)) {
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let line = line.replace('\\', "/");
            let readings = [paths::portable(&line), paths::portable(&format!("{beside}/{line}"))];
            match readings.iter().find(|path| found.contains(path)) {
                Some(path) => _ = listed.insert(path.clone()),
                None => {
                    let exists = |path: &String| self.root.path.join(path).exists();
                    let is_lost =
                        readings.iter().any(|it| is_match(it)) && !readings.iter().any(exists);
                    ensure!(!is_lost, "line {number} of {list} names {line}, which is missing");
                }
            }
        }
        ensure!(!listed.is_empty(), "{list} names none of the files that `{glob}` matches");
        Ok(listed)
    }

    fn value_of(&self, entry: &CasesEntry, path: &str) -> Result<Option<String>> {
        let Some(pattern) = &entry.value else { return Ok(None) };
        ensure!(entry.verdict == Verdict::Valid, "only a valid file has a value");
        let value = value_path(pattern, path);
        self.root.locate(&value).with_context(|| format!("the value of {path}"))?;
        Ok(Some(value))
    }
}

fn matcher(glob: &str) -> Result<impl Fn(&str) -> bool + use<>> {
    let glob = GlobBuilder::new(glob).literal_separator(true).build()?.compile_matcher();
    Ok(move |path: &str| glob.is_match(path))
}

fn value_path(pattern: &str, path: &str) -> String {
    let name = stem(path).rsplit('/').next().unwrap_or_default();
    let filled = pattern.replace("{name}", name).replace("{folder}", folder(path));
    paths::portable(&filled.replace("{stem}", stem(path)))
}

fn folder(path: &str) -> &str {
    path.rsplit_once('/').map_or(".", |(folder, _)| folder)
}

/// A path without its extension.
fn stem(path: &str) -> &str {
    let name = path.rfind('/').map_or(0, |slash| slash + 1);
    path.rfind('.').filter(|dot| *dot > name).map_or(path, |dot| &path[..dot])
}
