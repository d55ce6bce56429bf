# OONI's own parser, from the Python package oonidata.
version: 1
format: ooni
baseline: oonidata.baseline.yaml
# Its parser takes bare measurements in JSON.
skip: [ooni/containers/*, ooni/yaml/*]
implementations:
  oonidata:
    adapter: python3 oonidata_adapter.py
    startup-timeout: 120
