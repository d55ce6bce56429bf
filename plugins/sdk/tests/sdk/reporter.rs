use std::io::Write;

use conform_sdk::testing::{Bench, Reply};
use conform_sdk::{Context, Descriptor, Detection, Error, Finding, Format, Input, Listing};
use conform_sdk::{Reporter, Resources, Result, Severities};

const RULES: &str = "
version: 1
format: letters
spec: none
profiles: [{name: lax, about: a}, {name: strict, about: a}]
rules:
  - {id: letters.e, severity: error, summary: s, section: s, basis: policy, fix: f}
  - {id: letters.w, severity: warning, severity_in: {strict: error},
     summary: s, section: s, basis: policy, fix: f}
  - {id: letters.s, severity: error, profiles: [strict],
     summary: s, section: s, basis: policy, fix: f}
";

static SEVERITIES: Severities = Severities::new(RULES);

/// Each letter of the input breaks the rule of that name. The operation chooses the reporter.
struct Letters;

conform_sdk::export!(conform_plugin_letters, Letters);

impl Format for Letters {
    const RESOURCES: Resources = &[("specs/rules.yaml", RULES.as_bytes())];

    fn descriptor() -> Descriptor {
        Descriptor::new("letters", "1", "", "")
    }

    fn detect(_: &[u8], _: &str) -> Detection {
        Detection::No
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        let listing = Listing::new(cx);
        let letters = input.read_all(100)?;
        listing.count(&Vec::from_iter(letters.iter().map(|&it| Finding::new(rule_of(it), ""))));
        cx.value(&listing.unlisted().into());
        Ok(())
    }

    fn operate(op: &str, input: &mut Input<'_>, cx: &Context<'_>, _: &mut dyn Write) -> Result<()> {
        let reporter = match op {
            "sorted" => Reporter::new(cx).sorted(),
            "graded" => Reporter::silent().graded(&SEVERITIES, cx.profile()),
            _ => Reporter::new(cx),
        };
        for (at, letter) in input.read_all(1 << 20)?.into_iter().enumerate().rev() {
            if letter == b'!' {
                return Err(Error::refused("stopped"));
            }
            let describe = |rule| Finding::new(rule, at.to_string()).bytes(at as u64, 1);
            reporter.add_with(rule_of(letter), describe);
        }
        cx.value(&reporter.first_error().map(|error| error.message.as_str()).into());
        Ok(())
    }
}

fn rule_of(letter: u8) -> &'static str {
    match letter {
        b'e' => "letters.e",
        b'w' => "letters.w",
        _ => "letters.s",
    }
}

fn bench() -> Bench {
    Bench::new(conform_plugin_letters).listed_per_rule(2)
}

fn messages(reply: &Reply) -> Vec<&str> {
    reply.findings.iter().map(|(_, finding)| finding.message.as_str()).collect()
}

#[test]
fn findings_past_the_cap_are_counted_but_not_described() {
    assert_eq!(messages(&bench().operate("plain", b"weeee")), ["4", "3", "", "", "0"]);
    assert_eq!(bench().check(b"ewe").value, Some(vec!["letters.e"].into()));
}

#[test]
fn a_sorted_reporter_restores_the_order_even_after_a_refusal() {
    let reply = bench().operate("sorted", b"!eee");
    assert_eq!(reply.result, Err(Error::refused("stopped")));
    assert_eq!(messages(&reply), ["1", "2", "3"]);
}

#[test]
fn a_sorted_reporter_holds_a_bounded_number() {
    let reply = bench().operate("sorted", &[b'e'; 10_002]);
    let messages = messages(&reply);
    assert_eq!((messages[0], &messages[9_999..]), ("2", &["10001", "0", "1"][..]));
}

#[test]
fn the_first_error_depends_on_the_profile() {
    for (profile, input, first) in [("lax", "eesw", "1"), ("strict", "eesw", "3")] {
        let reply = bench().profile(profile).operate("graded", input.as_bytes());
        assert_eq!((reply.value, reply.findings.len()), (Some(first.into()), 0));
    }
    assert_eq!(bench().operate("graded", b"sw").value, Some(().into()));
}
