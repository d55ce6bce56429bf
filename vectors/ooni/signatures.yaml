# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Signing, verifying and redacting. The key's seed is the bytes 0 to 31, and the proofs come from a Python
# implementation that passes RFC 9381's vectors.
version: 1
format: ooni
bases:
  signed: {file: files/signed.json}
  record: {file: files/record.json}
vectors:
  - id: signatures/sign
    about: The proof is added to the record.
    rules: [ooni.signature.view]
    errata: [O10]
    op: sign
    input: {base: record}
    args: {key: {text: "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"}}
    expect:
      verdict: valid
      value:
        data_format_version: "0.2.0"
        input: null
        measurement_start_time: "2023-06-14 08:15:42"
        probe_asn: AS64500
        probe_cc: NL
        probe_ip: "127.0.0.1"
        software_name: example-probe
        software_version: "1.4.0"
        test_keys: {}
        test_name: example
        test_runtime: 1.25
        test_start_time: "2023-06-14 08:15:40"
        test_version: "0.1.0"
        signature: db85d9e814896de63c6af231021f965c3187e506c03ece44b18c267506c49303cc7571c5690d064a059d70357215dd56c9eefe054d981d44d004050b28bfd53407b08b50f51690126fd2b794d2187402
  - id: signatures/sign-view
    about: What servers set, and top-level nulls, do not change the proof.
    rules: [ooni.signature.view]
    op: sign
    input: {base: record, patch: [{set: /report_id, value: r}, {set: /signature, value: XXXTODO}, {remove: /input}]}
    args: {key: {text: "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"}}
    expect:
      verdict: valid
      at:
        /signature: db85d9e814896de63c6af231021f965c3187e506c03ece44b18c267506c49303cc7571c5690d064a059d70357215dd56c9eefe054d981d44d004050b28bfd53407b08b50f51690126fd2b794d2187402
  - id: signatures/sign-marker
    about: A signer refuses what looks like a marker.
    rules: [ooni.redaction.marker]
    errata: [O11]
    op: sign
    input:
      base: record
      patch:
        - set: /test_keys/body
          value: "**REDACTED**844bc172f032bdd2d0baae3536c1d66c2dcba8481b1b6d8fc11fa3c5de29c6cb"
    args: {key: {text: "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"}}
    expect: {verdict: invalid, findings: [{rule: ooni.redaction.marker, pointer: /test_keys/body}]}
  - id: signatures/verify
    about: A signed record, with a salted value.
    rules: [ooni.signature.view, ooni.redaction.salt, ooni.signature.mismatch, ooni.signature.missing]
    op: verify
    input: {base: signed}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: valid}
  - id: signatures/verify-second-key
    about: Each key is tried.
    rules: [ooni.signature.mismatch]
    op: verify
    input: {base: signed}
    args:
      public-key:
        - "3b6a27bcceb6a42d62a3a8d02a6f0d73653215771de243a63ac048a18b59da29"
        - "03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"
    expect: {verdict: valid}
  - id: signatures/verify-published
    about: Servers may add their fields, and nulls.
    rules: [ooni.signature.view]
    op: verify
    input:
      base: signed
      patch:
        - {set: /report_id, value: r}
        - {set: /bucket_date, value: "2023-06-15"}
        - {set: /id, value: i}
        - {set: /backend_version, value: "1"}
        - {set: /measurement_uid, value: u}
        - {set: /report_filename, value: f}
        - {set: /probe_city, value: null}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: valid}
  - id: signatures/verify-respelt
    about: The spelling of numbers and strings is free.
    rules: [ooni.signature.view]
    op: verify
    input: {base: signed, patch: [{replace: "1.25", text: "125e-2"}, {replace: '"NL"', text: '"\u004eL"'}]}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: valid}
  - id: signatures/verify-other-key
    about: Another key does not match.
    rules: [ooni.signature.mismatch]
    op: verify
    input: {base: signed}
    args: {public-key: ["3b6a27bcceb6a42d62a3a8d02a6f0d73653215771de243a63ac048a18b59da29"]}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.mismatch, pointer: /signature}]}
  - id: signatures/verify-changed
    about: A changed value breaks the signature.
    rules: [ooni.signature.mismatch]
    op: verify
    input: {base: signed, patch: [{set: /probe_cc, value: BE}]}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.mismatch, pointer: /signature}]}
  - id: signatures/verify-inner-null
    about: So does a null below the top level.
    rules: [ooni.signature.mismatch]
    op: verify
    input: {base: signed, patch: [{set: /test_keys/failure, value: null}]}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.mismatch, pointer: /signature}]}
  - id: signatures/verify-unreduced
    about: The proof with the group's order added to `s`.
    rules: [ooni.signature.mismatch]
    op: verify
    input:
      base: signed
      patch:
        - set: /signature
          value: "4ceedc86e071414b6025b3d7c5b0140516668b7fa78ef1d5673d4edf89f0e65ad9031ce33ae876bb9e723ca291146d94089c77cef4307359cffd2d76427a06170461c5cb3e60851505887acf724b4a1f"
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.mismatch, pointer: /signature}]}
  - id: signatures/verify-unsigned
    about: A stripped signature does not pass.
    rules: [ooni.signature.missing]
    op: verify
    input: {base: signed, patch: [{remove: /signature}]}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.missing, pointer: /signature}]}
  - id: signatures/verify-redacted
    about: A redacted record verifies, and the place is listed.
    rules: [ooni.redaction.redacted]
    op: verify
    input:
      base: signed
      patch:
        - set: /test_keys/client_resolver
          value: "**REDACTED**e9007687abce414146b57e66c0cb680747b6379dbdf0cb42ed3be86763e21b81"
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: valid, findings: [{rule: ooni.redaction.redacted, pointer: /test_keys/client_resolver}]}
  - id: signatures/verify-wrong-marker
    about: A marker for another value does not.
    rules: [ooni.signature.mismatch]
    op: verify
    input:
      base: signed
      patch:
        - set: /test_keys/client_resolver
          value: "**REDACTED**3c1c744bd479216b08fa5065e25fabc30b57ad6b38e24c3b2e8febec694c2e05"
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect:
      verdict: invalid
      findings:
        - {rule: ooni.signature.mismatch, pointer: /signature}
        - {rule: ooni.redaction.redacted, pointer: /test_keys/client_resolver}
  - id: signatures/redact
    about: A value becomes its hash.
    rules: [ooni.redaction.redacted]
    op: redact
    input: {base: signed}
    args: {pointer: [/test_keys/client_resolver]}
    expect:
      verdict: valid
      at:
        /test_keys/client_resolver: "**REDACTED**e9007687abce414146b57e66c0cb680747b6379dbdf0cb42ed3be86763e21b81"
        /signature: "4ceedc86e071414b6025b3d7c5b0140516668b7fa78ef1d5673d4edf89f0e65ad9031ce33ae876bb9e723ca291146d941bc88171dacd6001f96036d3638027020461c5cb3e60851505887acf724b4a0f"
  - id: signatures/redact-salted
    about: A salted value is redacted with its salt.
    rules: [ooni.redaction.salt]
    op: redact
    input: {base: signed}
    args: {pointer: [/test_keys/requests/0/request/url/1]}
    expect:
      verdict: valid
      at:
        /test_keys/requests/0/request/url: "**REDACTED**bcc4c0cd06200391858cc276e0a465b9f9bcda6043061997fbb9ae21b7c4ce11"
  - id: signatures/check
    about: With the key, a signed record gets no finding under the draft.
    rules:
      - ooni.signature.form
      - ooni.signature.unchecked
      - ooni.signature.ambiguous
      - ooni.redaction.salt
      - ooni.redaction.marker
      - ooni.redaction.core-field
      - ooni.redaction.redacted
    profile: draft-2018
    input: {base: signed}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: valid, findings: []}
  - id: signatures/check-current
    about: The current spec verifies it too, but does not know the field.
    rules: [ooni.signature.mismatch]
    input: {base: signed}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: valid, findings: [{rule: ooni.base.unknown-field, pointer: /signature}]}
  - id: signatures/check-no-key
    about: Without a key the signature is not checked.
    rules: [ooni.signature.unchecked]
    profile: draft-2018
    input: {base: signed, patch: [{set: /probe_cc, value: BE}]}
    expect: {verdict: valid, findings: [{rule: ooni.signature.unchecked, pointer: /signature}]}
  - id: signatures/check-changed
    about: With it, the change shows.
    rules: [ooni.signature.mismatch]
    profile: draft-2018
    input: {base: signed, patch: [{set: /probe_cc, value: BE}]}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.mismatch, pointer: /signature}]}
  - id: signatures/check-unsigned
    about: A key demands a signature.
    rules: [ooni.signature.missing]
    input: {base: record}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.missing, pointer: /signature}]}
  - id: signatures/check-repeated
    about: A reader that keeps the first of two members would see another record.
    rules: [ooni.signature.ambiguous]
    profile: draft-2018
    input: {base: signed, patch: [{replace: '"probe_cc"', text: '"probe_cc": "BE", "probe_cc"'}]}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect:
      verdict: invalid
      findings:
        - {rule: ooni.signature.ambiguous, pointer: ""}
        - {rule: ooni.syntax.repeated-member, pointer: /probe_cc}
  - id: signatures/short
    about: A signature is a whole proof.
    rules: [ooni.signature.form]
    profile: draft-2018
    input:
      base: record
      patch:
        - set: /signature
          value: ababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababab
    expect: {verdict: invalid, findings: [{rule: ooni.signature.form, pointer: /signature}]}
  - id: signatures/placeholder
    about: The draft's own example is not signed.
    rules: [ooni.signature.placeholder]
    errata: [O1]
    profile: draft-2018
    input: {base: record, patch: [{set: /signature, value: XXXTODO}]}
    expect: {verdict: valid, findings: [{rule: ooni.signature.placeholder, pointer: /signature}]}
  - id: signatures/redacted-list
    about: A marker may stand for a value of any type.
    rules: [ooni.redaction.redacted]
    profile: draft-2018
    input:
      base: signed
      patch:
        - set: /test_keys/requests
          value: "**REDACTED**b7c191f3f8e57f7673b0b13b092a262b793cd5ef2b8ca076f0da0ce695519c67"
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: valid, findings: [{rule: ooni.redaction.redacted, pointer: /test_keys/requests}]}
  - id: signatures/redacted-name
    about: And for a name.
    rules: [ooni.redaction.redacted]
    profile: draft-2018
    input:
      base: signed
      patch:
        - replace: '"method"'
          text: '"**REDACTED**e1ea96b78cd9ad6364f4bcf11bfbd56a28765021da6029b70e03425ee9e6f1dd"'
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: valid, findings: [{rule: ooni.redaction.redacted, message: "redacted name"}]}
  - id: signatures/redacted-core
    about: But not for a core field.
    rules: [ooni.redaction.core-field]
    errata: [O11]
    profile: draft-2018
    input:
      base: signed
      patch:
        - {set: /probe_asn, value: "**REDACTED**9a14d302c2e5254745b3120ad21a9ad0e8682f9438f821db12c5370fd0ce0d27"}
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: invalid, findings: [{rule: ooni.redaction.core-field, pointer: /probe_asn}]}
  - id: signatures/marker-long
    about: A marker holds exactly one hash.
    rules: [ooni.redaction.marker]
    profile: draft-2018
    input:
      base: signed
      patch:
        - set: /test_keys/client_resolver
          value: "**REDACTED**844bc172f032bdd2d0baae3536c1d66c2dcba8481b1b6d8fc11fa3c5de29c6cb00"
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: invalid, findings: [{rule: ooni.redaction.marker, pointer: /test_keys/client_resolver}]}
  - id: signatures/marker-null
    about: A top-level null is not signed, so no marker stands for it.
    rules: [ooni.redaction.marker]
    profile: draft-2018
    input:
      base: signed
      patch: [{set: /input, value: "**REDACTED**1b16b1df538ba12dc3f97edbb85caa7050d46c148134290feba80f8236c83db9"}]
    args: {public-key: ["03a107bff3ce10be1d70dd18e74bc09967e4d6309ba50d5f1ddc8664125531b8"]}
    expect: {verdict: invalid, findings: [{rule: ooni.redaction.marker, pointer: /input}]}
  - id: signatures/marker-unsigned
    about: In an unsigned record a marker is just a string.
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - set: /test_keys/requests
          value: "**REDACTED**acac86c0e609ca906f632b0e2dacccb2b77d22b0621f20ebece1a4835b93f6f0"
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests}]}
  - id: signatures/salt-unsigned
    about: And a salted pair just an array.
    rules: [ooni.base.input]
    input:
      base: record
      patch: [{set: /input, value: ["5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a", a]}]
    expect: {verdict: invalid, findings: [{rule: ooni.base.input, pointer: /input}]}
  - id: signatures/salt-checked
    about: The value in a pair is checked.
    rules: [ooni.base.probe-cc]
    profile: draft-2018
    input:
      base: signed
      patch: [{set: /probe_cc, value: ["5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a", nl]}]
    expect:
      verdict: invalid
      findings:
        - {rule: ooni.base.probe-cc, pointer: /probe_cc}
        - {rule: ooni.signature.unchecked, pointer: /signature}
