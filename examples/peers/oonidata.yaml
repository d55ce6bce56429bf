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
  # These set the options `role`, `probe-ip` or `public-key`, which it does not have.
  - ooni/reports/published*
  - ooni/reports/probe-*
  - ooni/signatures/check*
  - ooni/leaks/*
  - ooni/presence/collector-*
  - ooni/presence/*-by-probe
implementations:
  oonidata:
    adapter: python3 oonidata_adapter.py
    startup-timeout: 120
