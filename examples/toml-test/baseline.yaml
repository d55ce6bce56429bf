version: 2
run:
- id: toml/valid/utf8-bom-0*#decode
  implementation: python3 decoder.py
  outcome: fail
  reason: tomllib rejects a byte-order mark, which the suite allows.
- id: toml/invalid/*date*/feb-*
  implementation: smol-toml
  outcome: fail
  reason: It takes a day that its month does not have.
- id: toml/invalid/control/comment-*
  implementation: j-toml
  outcome: fail
  reason: It takes control characters in a comment.
- id: toml/invalid/inline-table/no-comma-*
  implementation: j-toml
  outcome: fail
  reason: It needs no comma between the pairs of an inline table.
