//! What the encoder refuses, and what is recognised as telemetry.

use conform_sdk::abi::Table;
use conform_sdk::{Detection, Error};
use conform_telemetry::conform_plugin_telemetry;
use serde_json::{Value, json};

use crate::{STUDY, bench};

fn document_with(event: &Value) -> Value {
    json!({"session_id": 1, "sections": [{"id": 1, "registers": [], "buffers": [{"events": [event]}]}]})
}

#[test]
fn the_encoder_names_the_place_that_it_cannot_write() {
    let bench = bench();
    let split = |key, value| json!([{"key": key, "value": value}]);
    let cases = [
        (json!({"type": "activation", "words": [1]}), ": unknown field `words`"),
        (json!({"type": "activation", "x": 65536}), ": invalid value: integer `65536`"),
        (json!({"type": "scroll"}), ": unknown variant `scroll`"),
        (json!({"type": "new-secret", "digits": split(1, 1)}), "/digits/0: a key and a value need"),
        (
            json!({"type": "new-secret", "val_size": 9, "digits": split(0, 9)}),
            "/digits/0: the value",
        ),
        (
            json!({"type": "new-secret", "val_size": 9, "digits": split(7282, 0)}),
            "/digits/0: key x",
        ),
        (json!({"type": "new-challenge", "grid": [[1, 2], [2]]}), "/grid/1: "),
        (json!({"type": "other-data", "fields": [{"name": "a", "value": "b\nc"}]}), "/fields/0: "),
        (json!({"type": "other-data", "text": "a".repeat(65536)}), ": the payload is 65536 words"),
    ];
    for (mut event, expected) in cases {
        event["time"] = 0.into();
        let Err(Error::Invalid(message)) = bench.encode(&document_with(&event)) else {
            panic!("{event} was not refused");
        };
        let expected = format!("at /sections/0/buffers/0/events/0{expected}");
        assert!(message.starts_with(&expected), "{message}");
    }
}

#[test]
fn a_faulty_payload_survives_a_round_trip() {
    let bench = bench();
    for code in [0, 11, 12, 13, 14, 45, 46, 47, 99] {
        for words in [json!([]), json!([2]), json!([300, 0, 10])] {
            let event = json!({"time": 0, "type": "raw", "code": code, "words": words});
            let file = bench.encode(&document_with(&event)).unwrap();
            assert_eq!(bench.encode(&bench.decode(&file).unwrap()).unwrap(), file, "{event}");
        }
    }
}

#[test]
fn detection_goes_by_content_and_then_by_name() {
    let table = Table::linked(conform_plugin_telemetry).unwrap();
    let detect = |head: &[u8], name| table.detect(head, name).unwrap();
    let swapped: Vec<_> = STUDY.chunks(2).flat_map(|word| [word[1], word[0]]).collect();
    let wrong_version = [&[9], &STUDY[1..]].concat();
    for file in [STUDY, &STUDY[10..], &STUDY[..16], &swapped, &wrong_version] {
        assert_eq!(detect(file, ""), Detection::Content);
    }
    for other in [&b""[..], b"1\n42\nremote\n", b"{\"schema\": 1}", b"\x01\0\0\0", &[0; 64]] {
        assert_eq!(detect(other, "notes.txt"), Detection::No);
        assert_eq!(detect(other, "STUDY.DAT"), Detection::Name);
    }
}
