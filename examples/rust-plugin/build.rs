//! Embeds the rule catalogue and the vectors in the plugin.

fn main() -> std::io::Result<()> {
    conform_embed::folders(&["specs", "vectors"])
}
