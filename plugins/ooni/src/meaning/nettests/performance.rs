//! dash and ndt (ts-021, ts-022): their summaries against their samples.

use conform_sdk::rule;

use crate::json::View;
use crate::meaning::known::{is_bound_from, is_go_from};
use crate::meaning::summary::{Derived, Summary};
use crate::measurement::Measurement;
use crate::parts;

const RULE: &str = rule!("ooni.summary.performance");
/// The rate that dash starts with, in kbit/s.
const FIRST_RATE: f64 = 3000.0;

pub fn dash<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let samples = record.keys.get("receiver_data");
    let figures = samples.items().flat_map(|it| it.pick(["elapsed", "connect_time", "received"]));
    for figure in figures.filter(|it| it.number().is_some_and(|value| value < 0.0)) {
        summary.complaints.wrong(RULE, figure, "; expected at least 0");
    }
    if is_go_from(record, [0, 8, 0]) {
        rates(samples, summary);
    }
    let last = samples.items().last().filter(|_| parts::failed(record.keys) != Some(true))?;
    let column = |name| samples.items().map(|it| it.get(name).number()).collect::<Option<Vec<_>>>();
    if let Some(time) = last.get("connect_time").number() {
        let why = || "that is the `connect_time` of the last sample".into();
        summary.derive(RULE, &["simple", "connect_latency"], Derived::fraction(time), why);
    }
    if let Some(mut rates) = column("rate") {
        rates.sort_by(f64::total_cmp);
        let median = f64::midpoint(rates[(rates.len() - 1) / 2], rates[rates.len() / 2]);
        let why = || format!("that is the median `rate` of the {} samples", rates.len());
        summary.derive(
            RULE,
            &["simple", "median_bitrate"],
            Derived::Number(median.trunc(), 1.0),
            why,
        );
    }
    let (mut behind, mut most) = (0.0, 0.0_f64);
    for (elapsed, target) in column("elapsed")?.into_iter().zip(column("elapsed_target")?).skip(1) {
        behind += elapsed - target;
        most = most.max(behind);
    }
    let why = || "that is the most by which `elapsed` has run ahead of `elapsed_target`".into();
    summary.derive(RULE, &["simple", "min_playout_delay"], Derived::Number(most, 1e-4), why);
    Some(())
}

/// Each segment is asked for at the speed at which the one before it came.
fn rates<'a>(samples: View<'a>, summary: &mut Summary<'a, '_>) {
    let mut speed = Some(FIRST_RATE);
    for (number, sample) in samples.items().enumerate() {
        let [iteration, rate, received, elapsed] =
            sample.pick(["iteration", "rate", "received", "elapsed"]);
        summary.compare(RULE, iteration, Derived::count(number), || "samples count from 0".into());
        if let Some(speed) = speed {
            summary.compare(RULE, rate, Derived::Number(speed.trunc(), 1.0), || match number {
                0 => "dash starts with that rate".into(),
                _ => "that is the kbit/s of `received` and `elapsed` in the sample before".into(),
            });
        }
        let measured = received.number().zip(elapsed.number().filter(|seconds| *seconds > 0.0));
        speed = measured.map(|(bytes, seconds)| 8.0 * bytes / seconds / 1000.0);
    }
}

pub fn ndt<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) -> Option<()> {
    let [claimed, download, upload] = record.keys.pick(["summary", "download", "upload"]);
    if is_bound_from(record, [0, 4, 0]) && parts::failed(record.keys) != Some(true) {
        speed("download", download, summary);
        speed("upload", upload, summary);
        if record.is_go() {
            round_trips(download, summary);
        }
    }
    for number in claimed.entries().filter(|it| it.number().is_some_and(|value| value < 0.0)) {
        summary.complaints.wrong(RULE, number, "; expected at least 0");
    }
    let [ping, least, average, most, resent] =
        claimed.pick(["ping", "min_rtt", "avg_rtt", "max_rtt", "retransmit_rate"]);
    if resent.number() > Some(1.0) {
        summary.complaints.wrong(RULE, resent, "; expected 0 to 1");
    }
    if let Some(least) = least.number() {
        summary.compare(RULE, ping, Derived::fraction(least), || "that is `min_rtt`".into());
    }
    if average.number()? > most.number()? {
        summary.complaints.wrong(
            RULE,
            average,
            &format!("; expected at most `max_rtt`, {}", most.raw()),
        );
    }
    Some(())
}

fn speed(direction: &str, samples: View<'_>, summary: &mut Summary<'_, '_>) -> Option<()> {
    let last = samples.items().filter(|it| it.get("Origin").is("client")).last()?;
    let [bytes, micros] = last.get("AppInfo").pick(["NumBytes", "ElapsedTime"]).map(View::number);
    let (bytes, micros) = (bytes?, micros.filter(|micros| *micros > 0.0)?);
    let speed = 8000.0 * bytes / micros;
    let why = || format!("the client's last sample has {bytes} bytes in {micros} microseconds");
    summary.derive(RULE, &["summary", direction], Derived::Number(speed, speed.abs() * 1e-4), why);
    Some(())
}

fn round_trips(samples: View<'_>, summary: &mut Summary<'_, '_>) -> Option<()> {
    let infos = samples.items().map(|it| it.get("TCPInfo")).filter(|it| it.is_object());
    let [rtt, least, mss, resent, sent] = infos
        .clone()
        .last()?
        .pick(["RTT", "MinRTT", "AdvMSS", "BytesRetrans", "BytesSent"])
        .map(View::number);
    let most = infos.filter_map(|it| it.get("RTT").number()).reduce(f64::max);
    let millis = |micros: Option<f64>| micros.map(|micros| micros / 1000.0);
    let rate = resent.zip(sent.filter(|bytes| *bytes > 0.0)).map(|(resent, sent)| resent / sent);
    for (key, value, source) in [
        ("avg_rtt", millis(rtt), "the last `RTT`"),
        ("min_rtt", millis(least), "the last `MinRTT`"),
        ("ping", millis(least), "the last `MinRTT`"),
        ("max_rtt", millis(most), "the highest `RTT`"),
        ("mss", mss, "the last `AdvMSS`"),
        ("retransmit_rate", rate, "the last `BytesRetrans` and `BytesSent`"),
    ] {
        if let Some(value) = value {
            let why = || format!("that follows from {source} in `download`");
            summary.derive(RULE, &["summary", key], Derived::fraction(value), why);
        }
    }
    Some(())
}
