"""A digest of a source file and of all that it imports from its own package, however indirectly."""

from __future__ import annotations

import hashlib
import re
from functools import cache
from pathlib import Path

# Parsing every module would add a tenth of a second to each start.
_FROM_IMPORT = re.compile(rb"^[ \t]*from (\.*)([\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)


@cache
def fingerprint(source: Path) -> str:
    found, waiting = {source}, [source]
    while waiting:
        new = _read(waiting.pop())[1] - found
        found |= new
        waiting += new
    return hashlib.sha256(b"".join(sorted(_read(file)[0] for file in found))).hexdigest()[:8]


@cache
def _read(source: Path) -> tuple[bytes, frozenset[Path]]:
    """The file's own digest, and the files that it imports."""
    text, imported = source.read_bytes(), set()
    for dots, module, names in _FROM_IMPORT.findall(text):
        parts = module.decode().split(".")
        if dots:
            package = source.parents[len(dots) - 1].joinpath(*parts)
        elif root := next((folder for folder in source.parents if folder.name == parts[0]), None):
            package = root.joinpath(*parts[1:])
        else:
            continue
        for name in re.findall(r"(\w+)(?: as \w+)?", names.decode()):
            candidates = package / f"{name}.py", package.with_suffix(".py"), package / "__init__.py"
            imported.update([file for file in candidates if file.is_file()][:1])
    return hashlib.sha256(source.name.encode() + text).digest(), frozenset(imported)
