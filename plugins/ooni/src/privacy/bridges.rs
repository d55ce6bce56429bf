//! A tor target with a `target_source` is a private bridge, whose address must be scrubbed (ts-023).

use super::scan;
use crate::json::View;
use crate::measurement::Measurement;
use crate::parts::{self, Observations};

/// The values of private targets that hold an address.
pub fn disclosed<'a>(record: &Measurement<'a>) -> Vec<View<'a>> {
    let mut values = Vec::new();
    if record.name != "tor" {
        return values;
    }
    let holds = |text: &str| scan::addresses(text).next().is_some();
    let is_private = |target: &View<'_>| target.get("target_source").filled().is_some();
    for target in record.keys.get("targets").entries().filter(is_private) {
        let steps = Observations::of(target).lists().into_iter().flat_map(View::items);
        let own = steps.flat_map(|step| {
            let [ip, address, name, failure, request, status] =
                step.pick(["ip", "address", "server_name", "failure", "request", "status"]);
            let host = parts::header(request, "Host");
            [ip, address, name, failure, request.get("url"), host, status.get("failure")]
        });
        let own = own.chain(target.get("summary").members().map(|step| step.get("failure")));
        let all = target.pick(["target_address", "target_name", "failure"]).into_iter().chain(own);
        values.extend(all.filter(|value| value.text().is_some_and(|text| holds(&text))));
        values.extend(holds(target.name()).then_some(target));
    }
    values
}
