"""Removes each keyword of a schema in turn, and asks Python's jsonschema if a document shows it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote

from jsonschema import Draft202012Validator, validators  # type: ignore[import-untyped]

Schema = dict[str, Any]

BY_NAME = {"properties", "patternProperties", "dependencies", "dependentSchemas"}
DEFINITIONS = {"definitions", "$defs"}
IN_PLACE = {
    *("allOf", "anyOf", "oneOf", "not", "if", "then", "else", "contains", "propertyNames"),
    *("items", "prefixItems", "additionalItems", "unevaluatedItems"),
    *("additionalProperties", "unevaluatedProperties"),
}
# jsonschema reads these while it evaluates another keyword.
READ_BY_OTHERS = {"then", "else", "minContains", "maxContains"}
READ_BY_OTHERS |= {"exclusiveMinimum", "exclusiveMaximum"}
# Removing one of these can change a verdict even where it passes.
INFLUENTIAL = BY_NAME | IN_PLACE | READ_BY_OTHERS | {"$ref", "$dynamicRef", "$recursiveRef"}
INFLUENTIAL |= {"minimum", "maximum"}


@dataclass
class Site:
    place: str
    schema: Schema
    keyword: str


class Judge:
    """Judges documents by a schema, and remembers which subschemas each one met."""

    def __init__(self, schema: Any) -> None:
        self.schema = schema
        self.kind = validators.validator_for(schema, default=Draft202012Validator)
        self.validator = self.kind(schema)
        self.documents: list[tuple[Any, bool]] = []
        self.met: dict[int, set[int]] = defaultdict(set)
        self.failed: dict[tuple[int, str], set[int]] = defaultdict(set)

    def add(self, document: Any) -> bool:
        """Returns whether it is valid."""
        with self.tracing(len(self.documents)):
            is_valid = not list(self.validator.iter_errors(document))
        self.documents.append((document, is_valid))
        return is_valid

    def sites(self) -> list[Site]:
        """Every keyword that can bear on a verdict. `format` cannot."""
        known = (set(self.kind.VALIDATORS) | READ_BY_OTHERS) - {"format"}
        return [
            Site(f"{place}/{keyword}", schema, keyword)
            for place, schema in self.subschemas()
            for keyword in schema
            if keyword in known
        ]

    def subschemas(self) -> list[tuple[str, Schema]]:
        """A reference may lead to one that no keyword holds."""
        found = list(subschemas("#", self.schema))
        known = {id(schema) for _, schema in found}
        for _, schema in found:
            place, target = str(schema.get("$ref")), self.schema
            if not place.startswith("#/"):
                continue
            for step in unquote(place).split("/")[1:]:
                step = step.replace("~1", "/").replace("~0", "~")
                target = target[int(step)] if isinstance(target, list) else target.get(step, {})
            new = [it for it in subschemas(place, target) if id(it[1]) not in known]
            known.update(id(inner) for _, inner in new)
            found.extend(new)
        return found

    def showing(self, site: Site, first: int) -> int | None:
        """A document from `first` on that gets another verdict once the keyword is removed."""
        failed = self.failed[id(site.schema), site.keyword]
        others = self.met[id(site.schema)] - failed if site.keyword in INFLUENTIAL else set()
        whole = dict(site.schema)
        del site.schema[site.keyword]
        try:
            validator = self.validator.evolve(schema=self.schema)
            for number in sorted(failed) + sorted(others):
                document, is_valid = self.documents[number]
                if number >= first and validator.is_valid(document) != is_valid:
                    return number
            return None
        finally:
            site.schema.clear()
            site.schema.update(whole)

    @contextmanager
    def tracing(self, number: int) -> Iterator[None]:
        def traced(keyword: str, check: Callable[..., Any]) -> Callable[..., Any]:
            def run(validator: Any, value: Any, instance: Any, schema: Schema) -> Iterator[Any]:
                self.met[id(schema)].add(number)
                for error in check(validator, value, instance, schema) or ():
                    self.failed[id(schema), keyword].add(number)
                    yield error

            return run

        checks, plain = self.kind.VALIDATORS, dict(self.kind.VALIDATORS)
        checks.update({keyword: traced(keyword, check) for keyword, check in plain.items()})
        try:
            self.validator = self.validator.evolve(schema=self.schema)
            yield
        finally:
            checks.update(plain)


def subschemas(place: str, schema: Any) -> Iterator[tuple[str, Schema]]:
    if isinstance(schema, list):
        for index, inner in enumerate(schema):
            yield from subschemas(f"{place}/{index}", inner)
    if not isinstance(schema, dict):
        return
    yield place, schema
    for keyword, value in schema.items():
        if keyword in IN_PLACE:
            yield from subschemas(f"{place}/{keyword}", value)
        elif keyword in BY_NAME | DEFINITIONS and isinstance(value, dict):
            for name, inner in value.items():
                step = name.replace("~", "~0").replace("/", "~1")
                yield from subschemas(f"{place}/{keyword}/{step}", inner)
