# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# objecthash of common JSON. The hashes come from a Python implementation that passes objecthash's own vectors.
version: 1
format: ooni
bases:
  nested: {text: '{"b": [1, "x"], "a": {"c": null}}'}
vectors:
  - id: hash/nested
    about: Pairs are sorted by their hashes, not by their names.
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {base: nested}
    expect: {verdict: valid, value: "8d261543f93d89e2419783ca1e07788fead58e8377fc4e13a1178b6c02c5b5fc"}
  - id: hash/sorted-by-hash
    about: In this object the two orders differ.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: '{"a":1,"b":2,"c":3,"d":4}'}
    expect: {verdict: valid, value: "2ba604ea4cf8bf01bfd35f80b5b2cf6e7f732312002fb2eb1d66c3261796d2ff"}
  - id: hash/literals
    about: True is no number.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: "[null,true,false,1,0]"}
    expect: {verdict: valid, value: "1563c704d7b23fb607c91523bb03888e3b883b547e12e77d7a82cf939b81fd57"}
  - id: hash/integer
    about: An integer is hashed as a float.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: "1"}
    expect: {verdict: valid, value: f01adc732390ab024d64080e0b173f0ee3a1610efbdd4ce2a13bbf8d9b26c639}
  - id: hash/float
    about: So this is the same hash.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: "1.0e0"}
    expect: {verdict: valid, value: f01adc732390ab024d64080e0b173f0ee3a1610efbdd4ce2a13bbf8d9b26c639}
  - id: hash/negative-zero
    about: Zero has no sign.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: "-0.0"}
    expect: {verdict: valid, value: "60101d8c9cb988411468e38909571f357daa67bff5a7b0a3f9ae295cd4aba33d"}
  - id: hash/fractions
    about: Powers of two, and numbers between them.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: "[2,0.5,1.5,-3,1000,0.1]"}
    expect: {verdict: valid, value: "217c889a4491ea4608c74845f3942abd997c682c28a7cfc960be1a2a37d915f9"}
  - id: hash/extremes
    about: The smallest and largest floats.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: "[5e-324,1.7976931348623157e308]"}
    expect: {verdict: valid, value: b17fde22546f1e2a2bda513dea20869fa551e4b126787d2c74acbf5b57af96af}
  - id: hash/beyond-2-53
    about: A large integer is rounded first.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: "9007199254740993"}
    expect: {verdict: valid, value: "9e7d7d02dacab24905c2dc23391bd61d4081a9d541dfafd2469c881cc6c748e4"}
  - id: hash/decomposed
    about: Text is not normalised.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: '"e\u0301"'}
    expect: {verdict: valid, value: ca6e9bf2f977f97c3810f8f068f6e3414a5457420beee5c512dd818729085512}
  - id: hash/nul
    about: A string goes on after NUL.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: '"a\u0000b\ud83d\ude00"'}
    expect: {verdict: valid, value: e6c55c1f890f31acd3ad1cbe457d2fd41dc198311f81e4e0e93e6f699e38d970}
  - id: hash/marker
    about: A marker stands for the hash that it holds.
    rules: [ooni.signature.objecthash]
    op: hash
    input: {text: '["foo", "**REDACTED**e303ce0bd0f4c1fdfe4cc1e837d7391241e2e047df10fa6101733dc120675dfe"]'}
    expect: {verdict: valid, value: "32ae896c413cfdc79eec68be9139c86ded8b279238467c216cf2bec4d5f1e4a2"}
  - id: hash/short-marker
    about: A marker without its hash.
    rules: [ooni.redaction.marker]
    errata: [O11]
    op: hash
    input: {text: '["a","**REDACTED**","b"]'}
    expect: {verdict: invalid, findings: [{rule: ooni.redaction.marker, pointer: /1}]}
  - id: hash/repeated-member
    about: A repeated member has no single hash.
    rules: [ooni.signature.ambiguous]
    op: hash
    input: {text: '{"a":1,"a":2}'}
    expect:
      verdict: invalid
      findings: [{rule: ooni.signature.ambiguous, pointer: ""}, {rule: ooni.syntax.repeated-member, pointer: /a}]
  - id: hash/redacted-name
    about: A marker may stand for a name. This hashes like `{"bar":null}`.
    rules: [ooni.redaction.marker]
    op: hash
    input: {text: '{"**REDACTED**e303ce0bd0f4c1fdfe4cc1e837d7391241e2e047df10fa6101733dc120675dfe":null}'}
    expect: {verdict: valid, value: 563e3392ceb6e4b6a9b80f49ab759c15beac39a36e1780801d232f2fffcac341}
  - id: hash/marker-in-capitals
    about: Its hex digits may be capitals. This hashes like `["bar"]`.
    rules: [ooni.redaction.marker]
    op: hash
    input: {text: '["**REDACTED**E303CE0BD0F4C1FDFE4CC1E837D7391241E2E047DF10FA6101733DC120675DFE"]'}
    expect: {verdict: valid, value: ad450e30024bf5d12f1a89d496d8a025b3ea3aa1e53679005aa7dec6f9546d71}
