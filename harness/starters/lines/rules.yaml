# This file is optional. Without it, each rule that the reference names is an error.
version: 1
format: "my-format"
spec: The my-format specification
profiles:
  - {name: v1, about: The only version.}
rules:
  - id: my-format.encoding
    severity: error
    summary: A file is UTF-8.
    section: Files
    basis: stated
    fix: Save the file as UTF-8.
  - id: my-format.separator
    severity: error
    summary: Each line that is not empty is a key, `=` and a value.
    section: Lines
    basis: stated
    fix: Put `=` between the key and the value.
  - id: my-format.repeated-key
    severity: error
    summary: No two lines have the same key.
    section: Lines
    basis: stated
    fix: Remove or rename one of them.
