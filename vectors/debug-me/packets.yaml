# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The ways in which OpenPGP lets one signature be written, and signatures of the wrong type.
# Each file in files/packets is one line: Ada's SessionKey, with a GPG signature that was put together byte by byte.
version: 1
format: debug-me
bases:
  opening: {value: {steps: [{announce: user}, {show: "$ "}]}}
  accepted: {value: {steps: [{announce: ada, omit: true}, {accept: ada}]}}
vectors:
  # Lengths of packets
  - id: packet/old-four-octets
    about: Every packet has an old header with a length of four octets.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/old-four-octets.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/new-one-octet
    about: Every packet has a new header, and the signature the longest length of one octet, 191.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/new-one-octet.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/new-two-octets
    about: The shortest length of two octets is 192.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/new-two-octets.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/new-two-octets-longer
    about: Both octets count, in a packet that others follow.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/new-two-octets-longer.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/new-five-octets
    about: Any length may be written in five octets.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/new-five-octets.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}

  # Subpackets
  - id: packet/long-hashed-area
    about: The hashed subpackets pass 255 bytes.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/long-hashed-area.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/subpacket-two-octets
    about: Subpackets of 191, 192 and 500 bytes precede the back signature.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/subpacket-two-octets.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/subpacket-five-octets
    about: Subpackets have lengths of five octets.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/subpacket-five-octets.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/back-signature-unhashed
    about: The back signature may be in the unhashed area.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/back-signature-unhashed.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/back-signature-critical
    about: It may be marked as critical.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/back-signature-critical.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/back-signature-private-type
    about: A subpacket of another type is no back signature, whatever it holds.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/back-signature-private-type.jsonl}, {base: accepted}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}
  - id: packet/back-signature-as-issuer
    about: Nor is one of the next type, 33.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/back-signature-as-issuer.jsonl}, {base: accepted}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}
  - id: packet/end-of-subpackets
    about: The bytes after the subpackets would read as a critical notation.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/end-of-subpackets.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}

  # Types of signature
  - id: packet/back-signature-type-18
    about: The subkey signs the right bytes, as a binding and not as a back signature.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/back-signature-type-18.jsonl}, {base: accepted}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}
  - id: packet/binding-type-19
    about: The primary key signs the right bytes, as a back signature and not as a binding.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/binding-type-19.jsonl}, {base: accepted}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}
  - id: packet/back-signature-by-primary
    about: The primary key cannot answer for its subkey.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/back-signature-by-primary.jsonl}, {base: accepted}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}
  - id: packet/certification
    about: The text is signed as a certification, which is no signature of a document.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/certification.jsonl}, {base: accepted}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}
  - id: packet/algorithm-higher
    about: An RSA signature is labelled DSA.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/algorithm-higher.jsonl}, {base: accepted}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}
  - id: packet/empty-signature
    about: The armour holds no packet.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/empty-signature.jsonl}, {base: accepted}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}

  # Numbers and digests
  - id: packet/short-r
    about: R starts with a zero byte, which its MPI leaves out.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/short-r.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/short-s
    about: So does S.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/short-s.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/short-rsa
    about: So does an RSA signature.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/short-rsa.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/sha-384
    about: The digest may be SHA-384.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/sha-384.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/sha-512
    about: An Ed25519 key may sign a SHA-512 digest.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/sha-512.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}

  # Armour
  - id: packet/no-final-newline
    about: The last line of the armour needs no line end.
    rules: [debug-me.gpg.armour]
    input: {concat: [{base: opening}, {file: files/packets/no-final-newline.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/two-hash-headers
    about: A message may have several Hash headers.
    rules: [debug-me.gpg.armour]
    input: {concat: [{base: opening}, {file: files/packets/two-hash-headers.jsonl}, {base: accepted}]}
    expect: {verdict: valid, findings: []}
  - id: packet/text-among-headers
    about: A header of the message carries text that the signature does not cover.
    rules: [debug-me.gpg]
    input: {concat: [{base: opening}, {file: files/packets/text-among-headers.jsonl}, {base: accepted}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}
