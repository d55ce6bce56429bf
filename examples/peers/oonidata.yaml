# OONI's own parser, from the Python package oonidata.
version: 1
format: ooni
baseline: oonidata.baseline.yaml
deny: [skipped, unsupported]
ops: [check]
skip:
  # Its parser takes bare measurements in JSON.
  - ooni/containers/*
  - ooni/yaml/*
  # These set the options `role` or `public-key`, which it does not have.
  - ooni/reports/published*
  - ooni/reports/probe-*
  - ooni/signatures/check*
implementations:
  oonidata:
    adapter: python3 oonidata_adapter.py
    startup-timeout: 120
