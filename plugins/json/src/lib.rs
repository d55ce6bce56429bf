//! JSON and YAML: read with positions, checked against a JSON Schema, and generated from one.
