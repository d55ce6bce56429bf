//! Turns the ids of a rule catalogue into the macro behind `conform_sdk::rule!`.

/// A macro that gives back each id of `catalogue`, and is a compile error for anything else.
///
/// It expands to a plain literal because nothing else can be both an expression and a pattern.
pub(crate) fn checking_macro(catalogue: &str) -> String {
    let arms: String =
        ids(catalogue).map(|id| format!("    ({id:?}) => {{ {id:?} }};\n")).collect();
    format!("macro_rules! conform_checked_rule {{\n{arms}{REFUSAL}}}\n")
}

const REFUSAL: &str = r#"    ($other:tt) => {
        compile_error!(concat!("specs/rules.yaml has no rule with the id ", stringify!($other)))
    };
"#;

/// The value of each `id` key. A scan is enough for that, and spares every plugin's build script
/// a YAML parser; the host parses the catalogue in full when it loads the plugin.
fn ids(catalogue: &str) -> impl Iterator<Item = &str> {
    catalogue
        .lines()
        .filter(|line| !line.trim_start().starts_with('#'))
        .flat_map(|line| line.split(['{', ',', '}']))
        .filter_map(|entry| {
            let (key, value) = entry.split_once(':')?;
            let id = value.split_whitespace().next()?.trim_matches(['"', '\'']);
            (key.trim_matches([' ', '-', '"', '\'']) == "id").then_some(id)
        })
}

#[cfg(test)]
mod tests {
    #[test]
    fn ids_are_found_in_block_and_flow_style() {
        let catalogue = "\
rules:
  - id: f.first # a comment
    summary: The session id: a number.
  - severity: note
    id: 'f.second'\r
  # - id: f.retired
  - {severity: error, \"id\": \"f.third\"}
";
        assert_eq!(super::ids(catalogue).collect::<Vec<_>>(), ["f.first", "f.second", "f.third"]);
    }
}
