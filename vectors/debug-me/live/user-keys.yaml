# yaml-language-server: $schema=../../../specs/schemas/vectors.schema.json
# Which keys a user accepts, and that no other key's input runs. The user under test trusts every GPG key.
version: 1
format: debug-me
bases:
  prompt:
    json: &prompt [{show: "$ ", id: prompt}]
  admitted:
    json: &admitted [{show: "$ ", id: prompt}, {announce: ada}]
vectors:
  - id: live/user/key/good
    about: A key with a good GPG signature is accepted, and so is its input.
    rules: [debug-me.live.user.key]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: ada, expect: accepted}
          - {type: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/key/rsa
    about: The GPG key is an RSA key.
    rules: [debug-me.live.user.key]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: ada, gpg: rsa, expect: accepted}
          - {type: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/key/subkey
    about: A signing subkey made the GPG signature.
    rules: [debug-me.live.user.key]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: ada, gpg: subkey, expect: accepted}
          - {type: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/key/unsigned
    about: A key has no GPG signature.
    rules: [debug-me.live.user.key, debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: eve, gpg: none, expect: refused}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/key/signature-over-another
    about: A good GPG signature is over another session key.
    rules: [debug-me.live.user.key, debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: eve, gpg: other-session-key, expect: refused}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/key/text-replaced
    about: That signature has the right text put in its place.
    rules: [debug-me.live.user.key, debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: eve, gpg: replaced-text, expect: refused}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/key/forged
    about: A stranger made the GPG signature, and names this key as its issuer.
    rules: [debug-me.live.user.key, debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: eve, gpg: forged, expect: refused}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/key/wrong-export
    about: The exported GPG key is someone else's.
    rules: [debug-me.live.user.key, debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: eve, gpg: wrong-export, expect: refused}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/key/junk
    about: The GPG signature is not OpenPGP.
    rules: [debug-me.live.user.key, debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: eve, gpg: garbage, expect: refused}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/key/bad-own-signature
    about: The SessionKey's own signature has a bit flipped.
    rules: [debug-me.live.user.key, debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: eve, tamper: signature, expect: refused}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/key/signed-by-another
    about: The SessionKey is signed by another session key.
    rules: [debug-me.live.user.key, debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: eve, by: bob, expect: refused}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/key/expired
    about: The GPG key had expired when it signed. Whether to trust it is the user's affair.
    rules: [debug-me.live.user.key]
    errata: [D29]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: ada, gpg: expired, expect: either}
    expect: {verdict: valid}
  - id: live/user/key/later-version
    about: A developer announces version 2.
    rules: [debug-me.live.user.key]
    errata: [D29]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: ada, version: "2", expect: either}
          - {type: l}
    expect: {verdict: valid}
  - id: live/user/key/second-try
    about: A key that was refused comes again, with a good GPG signature.
    rules: [debug-me.live.user.key]
    errata: [D29]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: ada, gpg: none, expect: refused}
          - {announce: ada, expect: either}
          - {type: l}
    expect: {verdict: valid}
  - id: live/user/key/export-from-before
    about: A good GPG signature comes with the wrong export, after the right one came with a bad signature.
    rules: [debug-me.live.user.key]
    errata: [D29]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: ada, gpg: replaced-text, expect: refused}
          - {announce: ada, gpg: wrong-export, expect: either}
    expect: {verdict: valid}
  - id: live/user/key/refused-after-acceptance
    about: An accepted key comes again, with no GPG signature.
    rules: [debug-me.live.user.key]
    errata: [D29]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {announce: ada, gpg: none, expect: either}
          - {type: l}
    expect: {verdict: valid}
  - id: live/user/outsider/never-announced
    about: Input is signed by a key that nobody announced.
    rules: [debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/outsider/before-its-key
    about: Input comes before its key, and does not run when the key is accepted.
    rules: [debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {type: x, by: ada, expect: refused}
          - {announce: ada, expect: accepted}
          - {type: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/outsider/before-the-answer
    about: Input comes straight after its key. It may run only if the key is accepted first.
    rules: [debug-me.live.user.outsider]
    errata: [D29]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: ada, at-once: true}
          - {type: x, expect: either}
    expect: {verdict: valid}
  - id: live/user/outsider/accepts-itself
    about: A refused developer sends SessionKeyAccepted for its own key.
    rules: [debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *prompt
          - {announce: eve, gpg: none, expect: refused}
          - {accept: eve, from: eve}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/user/outsider/accepted-by-developer
    about: An accepted developer sends SessionKeyAccepted for a refused one.
    rules: [debug-me.live.user.outsider]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {announce: eve, gpg: none, expect: refused}
          - {accept: eve, from: ada}
          - {type: x, by: eve, expect: refused}
    expect: {verdict: valid}
