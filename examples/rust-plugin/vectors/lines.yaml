version: 1
format: settings
vectors:
  - id: empty-value
    about: A value may be empty.
    rules: [settings.separator]
    input: {text: "colour=\n"}
    expect: {verdict: valid, findings: []}
  - id: no-separator
    about: A key without `=` is not a setting.
    rules: [settings.separator]
    input: {text: "colour=red\nsize\n"}
    expect:
      verdict: invalid
      findings: [{rule: settings.separator, line: 2}]
