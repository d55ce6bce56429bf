# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Faults that give a lenient reader no second reason to reject, and each rule in a server's log, where the chain hashes
# must be restored first.
version: 1
format: debug-me
bases:
  session:
    value: &session
      steps: [{announce: user}, {show: "$ ", id: prompt}, {announce: ada}, {accept: ada}]
vectors:
  # Keys
  - id: context/accept-own-signed-key
    about: The user's own key has a good GPG signature, and is still no developer's.
    rules: [debug-me.bad-accept]
    input: {value: {steps: [{announce: user, gpg: primary}, {show: "$ "}, {accept: user}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.bad-accept}]}
  - id: context/signed-then-unsigned
    about: A key that was announced with a GPG signature keeps it when it is announced again without.
    rules: [debug-me.bad-accept]
    input:
      value: {steps: [{announce: user}, {show: "$ "}, {announce: ada}, {announce: ada, gpg: none}, {accept: ada}]}
    expect: {verdict: valid, findings: []}
  - id: context/refused-key-31-bytes
    about: The refusal is signed as it stands, but a key has 32 bytes.
    rules: [debug-me.syntax]
    input:
      value:
        steps:
          - *session
          - raw: "{\"loggedMessage\":{\"User\":{\"ControlMessage\":{\"control\":{\"SessionKeyRejected\":{\"b64\":\"oAtL+4Cm/Xr6qgDxTHZTu8pCNYNkxno6PIMBW7qy1A==\"}},\"controlSignature\":{\"Ed25519Signature\":{\"b64\":\"nz7xAR+XSKTcoMOQtHxIyIFgp6gQS/MG8tKRvUR4nblzHfKVp9El92oQSV1yXerDk51S2Qz/UwVmIBo/ySQ8BQ==\"}}}}},\"loggedTimestamp\":1700000100,\"loggedHash\":null}"
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/refused-key-33-bytes
    about: The refusal is signed as it stands, but a key has 32 bytes.
    rules: [debug-me.syntax]
    input:
      value:
        steps:
          - *session
          - raw: "{\"loggedMessage\":{\"User\":{\"ControlMessage\":{\"control\":{\"SessionKeyRejected\":{\"b64\":\"oAtL+4Cm/Xr6qgDxTHZTu8pCNYNkxno6PIMBW7qy1GYA\"}},\"controlSignature\":{\"Ed25519Signature\":{\"b64\":\"FVTlkOmYnrroJ+gc1fHOYK8Ir3sJA28AQUEopngmMh8JyBE8psCpr8NhFkNrV3WZjzaimF7ayC3rBB024TOcBQ==\"}}}}},\"loggedTimestamp\":1700000100,\"loggedHash\":null}"
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/rejected-null
    about: The rejection is signed as it stands, with null for the rejected hash.
    rules: [debug-me.syntax]
    input:
      value:
        steps:
          - *session
          - raw: "{\"loggedMessage\":{\"User\":{\"ControlMessage\":{\"control\":{\"EnteredRejected\":{\"enteredRejected\":null,\"enteredLastAccepted\":null}},\"controlSignature\":{\"Ed25519Signature\":{\"b64\":\"nV+owPE0UQbFY4u9olAh9VZ8s3/Un9KJ71qmd5KgAOiJobbUSch3EqXFaj/qH7nrZZZNpU+Q3/rlxxday/FHAA==\"}}}}},\"loggedTimestamp\":1700000100,\"loggedHash\":null}"
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}

  # Values that hash as the signed one would
  - id: context/elapsed-true
    about: "`true` is no number, though some languages take it for the signed 1."
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, elapsed: 1, edit: ["\"elapsedTime\":1.0", "\"elapsedTime\":true"]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/elapsed-nan-word
    about: The signed time is NaN, which JSON cannot spell.
    rules: [debug-me.syntax]
    input:
      value: {steps: [*session, {show: a, elapsed: "NaN", edit: ["\"elapsedTime\":null", "\"elapsedTime\":NaN"]}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/elapsed-left-out
    about: Nor is a missing time taken for null.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, elapsed: "NaN", edit: ["\"elapsedTime\":null,", ""]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/data-null
    about: Null is not the empty output that was signed.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: "", edit: ["{\"v\":\"\"}", "null"]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/data-a-number
    about: A number is not the text that was signed.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: "7", edit: ["{\"v\":\"7\"}", "{\"v\":7}"]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/data-no-member
    about: An empty object is not empty output.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: "", edit: ["{\"v\":\"\"}", "{}"]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/base64-padded-too-much
    about: Three bytes need no padding.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: abc, edit: ["{\"v\":\"abc\"}", "{\"b64\":\"YWJj=\"}"]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/base64-with-spaces
    about: A decoder that passes over other characters finds the signed bytes.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: abc, edit: ["{\"v\":\"abc\"}", "{\"b64\":\"YW    Jj\"}"]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/base64-final-newline
    about: So does one that trims.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: abc, edit: ["{\"v\":\"abc\"}", "{\"b64\":\"YWJj\\n\"}"]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/hash-method-sorts-later
    about: The name of the method is matched exactly.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, edit: ["\"SHA512\"", "\"SHA5120\""]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/hash-method-lower-case
    about: Its case counts too.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, edit: ["\"SHA512\"", "\"sha512\""]}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/line-a-list
    about: A line is an object.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {raw: "[]"}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/line-null
    about: Null is no line to pass over.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {raw: "null"}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/message-a-string
    about: A message is an object too.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {raw: "{\"loggedMessage\":\"User\",\"loggedTimestamp\":1,\"loggedHash\":null}"}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/message-empty
    about: It has a sender.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {raw: "{\"loggedMessage\":{},\"loggedTimestamp\":1,\"loggedHash\":null}"}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/line-of-form-feed
    about: A form feed is not JSON's white space, so the line is not blank.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {raw: "\f"}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/nbsp-after-object
    about: U+00A0 is not white space in JSON.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, line-end: "\u00a0\n"}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.syntax}]}
  - id: context/line-separators-in-text
    about: Only LF ends a line, and not U+0085 or U+2028.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: "a\u0085b\u2028c\u2029"}]}}
    expect: {verdict: valid, findings: []}

  # Elapsed times
  - id: context/elapsed-above-a-short-decimal
    about: 1e23 is the lower end of the rounding interval, so it does not count.
    rules: [debug-me.hash.elapsed]
    input: {value: {steps: [*session, {show: a, elapsed: 1.0000000000000001e+23}]}}
    expect: {verdict: valid, findings: []}
  - id: context/elapsed-rounds-up-to-a-power
    about: The double lies just below 1e-7, whose digits carry into the exponent.
    rules: [debug-me.hash.elapsed]
    input: {value: {steps: [*session, {show: a, elapsed: 1.0e-7}]}}
    expect: {verdict: valid, findings: []}

  # The order of lines
  - id: context/rejects-later-output
    about: The rejected hash is that of a Seen which comes after the rejection.
    rules: [debug-me.rejection]
    input: {value: {steps: [*session, {show: a, id: a}, {reject: a, early: 1}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.rejection}]}
  - id: context/repeated-output-rejected
    about: A rejection can answer a copy of input, but not one of output.
    rules: [debug-me.duplicate]
    input: {value: {steps: [*session, {show: a, id: a}, {again: a}, {reject: a}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.duplicate}, {rule: debug-me.rejection}]}
  - id: context/early-input-of-three-developers
    about: Any developer may be logged before the output that their input follows.
    rules: [debug-me.chain.logging-order]
    input:
      value:
        steps:
          - *session
          - {show: ada}
          - {type: x, by: ada, early: 1}
          - {show: x}
          - {announce: bob}
          - {accept: bob}
          - {show: bob}
          - {type: x, by: bob, early: 1}
          - {show: x}
          - {announce: cy}
          - {accept: cy}
          - {show: cy}
          - {type: x, by: cy, early: 1}
          - {show: x}
          - {announce: dee}
          - {accept: dee}
          - {show: dee}
          - {type: x, by: dee, early: 1}
          - {show: x}
    expect: {verdict: valid, findings: []}

  # A server's log
  - id: context/server-long
    about: Hashes are restored among the latest messages, however many came before.
    rules: [debug-me.hash.recovery]
    input: {value: {as: server-log, steps: [*session, {steps: [{type: a}, {show: a}], repeat: 40}]}}
    expect: {verdict: valid, findings: []}
  - id: context/server-input-after-much-output
    about: The last input may lie any number of Seen back.
    rules: [debug-me.hash.recovery]
    input:
      value: {as: server-log, steps: [*session, {type: a}, {steps: [{show: b}], repeat: 40}, {type: c}, {show: c}]}
    expect: {verdict: valid, findings: []}
  - id: context/server-stale-prev-entered
    about: prevEntered is checked once it is restored.
    rules: [debug-me.prev-entered]
    input:
      value:
        as: server-log
        steps: [*session, {type: a, id: a}, {type: b}, {show: b}, {type: c, after-input: a}, {show: c}]
    expect: {verdict: invalid, findings: [{rule: debug-me.prev-entered}]}
  - id: context/server-null-prev-entered
    about: A restored prevEntered may be null, and wrong.
    rules: [debug-me.prev-entered]
    input:
      value: {as: server-log, steps: [*session, {type: a}, {show: a}, {type: b, after-input: nothing}, {show: b}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.prev-entered}]}
  - id: context/server-fork
    about: A restored Seen must still be on the chain.
    rules: [debug-me.seen-chain]
    input: {value: {as: server-log, steps: [*session, {show: a}, {show: b, after: prompt}, {show: c}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.seen-chain}]}
  - id: context/server-repeated-output
    about: A repeated Seen is noticed by its restored hash.
    rules: [debug-me.duplicate]
    input: {value: {as: server-log, steps: [*session, {show: a, id: a}, {again: a}, {show: b}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.duplicate}]}
  - id: context/server-rejected-then-used
    about: A rejection names the restored hash.
    rules: [debug-me.rejection]
    input: {value: {as: server-log, steps: [*session, {type: a, id: a}, {reject: a, after-input: nothing}, {show: a}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.rejection}]}
  - id: context/server-not-accepted
    about: Input that the user takes is from an accepted key.
    rules: [debug-me.not-accepted]
    input: {value: {as: server-log, steps: [*session, {announce: bob}, {type: a}, {show: a}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.not-accepted}]}
  - id: context/server-output-by-developer
    about: The search for hashes does not widen the choice of keys.
    rules: [debug-me.signature]
    input: {value: {as: server-log, steps: [*session, {show: a, by: ada, side: user}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.signature}]}
  - id: context/server-input-by-user
    about: Nor may the user's key sign input.
    rules: [debug-me.signature]
    input: {value: {as: server-log, steps: [*session, {type: a, by: user, side: developer}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.signature}]}

  # A second developer
  - id: context/second-developer-echo
    about: Each developer's echoData is compared.
    rules: [debug-me.echo]
    input:
      value:
        steps: [*session, {announce: bob}, {accept: bob}, {show: a}, {type: "y", after: prompt, echo: ""}, {show: "y"}]
    expect: {verdict: invalid, findings: [{rule: debug-me.echo}]}
  - id: context/second-developer-prev-entered
    about: prevEntered is the last input of any developer, and not of the same one.
    rules: [debug-me.prev-entered]
    input:
      value:
        steps:
          - *session
          - {type: a, id: a}
          - {announce: bob}
          - {accept: bob}
          - {type: b}
          - {show: b}
          - {type: c, by: ada, after-input: a}
          - {show: c}
    expect: {verdict: invalid, findings: [{rule: debug-me.prev-entered}]}
  - id: context/second-developer-gpg
    about: Each accepted key has its GPG signature checked.
    rules: [debug-me.gpg]
    input: {value: {steps: [*session, {announce: bob, gpg: forged}, {accept: bob}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg}]}
