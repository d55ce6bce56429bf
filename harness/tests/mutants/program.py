"""An implementation as syntax trees: lists its mutants, and loads one or writes it out."""

import ast
import collections
import contextlib
import re
import shutil
import sys
import types
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from unittest import mock

from operators import changes
from planted import without_faults

FAULTY = Path(__file__).resolve().parent.parent / "faulty"
sys.path.append(str(FAULTY))
import adapter_loop

answer = adapter_loop.answer

# These calls set the adapter up, and are no part of the format.
PLUMBING = {"chosen_fault", "serve"}
# The last argument of these is a message, which conform never compares.
WITH_MESSAGE = {"Invalid", "need", "require", "refuse"}
# A name shows this many tokens on each side of the change.
CONTEXT = 5


@dataclass
class Mutant:
    name: str
    module: str
    # From the top-level statement down to the node that is replaced.
    path: list[ast.AST]
    replacement: ast.AST

    @property
    def lines(self) -> set[tuple[str, int]]:
        """The lines of the changed statement. An input that runs none of them cannot tell."""
        statement = statement_of(self.path)
        last = statement.end_lineno or statement.lineno
        return {(self.module, line) for line in range(statement.lineno, last + 1)}


class Program:
    def __init__(self, format_name: str) -> None:
        self.main = format_name.replace("-", "_") + "_impl"
        # Each module comes after those that it imports.
        self.trees: dict[str, ast.Module] = {}
        self.read(self.main)
        self.code: dict[ast.AST, types.CodeType] = {
            statement: compiled(statement, module)
            for module, tree in self.trees.items()
            for statement in tree.body
        }

    def read(self, module: str) -> None:
        tree = without_faults((FAULTY / f"{module}.py").read_text())
        for node in tree.body:
            name = node.module if isinstance(node, ast.ImportFrom) else None
            if name and name != "adapter_loop" and (FAULTY / f"{name}.py").exists():
                self.read(name)
        self.trees[module] = tree

    def mutants(self) -> Iterator[Mutant]:
        uses: collections.Counter[str] = collections.Counter()
        for module, tree in self.trees.items():
            for path in (path for statement in tree.body for path in sites([statement])):
                if not (replacements := list(changes(path[-1]))):
                    continue
                before = heading(statement_of(path))
                texts = {before}
                for replacement in replacements:
                    with self.changed(Mutant("", module, path, replacement)):
                        is_whole = isinstance(path[-1], ast.stmt)
                        after = heading(replacement if is_whole else statement_of(path))
                    if after not in texts:
                        texts.add(after)
                        name = f"{scope(path)}: {difference(before, after)}"
                        uses[name] += 1
                        name += f" #{uses[name]}" if uses[name] > 1 else ""
                        yield Mutant(name, module, path, replacement)

    @contextlib.contextmanager
    def changed(self, mutant: Mutant) -> Iterator[None]:
        parent, old = [self.trees[mutant.module], *mutant.path][-2:]
        saved = dict(vars(parent))
        for field, value in saved.items():
            if value is old:
                setattr(parent, field, mutant.replacement)
            elif isinstance(value, list):
                setattr(parent, field, [mutant.replacement if v is old else v for v in value])
        try:
            yield
        finally:
            vars(parent).update(saved)

    def load(self, mutant: Mutant | None = None) -> dict[str, Any]:
        """Runs the modules afresh, and gives the ops that they would serve."""
        code = dict(self.code)
        if mutant:
            top = mutant.path[0]
            with self.changed(mutant):
                changed = top if len(mutant.path) > 1 else mutant.replacement
                code[top] = compiled(changed, mutant.module)
        ops: dict[str, Any] = {}
        stand_ins = {
            "serve": lambda _format, served, *_, **__: ops.update(served),
            "chosen_fault": lambda _: adapter_loop.Faults([]),
        }
        with mock.patch.dict(vars(adapter_loop), stand_ins):
            for name, tree in self.trees.items():
                module = types.ModuleType("__main__" if name == self.main else name)
                sys.modules[name] = module
                for statement in tree.body:
                    exec(code[statement], vars(module))  # noqa: S102 - the repository's own code
        return ops

    def write(self, folder: Path, mutant: Mutant | None = None) -> Path:
        """Writes an adapter that conform can start."""
        shutil.copy(FAULTY / "adapter_loop.py", folder)
        with self.changed(mutant) if mutant else contextlib.nullcontext():
            for name, tree in self.trees.items():
                (folder / f"{name}.py").write_text(ast.unparse(tree))
        return folder / f"{self.main}.py"


def compiled(statement: Any, module: str) -> types.CodeType:
    return compile(ast.fix_missing_locations(ast.Module([statement], [])), module, "exec")


def sites(path: list[ast.AST]) -> Iterator[list[ast.AST]]:
    """The path to each node that bears on the answers."""
    node = path[-1]
    skipped: list[object] = []
    match node:
        case ast.Expr(ast.Constant()) | ast.If(ast.Compare(ast.Name("__name__"))):
            return
        case ast.Expr(ast.Call(ast.Name(name))) | ast.Assign(value=ast.Call(ast.Name(name))) if (
            name in PLUMBING
        ):
            return
        case ast.Assign(value=ast.Subscript(ast.Name("dict" | "list" | "Callable"))):
            return
        case ast.Call(ast.Name(name), arguments) if name in WITH_MESSAGE:
            skipped += arguments[-1:]
    if not skipped:
        yield path
    skipped += [getattr(node, field, None) for field in ("annotation", "returns")]
    for child in ast.iter_child_nodes(node):
        if child not in skipped:
            yield from sites([*path, child])


def statement_of(path: list[ast.AST]) -> ast.stmt:
    return next(node for node in reversed(path) if isinstance(node, ast.stmt))


def scope(path: list[ast.AST]) -> str:
    """The function, or else the top-level name, that holds a node."""
    names = [node.name for node in path if isinstance(node, ast.FunctionDef | ast.ClassDef)]
    match path[0]:
        case ast.Assign([target, *_]) | ast.AnnAssign(target):
            return ast.unparse(target).strip("()")
    return ".".join(names)


def heading(statement: ast.AST) -> str:
    """A statement on one line, without the statements inside it."""
    if isinstance(statement, ast.Match):
        patterns = (ast.unparse(case.pattern) for case in statement.cases)
        return f"match {ast.unparse(statement.subject)}: {', '.join(patterns)}"
    lines = ast.unparse(statement).strip().split("\n")
    return " ".join(line for line in lines if not line.startswith(" "))


def difference(before: str, after: str) -> str:
    """Such as `if size «< → <=» 3:`. It has no line number, so that other edits leave it true."""
    old, new = (re.findall(r"\s*(?:\\?\w+|[<>=!/*]+|\S)", text) for text in (before, after))
    start = end = 0
    while start < min(len(old), len(new)) and old[start] == new[start]:
        start += 1
    while end < min(len(old), len(new)) - start and old[-1 - end] == new[-1 - end]:
        end += 1
    was, now = (shortened("".join(part[start : len(part) - end]).strip()) for part in (old, new))
    left, right = old[max(start - CONTEXT, 0) : start], old[len(old) - end :][:CONTEXT]
    return f"{''.join(left)} «{was} → {now}»{''.join(right)}".strip()


def shortened(text: str) -> str:
    return text if len(text) <= 70 else text[:67] + "..."
