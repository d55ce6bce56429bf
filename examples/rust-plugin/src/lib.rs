//! A complete format plugin. The format is lines of `key=value`.

use conform_sdk::{Context, Descriptor, Detection, Finding, Format, Input, LineChunks};
use conform_sdk::{Resources, Result, rule};

const LINE_LIMIT: usize = 1 << 20;

struct Settings;

conform_sdk::rule_ids!();
conform_sdk::export!(conform_plugin_settings, Settings);

impl Format for Settings {
    const RESOURCES: Resources = conform_sdk::resources!();

    fn descriptor() -> Descriptor {
        Descriptor::new("settings", env!("CARGO_PKG_VERSION"), "Lines of key=value", "settings")
    }

    fn detect(_head: &[u8], file_name: &str) -> Detection {
        if file_name.ends_with(".settings") { Detection::Name } else { Detection::No }
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        for chunk in LineChunks::new(input, LINE_LIMIT) {
            for line in chunk?.lines() {
                cx.records(1, None);
                if !line.bytes.contains(&b'=') {
                    let finding = Finding::new(rule!("settings.separator"), "the line has no `=`");
                    cx.report(
                        finding.line(line.number).bytes(line.offset, line.bytes.len() as u64),
                    );
                }
            }
        }
        Ok(())
    }
}
