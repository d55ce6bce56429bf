version: 1
name: toml
extensions: [toml]
reference: {adapter: python3 normalize.py}
cases:
  - {files: "valid/**/*.toml", verdict: valid, value: "{stem}.json", profiles: [1.0.0], list: files-toml-1.0.0}
  - {files: "valid/**/*.toml", verdict: valid, value: "{stem}.json", profiles: [1.1.0], list: files-toml-1.1.0}
  - {files: "invalid/**/*.toml", verdict: invalid, profiles: [1.0.0], list: files-toml-1.0.0}
  - {files: "invalid/**/*.toml", verdict: invalid, profiles: [1.1.0], list: files-toml-1.1.0}
