version: 1
format: packets
vectors:
  - id: two-packets
    rules: [packets.magic, packets.checksum, packets.truncated]
    input: {value: [{kind: 1, payload: hello}, {kind: 3, payload: ""}]}
    expect: {verdict: valid}
  - id: other-magic
    input: {text: PKT2}
    expect: {verdict: invalid, findings: [{rule: packets.magic}]}
  - id: changed-payload
    input: {value: [{kind: 1, payload: hello}], patch: [{at: 7, text: j}]}
    expect: {verdict: invalid, findings: [{rule: packets.checksum, offset: 12}]}
  - id: cut-short
    input: {value: [{kind: 1, payload: hello}], patch: [{truncate: 15}]}
    expect: {verdict: invalid, findings: [{rule: packets.truncated}]}
