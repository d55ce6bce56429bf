version: 1
format: settings
spec: The settings file
profiles:
  - {name: v1, about: The only reading.}
rules:
  - id: settings.separator
    severity: error
    summary: Each line is a key, `=` and a value.
    section: Lines
    basis: stated
    fix: Put `=` between the key and the value.
