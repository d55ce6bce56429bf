//! Conversations with a client that is only a recording, and the stories themselves.

use std::collections::VecDeque;

use conform_sdk::catalogue::Severity;
use conform_sdk::live::{Channel, Event, Link, Wait};
use conform_sdk::testing::{Reply, entropies};
use conform_sdk::{Error, Result};
use serde_json::{Value, json};

use crate::BENCH;

const USER: &str = "live-user";
const DEVELOPER: &str = "live-developer";

/// Sends its bytes whatever it is sent, and then exits.
struct Recording(VecDeque<Event>);

impl Link for Recording {
    fn send(&mut self, _: Channel, _: &[u8]) {}

    fn close(&mut self, _: Channel) {}

    fn receive(&mut self, _: Wait) -> Result<Event> {
        Ok(self.0.pop_front().unwrap_or(Event::Exited))
    }
}

fn play(stream: &[u8], piece: usize, steps: &Value) -> Reply {
    let events = stream.chunks(piece).map(|bytes| Event::Data(Channel::Socket, bytes.into()));
    let story = json!({"steps": steps}).to_string();
    BENCH.converse(USER, story.as_bytes(), Some(&mut Recording(events.collect())))
}

fn from_user(steps: &Value) -> Vec<u8> {
    BENCH.encode(&json!({"as": "from-user", "steps": steps})).unwrap()
}

fn rehearse(op: &str, steps: &Value) -> Reply {
    BENCH.converse(op, json!({"steps": steps}).to_string().as_bytes(), None)
}

#[test]
fn what_a_user_sends_is_judged_however_it_is_cut_into_pieces() {
    let (key, prompt) = (json!({"announce": "user"}), json!({"show": "$ ", "id": "prompt"}));
    for (sent, rule, line) in [
        (json!([key, {"show": "$"}, {"show": " "}]), "debug-me.live.user.accept", "done"),
        (json!([prompt]), "debug-me.start", "Seen"),
        (json!([key, {"chat": "hi"}]), "debug-me.start", "ChatMessage"),
        (json!([key, prompt, key]), "debug-me.start", "SessionKey"),
        (json!([{"announce": "user", "version": "2"}]), "debug-me.version", "SessionKey"),
        (json!([{"announce": "user", "gpg": "garbage"}]), "debug-me.gpg", "SessionKey"),
        (json!([{"announce": "user", "tamper": "signature"}]), "debug-me.signature", "SessionKey"),
        (json!([key, {"show": "$ ", "tamper": "elapsed"}]), "debug-me.signature", "Seen"),
        (json!([key, prompt, {"show": "other"}]), "debug-me.live.user.output", "`other`"),
        (
            json!([key, prompt, {"show": "(", "after": "nothing"}]),
            "debug-me.live.user.output",
            "`(`",
        ),
        (json!([key, prompt, {"accept": "eve"}]), "debug-me.live.user.key", "an unknown key"),
        (json!([key, prompt, {"reject": "prompt"}]), "debug-me.rejection", "EnteredRejected"),
    ] {
        for piece in [1, 7, usize::MAX] {
            let reply = play(&from_user(&sent), piece, &json!([prompt]));
            let transcript = String::from_utf8_lossy(&reply.output);
            assert_eq!(reply.rules(Severity::Error), [rule], "{sent}\n{transcript}");
            let marked = transcript.lines().nth(reply.findings[0].1.line.unwrap() as usize - 1);
            assert!(marked.unwrap().contains(line), "{sent}\n{transcript}");
        }
    }
}

#[test]
fn no_damage_to_a_stream_passes_or_panics() {
    let stream = from_user(&json!([{"announce": "user"}, {"show": "$ "}]));
    let story = json!([{"show": "$ "}]);
    for at in 0..stream.len() {
        let mut flipped = stream.clone();
        flipped[at] ^= 1 << (at % 8);
        for damaged in [&stream[..at], &flipped] {
            let reply = play(damaged, 64, &story);
            assert_eq!((reply.result, reply.findings.len()), (Ok(()), 1), "byte {at}");
        }
    }
}

#[test]
fn a_flood_of_messages_ends_the_case() {
    let mut stream = from_user(&json!([{"announce": "user"}]));
    // In place of the last frame, which says that the client is done.
    stream.truncate(stream.len() - 7);
    stream.extend([0x89, 0x80, 0, 0, 0, 0].repeat(2000));
    let reply = play(&stream, 4096, &json!([{"show": "$ "}]));
    assert_eq!(reply.rules(Severity::Error), ["debug-me.live.flood"]);
}

#[test]
fn a_story_that_cannot_be_played_names_its_step() {
    let user = json!([{"show": "$ "}, {"announce": "ada"}]);
    let developer = json!([{"announce": "user"}, {"show": "prompt$ "}, {"accept": "client"}]);
    for (op, steps, cause) in [
        (USER, json!([]), "a story has steps"),
        (USER, json!([{"announce": "ada"}]), "step 1: a story starts with `show`"),
        (USER, json!([user, {"type": "a", "show": "b"}]), "step 3: expected exactly one"),
        (USER, json!([user, {"type": "a", "afer": "b"}]), "step 3: unknown field `afer`"),
        (USER, json!([user, {"type": "a", "after": "b"}]), "step 3: no earlier step has the id"),
        (USER, json!([user, {"type": "a", "expect": "refused"}]), "must be accepted"),
        (USER, json!([user, {"type": "a", "tamper": "logged-hash"}]), "changes only a log"),
        (USER, json!([user, {"show": "a", "tamper": "data"}]), "the client sends this"),
        (USER, json!([user, {"send": "D"}, {"type": "a"}]), "must be the last step"),
        (DEVELOPER, json!([developer, {"show": "a", "by": "eve"}]), "4 bytes or more"),
        (DEVELOPER, json!([developer, {"show": "four", "by": "eve"}, {"show": "four"}]), "step 4"),
        (DEVELOPER, json!([developer, {"show": "a", "id": "a"}, {"reject": "a"}]), "only pending"),
    ] {
        let result = rehearse(op, &steps).result;
        assert!(
            matches!(&result, Err(Error::Invalid(it)) if it.contains(cause)),
            "{steps}: {result:?}"
        );
    }
}

#[test]
fn random_stories_can_be_played_and_hold_every_kind_of_demand() {
    for (op, kinds) in [(USER, 9), (DEVELOPER, 4)] {
        let mut refusals = std::collections::BTreeSet::new();
        for entropy in entropies(150, 200) {
            let sample = BENCH.generate(op, None, &entropy).unwrap();
            let reply = BENCH.converse(op, &sample.input, None);
            assert_eq!(reply.result, Ok(()), "{:?}", sample.value);
            let lines = String::from_utf8(reply.output).unwrap();
            let reasons = lines.lines().filter_map(|line| line.split_once("must be refused"));
            refusals.extend(reasons.map(|(_, reason)| reason.to_owned()));
        }
        assert!(refusals.len() >= kinds, "{refusals:#?}");
    }
}

#[test]
fn a_story_shrinks_to_the_steps_that_it_needs() {
    let breaks_echo = |script: &[u8]| {
        String::from_utf8_lossy(&BENCH.converse(USER, script, None).output)
            .contains("echoData is not")
    };
    let samples = entropies(40, 200).map(|entropy| BENCH.generate(USER, None, &entropy).unwrap());
    let failing = Vec::from_iter(samples.filter(|sample| breaks_echo(&sample.input)).take(3));
    assert_eq!(failing.len(), 3);
    for sample in failing {
        let story = BENCH.shrink(USER, sample, |it| breaks_echo(&it.input)).value.unwrap();
        assert!(story["steps"].as_array().unwrap().len() <= 5, "{story}");
    }
}
