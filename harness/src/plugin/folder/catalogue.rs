//! A folder's catalogue: its own file, or one that is made up from what else the folder says.

use anyhow::Result;
use conform_sdk::catalogue::Catalogue;
use serde_json::json;

use super::file::FormatFile;
use super::reference::Reference;
use super::root::Root;
use crate::plugin::rules::{Rules, Unlisted};
use crate::support::words;
use crate::support::yaml::{Document, Step};

pub fn rules(
    root: &Root,
    document: &Document,
    file: &FormatFile,
    reference: &Reference,
) -> Result<Rules> {
    let own = read(root)?;
    let unlisted = match (reference, &own) {
        (Reference::Schema(_), _) => Unlisted::Refused,
        (_, Some(_)) => Unlisted::OnlyCatchAll,
        (_, None) => Unlisted::Errors,
    };
    let (place, mut catalogue) = match own {
        Some((own, catalogue)) => (own.name, catalogue),
        None => (document.name.clone(), made_up(file, reference)?),
    };
    if let Reference::Schema(schema) = reference {
        let mut text = Vec::new();
        schema.resource(Catalogue::PATH, &mut text)?;
        let mut keywords = Document::decode(Catalogue::PATH, &text)?.parse::<Catalogue>()?.rules;
        keywords.retain(|rule| catalogue.rules.iter().all(|own| own.id != rule.id));
        catalogue.rules.extend(keywords);
    }
    let rules = Rules::new(&file.name, catalogue).map_err(|error| error.context(place))?;
    if let Reference::Adapter(adapter) = reference
        && let Some(odd) =
            adapter.profiles.iter().flatten().find(|it| rules.profile(Some(it)).is_err())
    {
        let reason = words::unknown("profile in the reference's hello", odd, rules.profiles());
        return Err(document.error_at(&[Step::Key("reference")], reason));
    }
    Ok(rules.taking(unlisted))
}

fn read(root: &Root) -> Result<Option<(Document, Catalogue)>> {
    if root.path.join(Catalogue::PATH).symlink_metadata().is_err() {
        return Ok(None);
    }
    let name = root.locate(Catalogue::PATH)?.display().to_string();
    let document = Document::decode(name, &root.read(Catalogue::PATH)?)?;
    let catalogue = document.parse_version(1, |file: &Catalogue| file.version.into())?;
    Ok(Some((document, catalogue)))
}

/// It has no rules. Its profiles are those that the cases and the reference name, in that order.
fn made_up(file: &FormatFile, reference: &Reference) -> Result<Catalogue> {
    let followed = match reference {
        Reference::Adapter(adapter) => adapter.profiles.as_deref(),
        _ => None,
    };
    let (mut names, about) = (Vec::new(), "A version of the spec.");
    for name in
        file.cases.iter().flat_map(|entry| &entry.profiles).chain(followed.unwrap_or_default())
    {
        names.extend((!names.contains(&name)).then_some(name));
    }
    let mut profiles =
        Vec::from_iter(names.iter().map(|name| json!({"name": name, "about": about})));
    if profiles.is_empty() {
        profiles.push(json!({"name": "default", "about": "The only profile."}));
    }
    let (format, spec) = (&file.name, file.about.as_ref().unwrap_or(&file.name));
    let catalogue =
        json!({"version": 1, "format": format, "spec": spec, "profiles": profiles, "rules": []});
    Ok(serde_json::from_value(catalogue)?)
}
