version: 1
name: "my-format"
about: A thing with a name and a size
extensions: [json, jsonl, yaml, yml]

reference: {schema: schema.json}

# Each file is a case.
cases:
  - {files: "cases/valid/**/*", verdict: valid}
  - {files: "cases/invalid/**/*", verdict: invalid}
