//! objecthash's and RFC 9381's own vectors, and the draft's example signed.

// The plugin only ever proves a record's hash, so the RFC's messages need the module itself.
#[path = "../../src/signature/vrf.rs"]
mod vrf;

use std::fs;
use std::path::Path;

use conform_sdk::FileArg;
use libtest_mimic::Trial;
use serde_json::Value;

use crate::{bench, trial};
use vrf::{PublicKey, SecretKey};

const SUITE: &str = "ECVRF-EDWARDS25519-SHA512-TAI";

pub fn trials(corpus: &Path) -> Vec<Trial> {
    let hashes = fs::read_to_string(corpus.join("objecthash-common_json.test")).unwrap();
    let rfc: Value =
        serde_json::from_slice(&fs::read(corpus.join("ecvrf-rfc9381.json")).unwrap()).unwrap();
    let (proofs, refused) = (rfc["suites"][SUITE].clone(), rfc["must_reject"]["cases"].clone());
    let seed = proofs[0]["sk"].as_str().unwrap().to_owned();
    let draft = corpus.join("../../specs/ooni-base-2018-draft.txt");
    vec![
        trial("objecthash".into(), move || objecthash(&hashes)),
        trial("ecvrf/proofs".into(), move || proves(proofs.as_array().unwrap())),
        trial("ecvrf/refusals".into(), move || refuses(refused.as_array().unwrap())),
        trial("worked-example".into(), move || {
            worked_example(&fs::read_to_string(draft).unwrap(), &seed)
        }),
    ]
}

fn objecthash(vectors: &str) {
    let lines: Vec<_> =
        vectors.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).collect();
    assert_eq!(lines.len(), 2 * 24);
    for vector in lines.chunks(2) {
        let printed = bench().operate("hash", vector[0].as_bytes()).output;
        assert_eq!(str::from_utf8(&printed).unwrap(), format!("{}\n", vector[1]), "{}", vector[0]);
    }
}

fn proves(vectors: &[Value]) {
    assert_eq!(vectors.len(), 3);
    for vector in vectors {
        let secret = SecretKey(bytes(&vector["sk"]).try_into().unwrap());
        assert_eq!(secret.public_bytes()[..], bytes(&vector["pk"]));
        assert_eq!(secret.prove(&bytes(&vector["alpha"])).unwrap(), bytes(&vector["pi"]));
        assert!(verifies(vector));
    }
}

fn refuses(vectors: &[Value]) {
    assert_eq!(vectors.iter().filter(|vector| vector["suite"] == SUITE).count(), 3);
    assert!(!vectors.iter().any(verifies));
}

fn worked_example(draft: &str, seed: &str) {
    let example = draft.split("```JSON").nth(1).unwrap().split("```").next().unwrap();
    let example = example.replace("\"XXXTODO\",", "\"XXXTODO\"");
    let key = FileArg { name: "key".into(), bytes: seed.into() };
    let signed = bench().arg("key", key).operate("sign", example.as_bytes()).value.unwrap();
    assert_eq!(
        signed["signature"],
        "caf9235c9eb52b1b6e81a42d9eb50a399a0734795e3f5de7665748af7d65b883ffefe5890bd0164c\
         0ce5831dda6d6be2aa3417634bacbfb751dd7eb73802d5415eeb4c713822afc7e23b61fd0869a00f"
    );
}

fn verifies(vector: &Value) -> bool {
    let key = PublicKey::from_bytes(bytes(&vector["pk"]).try_into().unwrap()).unwrap();
    assert_eq!(key.bytes[..], bytes(&vector["pk"]));
    key.verifies(&bytes(&vector["alpha"]), &bytes(&vector["pi"]).try_into().unwrap())
}

fn bytes(hex: &Value) -> Vec<u8> {
    hex::decode(hex.as_str().unwrap()).unwrap()
}
