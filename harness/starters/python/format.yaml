version: 1
name: "my-format"
about: Lines of key=value
extensions: ["my-format"]

reference: {adapter: python3 reference.py}

# Each file is a case. A file with a value is also decoded and encoded.
cases:
  - {files: "cases/valid/**/*.my-format", verdict: valid, value: "{stem}.json"}
  - {files: "cases/invalid/**/*.my-format", verdict: invalid}
