version: 1
format: settings
spec: The settings file
profiles:
  - {name: v1, about: The only version.}
rules:
  - id: settings.separator
    severity: error
    summary: Each line is a key, `=` and a value.
    section: Lines
    basis: stated
    clause: The settings file, section 1
    # Link to where your spec is published. This one is README.md in this folder.
    source: https://example.org/settings#1-lines
    fix: Put `=` between the key and the value.
    example: {bad: no-separator, good: empty-value}
