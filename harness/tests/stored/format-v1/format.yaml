version: 1
name: stored
about: A format with every key that needs no program
extensions: [json]
reference: {schema: schema.json, ref-map: {"https://example.com/": parts}}
cases:
  - {files: "valid/*.json", verdict: valid, value: "{folder}/{name}.yaml", profiles: [one], list: listed.txt}
  - {files: "invalid/*.json", verdict: invalid, rules: [stored.minimum]}
