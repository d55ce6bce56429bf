- id: conform
  name: conform
  description: Check files against their specs. `conform` must be installed.
  entry: conform check --pre-commit
  language: system
  # A file that is named and of no known format is an error, so the default is narrow.
  files: \.(manifest|dat)$
  # conform uses every core itself.
  require_serial: true

- id: conform-build
  name: conform
  description: The same, but pre-commit builds and installs conform. That needs Rust and a C compiler.
  entry: conform check --pre-commit
  # `language: rust` runs `cargo install --path .`, which refuses a workspace's root.
  language: python
  files: \.(manifest|dat)$
  require_serial: true
