"""Prints `valid` or `invalid` for each JSON line of standard input, by the schema that is named."""

import json
import sys
from pathlib import Path

from jsonschema import Draft7Validator  # type: ignore[import-untyped]
from referencing import Registry, Resource

entry = Path(sys.argv[1])
schemas = {path.name: json.loads(path.read_bytes()) for path in entry.parent.glob("*.schema.json")}
for schema in schemas.values():
    Draft7Validator.check_schema(schema)
registry = Registry().with_resources(
    (name, Resource.from_contents(schema)) for name, schema in schemas.items()
)
validator = Draft7Validator({"$ref": entry.name}, registry=registry)
for line in sys.stdin.buffer:
    print("valid" if validator.is_valid(json.loads(line)) else "invalid")
