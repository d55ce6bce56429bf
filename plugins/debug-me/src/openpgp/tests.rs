//! Changing a log's bytes stops at the session key's own signature, so only these tests and a
//! key's holder reach the OpenPGP parser with damaged data.

use super::*;

const KEY: Key = [7; 32];

fn honest() -> Gpg {
    sign_session_key("ada", &KEY, GpgKind::Subkey).unwrap().unwrap()
}

type Edit = fn(&str) -> String;

/// The outcomes of editing the signature's armour and the export's, each on its own.
fn outcomes(edit: Edit) -> [Result<Verified>; 2] {
    let apply = |bytes: &[u8]| edit(str::from_utf8(bytes).unwrap()).into_bytes();
    let gpg = honest();
    let signature = Gpg { signature: apply(&gpg.signature), ..gpg.clone() };
    let export = Gpg { export: apply(&gpg.export), ..gpg };
    [signature, export].map(|edited| verify(&edited, &KEY, None))
}

fn with_checksum(armour: &str, line: &str) -> String {
    let at = armour.rfind("\n=").unwrap() + 1;
    [&armour[..at], line, &armour[at + 6..]].concat()
}

#[test]
fn damage_never_yields_another_signer() {
    let honest = honest();
    let expected = verify(&honest, &KEY, None).unwrap().signer;
    let mut failures = 0;
    for at in (0..honest.signature.len() + honest.export.len()).step_by(3) {
        let mut damaged = honest.clone();
        let mut bytes = damaged.signature.iter_mut().chain(&mut damaged.export);
        *bytes.nth(at).unwrap() ^= 1 << (at % 5);
        match verify(&damaged, &KEY, None) {
            Ok(Verified { signer, flaw, .. }) => {
                assert_eq!(signer.fingerprint, expected.fingerprint);
                assert!(flaw.is_some(), "damage at {at} goes unremarked");
            }
            Err(_) => failures += 1,
        }
    }
    assert!(failures > 200, "{failures}");
}

#[test]
fn regular_armour_has_no_flaw() {
    let edits: [Edit; 3] = [
        |text| text.into(),
        |text| text.trim_end().into(),
        |text| text.replace("-----\n\n", "-----\nVersion: GnuPG v2\nComment: clé: 1\n\n"),
    ];
    for outcome in edits.into_iter().flat_map(outcomes) {
        assert_eq!(outcome.unwrap().flaw, None);
    }
}

/// GnuPG 2.2 reads each of these in one part at least, or else RFC 9580 says to.
#[test]
fn irregular_armour_is_read_and_named() {
    let edits: [(&str, Edit); 12] = [
        ("outside", |text| format!("\n{text}")),
        ("outside", |text| format!("{text}bye\n")),
        ("carriage return", |text| text.replace('\n', "\r\n")),
        ("a space", |text| text.replace('\n', " \n")),
        ("wrong checksum", |text| with_checksum(text, "=AAAA\n")),
        ("line of its own", |text| text.replace("\n=", "=")),
        ("no checksum", |text| with_checksum(text, "")),
        ("no END", |text| text[..text.find("-----END").unwrap()].into()),
        ("no END", |text| text.replace("END PGP", "END PXP")),
        ("no empty line", |text| text.replace("-----\n\n", "-----\n")),
        ("header", |text| text.replace("-----\n\n", "-----\nColour: red\n\n")),
        ("stray character", |text| text.replace("-----\n\n", "-----\n\n*")),
    ];
    for (expected, edit) in edits {
        for (part, outcome) in ["signature", "key export"].into_iter().zip(outcomes(edit)) {
            let flaw = outcome.unwrap().flaw.unwrap();
            assert!(flaw.0 == part && flaw.1.contains(expected), "{flaw:?}, expected {expected}");
        }
    }
}

#[test]
fn a_hash_header_that_does_not_fit_is_named() {
    let edits: [Edit; 2] =
        [|text| text.replace("Hash: SHA256\n", ""), |text| text.replace("SHA256", "SHA512")];
    for [outcome, _] in edits.map(outcomes) {
        assert!(outcome.unwrap().flaw.unwrap().1.contains("Hash"));
    }
}

/// `debug-me --verify` refuses each of these.
#[test]
fn armour_that_could_mislead_is_invalid() {
    let edits: [Edit; 5] = [
        |text| format!(" {text}"),
        |text| text.repeat(2),
        |text| text.replace("SHA256\n", "SHA256\nComment: trust me\n"),
        |text| text.replace("SHA256\n\n", "SHA256\n\n "),
        |text| text.replace("\n-----BEGIN PGP SIGNATURE", "\n\n-----BEGIN PGP SIGNATURE"),
    ];
    for [outcome, _] in edits.map(outcomes) {
        assert!(matches!(outcome, Err(Error::Invalid(_))));
    }
}

/// GnuPG 2.2.40 verifies the first, and says "unhashed data too long" of the second.
#[test]
fn subpackets_may_take_ten_thousand_bytes() {
    use base64::prelude::{BASE64_STANDARD, Engine};

    let gpg = honest();
    let packet = armour::cleartext(&gpg.signature).unwrap().0.packets;
    let body = &packet[if packet[1] < 192 { 2 } else { 3 }..];
    let length_at = |at: usize| usize::from(u16::from_be_bytes([body[at], body[at + 1]]));
    let start = 6 + length_at(4);
    for (size, is_valid) in [(10_000, true), (10_001, false)] {
        let filler = size - length_at(start) - 5;
        let private = [&[0xFF], &(filler as u32).to_be_bytes()[..], &vec![100; filler]].concat();
        let size = (size as u16).to_be_bytes();
        let body = [&body[..start], &size, &private, &body[start + 2..]].concat();
        let packet = [&[0xC2, 0xFF], &(body.len() as u32).to_be_bytes()[..], &body].concat();
        let text = str::from_utf8(&gpg.signature).unwrap().split_inclusive("SIGNATURE-----\n");
        let signature =
            format!("{}\n{}\n", { text }.next().unwrap(), BASE64_STANDARD.encode(packet));
        let outcome = verify(&Gpg { signature: signature.into(), ..gpg.clone() }, &KEY, None);
        assert_eq!(outcome.is_ok(), is_valid, "{:?}", outcome.err());
    }
}
