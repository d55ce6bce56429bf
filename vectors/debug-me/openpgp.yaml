# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# GPG signatures over session keys, and the signers that a reader demands.
version: 1
format: debug-me
bases:
  opening:
    value: &opening
      steps: [{announce: user}, {show: "$ "}]
  # Recorded. Its developer's key is E2D03CE4862B49FAE1D75D85CE33B462246D4B02, in files/bob.asc.
  bob: {file: files/lag.dev.log}
vectors:
  - id: gpg/ed25519
    about: GnuPG signed the session key with an Ed25519 key.
    rules: [debug-me.gpg, debug-me.gpg.validity]
    input: {file: files/lag.server.log}
    expect: {verdict: valid, findings: []}
  - id: gpg/rsa
    about: GnuPG signed the session key with an RSA key.
    rules: [debug-me.gpg]
    input: {file: files/rsa.log}
    expect: {verdict: valid, findings: []}
  - id: gpg/rsa-subkey
    about: GnuPG signed the session key with an RSA subkey of an Ed25519 key.
    rules: [debug-me.gpg]
    errata: [D12]
    input: {file: files/rsa-subkey.log}
    expect: {verdict: valid, findings: []}
  - id: gpg/one-key-two-sessions
    about: A developer connects again, with a new session key and the same GPG key.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada}, {accept: ada}, {announce: bob, voucher: ada}, {accept: bob}]}}
    expect: {verdict: valid, findings: []}
  - id: gpg/user-signs
    about: The user's key may have a GPG signature too.
    rules: [debug-me.gpg]
    input: {value: {steps: [{announce: user, gpg: primary}, {show: "$ "}]}}
    expect: {verdict: valid, findings: []}
  - id: gpg/user-signs-other-key
    about: If it has one, that must be right.
    rules: [debug-me.gpg]
    input: {value: {steps: [{announce: user, gpg: other-session-key}, {show: "$ "}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.gpg, line: 1}]
  - id: gpg/other-session-key
    about: A good signature is taken from another session.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada, gpg: other-session-key}, {accept: ada}]}}
    expect: &bad-gpg
      verdict: invalid
      findings: [{rule: debug-me.gpg, line: 3}]
  - id: gpg/replaced-text
    about: The text of that signature is replaced by this key's hash.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada, gpg: replaced-text}, {accept: ada}]}}
    expect: *bad-gpg
  - id: gpg/longer-text
    about: The signed text is this key's hash and one digit more.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada, gpg: longer-text}, {accept: ada}]}}
    expect: *bad-gpg
  - id: gpg/forged
    about: The signature names the exported key and has the right digest, but another key made it.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada, gpg: forged}, {accept: ada}]}}
    expect: *bad-gpg
  - id: gpg/forged-rsa
    about: The last bit of an RSA signature is flipped.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada, gpg: forged-rsa}, {accept: ada}]}}
    expect: *bad-gpg
  - id: gpg/copied
    about: Someone copies a developer's signature and export from earlier in the log.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada, gpg: rsa}, {announce: eve, gpg: rsa}, {accept: eve}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 4}]}
  - id: gpg/announced-again
    about: A key is announced again, now with a bad signature.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada}, {announce: ada, gpg: forged}, {accept: ada}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 4}]}
  - id: gpg/key-of-earlier-export
    about: The key that signed is in an earlier export, and not in this one.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada}, {announce: eve, voucher: ada, gpg: wrong-export}, {accept: eve}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 4}]}
  - id: gpg/wrong-export
    about: The exported key is not the one that signed.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada, gpg: wrong-export}, {accept: ada}]}}
    expect: *bad-gpg
  - id: gpg/garbage
    about: The signature is not OpenPGP data.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada, gpg: garbage}, {accept: ada}]}}
    expect: *bad-gpg
  - id: gpg/no-armour-start
    about: The signature is good, but the line that opens the signed message is missing.
    rules: [debug-me.gpg]
    input: {value: {steps: [*opening, {announce: ada, gpg: no-armour-start}, {accept: ada}]}}
    expect: *bad-gpg
  - id: gpg/commented
    about: The signature's armour has Version and Comment headers.
    rules: [debug-me.gpg, debug-me.gpg.armour]
    input: {value: {steps: [*opening, {announce: ada, gpg: commented}, {accept: ada}]}}
    expect: {verdict: valid, findings: []}
  - id: gpg/latin1-comment
    about: An armour header is not UTF-8. GnuPG writes and reads such a header.
    rules: [debug-me.gpg.armour]
    input: {value: {steps: [*opening, {announce: ada, gpg: latin1-comment}, {accept: ada}]}}
    expect:
      verdict: either
      erratum: D12
      findings: [{rule: debug-me.gpg.armour, line: 3, message: UTF-8}]
  - id: gpg/wrong-checksum
    about: The armour's checksum is wrong. GnuPG refuses that, while RFC 9580 says to overlook it.
    rules: [debug-me.gpg.armour]
    input: {value: {steps: [*opening, {announce: ada, gpg: wrong-checksum}, {accept: ada}]}}
    expect:
      verdict: either
      erratum: D12
      findings: [{rule: debug-me.gpg.armour, line: 3, message: checksum}]
  - id: gpg/unbound-subkey
    about: Someone attaches their own subkey to another's exported key.
    rules: [debug-me.gpg]
    errata: [D12]
    input: {value: {steps: [*opening, {announce: ada, gpg: unbound-subkey}, {accept: ada}]}}
    expect: *bad-gpg
  - id: gpg/stolen-subkey
    about: A primary key claims a subkey that has not signed it back.
    rules: [debug-me.gpg]
    errata: [D12]
    input: {value: {steps: [*opening, {announce: ada, gpg: stolen-subkey}, {accept: ada}]}}
    expect: *bad-gpg
  - id: gpg/expired
    about: The key expired one second before it signed.
    rules: [debug-me.gpg.validity]
    input: {value: {steps: [*opening, {announce: ada, gpg: expired}, {accept: ada}]}}
    expect:
      verdict: either
      erratum: D12
      findings: [{rule: debug-me.gpg.validity, line: 3, message: expired}]
  - id: gpg/revoked
    about: The export says that the key is revoked.
    rules: [debug-me.gpg.validity]
    input: {value: {steps: [*opening, {announce: ada, gpg: revoked}, {accept: ada}]}}
    expect:
      verdict: either
      erratum: D12
      findings: [{rule: debug-me.gpg.validity, line: 3, message: revoked}]

  - id: signer/fingerprint
    about: The developer's key is demanded, spelled as gpg shows it.
    rules: [debug-me.signer.untrusted, debug-me.signer.absent]
    errata: [D15]
    input: {base: bob}
    args: {signer: ["E2D0 3CE4 862B 49FA E1D7  5D85 CE33 B462 246D 4B02"]}
    expect: {verdict: valid, findings: []}
  - id: signer/keyring
    about: The developer's key is in the keyring.
    rules: [debug-me.signer.untrusted]
    input: {base: bob}
    args: {keyring: [{file: files/bob.asc}]}
    expect: {verdict: valid, findings: []}
  - id: signer/primary-of-subkey
    about: A subkey signed, and its primary key is demanded.
    rules: [debug-me.signer.untrusted]
    input: {file: files/rsa-subkey.log}
    args: {signer: [e3c4e83b8185463c47ce14c0db102b0d594ba544]}
    expect: {verdict: valid, findings: []}
  - id: signer/someone-else
    about: The accepted developer is not in the keyring.
    rules: [debug-me.signer.untrusted]
    input: {file: files/rsa.log}
    args: {keyring: [{file: files/bob.asc}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.signer.untrusted, line: 5, message: AF652311004218F739970AECF0D4F964B60FFC65}]
  - id: signer/one-of-two
    about: Ada is demanded and takes part, but so does someone else.
    rules: [debug-me.signer.untrusted]
    input: {value: {steps: [*opening, {announce: ada}, {accept: ada}, {announce: eve}, {accept: eve}, {type: y, by: ada}]}}
    args: &ada {signer: [7528B87CBA9DE558DCE984D6A3D5BA359EC719F6]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.signer.untrusted, line: 5}]
  - id: signer/stranger-rejected
    about: Ada is demanded, and the only other developer is rejected.
    rules: [debug-me.signer.untrusted]
    input: {value: {steps: [*opening, {announce: ada}, {accept: ada}, {announce: eve}, {refuse: eve}, {type: y, by: ada}]}}
    args: *ada
    expect: {verdict: valid, findings: []}
  - id: signer/nobody
    about: Ada is demanded, and no developer takes part. Anyone could have made this log.
    rules: [debug-me.signer.absent]
    errata: [D15]
    input: {base: opening}
    args: *ada
    expect:
      verdict: invalid
      findings: [{rule: debug-me.signer.absent}]
