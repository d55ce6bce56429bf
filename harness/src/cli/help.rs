//! The first page of help, with the commands in groups.

use std::fmt::Write;

/// Any other command is a format's.
const GROUPS: [(&str, &[&str]); 5] = [
    ("Check files", &["check", "decode", "encode"]),
    ("Test an implementation", &["run", "fuzz", "merge", "export", "to-vector", "serve"]),
    ("Add a format", &["new"]),
    ("Look things up", &["formats", "rules", "explain", "coverage", "schema"]),
    ("Set up a shell", &["completions", "manual"]),
];

/// clap lists all subcommands under one heading, so the list is made here.
pub fn grouped(command: clap::Command) -> clap::Command {
    let styles = command.get_styles();
    let (heading, literal) = (styles.get_header(), styles.get_literal());
    let commands = Vec::from_iter(command.get_subcommands().filter(|one| !one.is_hide_set()));
    let width = commands.iter().map(|one| one.get_name().len()).max().unwrap_or(0);
    let is_grouped = |name: &&str| GROUPS.iter().any(|(_, names)| names.contains(name));
    let formats =
        Vec::from_iter(commands.iter().map(|one| one.get_name()).filter(|name| !is_grouped(name)));
    let mut list = String::new();
    for (title, names) in GROUPS
        .into_iter()
        .chain([("Operations of a format", &formats[..])])
        .filter(|(_, names)| !names.is_empty())
    {
        _ = writeln!(list, "{heading}{title}:{heading:#}");
        for one in names.iter().filter_map(|name| command.find_subcommand(name)) {
            let about = one.get_about().map(ToString::to_string).unwrap_or_default();
            // A brace would be read as a tag of the template.
            let about = conform_sdk::text::escape(&about).replace('{', "(").replace('}', ")");
            _ = writeln!(list, "  {literal}{:width$}{literal:#}  {about}", one.get_name());
        }
        list.push('\n');
    }
    let options = format!("{heading}Options:{heading:#}\n{{options}}");
    command.help_template(format!(
        "{{about}}\n\n{{usage-heading}} {{usage}}\n\n{list}{options}{{after-help}}"
    ))
}
