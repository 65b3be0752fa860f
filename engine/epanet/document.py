"""The text of a user's EPANET file, kept byte for byte except where EPANET would stumble."""

from __future__ import annotations

import codecs
import ctypes
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from ..errors import InputError, MissingDependencyError
from ..messages import listed, tr
from ..progress import Progress
from .library import library, library_2_3
from .pressure_units import is_misread_by_2_2, with_native_pressures
from .versions import disabled_controls, features_beyond_2_2, has_leakage, has_marks_of_2_3

_TOKEN = re.compile(rb'"[^"]*"|[^ \t\r\n]+')
_NODE_SECTIONS, _LINK_SECTIONS = ("JUNC", "RESE", "TANK"), ("PIPE", "PUMP", "VALV")


@dataclass(frozen=True)
class Document:
    """`lines` keep their endings. `encoding` is how ids are shown."""

    name: str
    lines: tuple[bytes, ...]
    encoding: str = "utf-8"

    @property
    def content(self) -> bytes:
        return b"".join(self.lines)

    @cached_property
    def is_for_2_3(self) -> bool:
        """`read_document` takes 2.3's marks out of a file that 2.2 is to run."""
        return has_marks_of_2_3(self) or _uses_2_3(self)

    @cached_property
    def leaks(self) -> bool:
        return has_leakage(self)

    def toolkit(self) -> ctypes.CDLL:
        """The version of EPANET that runs it."""
        if not self.is_for_2_3:
            return library()
        try:
            return library_2_3()
        except MissingDependencyError as error:
            raise MissingDependencyError(
                tr(
                    "{name} needs EPANET 2.3 for {features}. {cause}",
                    name=self.name,
                    features=listed(features_beyond_2_2(self) or ["[OPTIONS]"]),
                    cause=error,
                )
            ) from error

    def rows(self, *sections: str) -> Iterator[tuple[int, list[bytes]]]:
        """The line number from 0 and the words of each row in the sections that start with these letters."""
        section = ""
        for number, line in enumerate(self.lines):
            if line.lstrip().startswith(b"["):
                section = line.lstrip()[1:].decode("latin-1").upper()
                if section.startswith("END]"):
                    return
            elif section.startswith(sections) and (words := _TOKEN.findall(line.partition(b";")[0])):
                yield number, [word.strip(b'"') for word in words]

    def shown(self, raw: bytes) -> str:
        return raw.decode(self.encoding, errors="replace")

    def reported(self, line: bytes) -> str:
        """A line of EPANET's report. One that echoes a line of the file gets its number."""
        echoed = (number for number, own in enumerate(self.lines, start=1) if own.split() == line.split())
        number = None if line.startswith((b"WARNING", b"Error")) else next(echoed, None)
        return (
            self.shown(line)
            if number is None
            else tr("Line {line}: {text}", line=number, text=self.shown(line))
        )

    def with_lines(self, changes: Mapping[int, bytes]) -> Document:
        """A change may hold several lines."""
        text = b"".join(changes.get(number, line) for number, line in enumerate(self.lines))
        return replace(self, lines=tuple(text.splitlines(keepends=True)))

    def reworded(self, number: int, words: Mapping[int, bytes]) -> bytes:
        """A line with some words replaced or appended, and its spacing and comment kept."""
        line = self.lines[number]
        spans = [match.span() for match in _TOKEN.finditer(line.partition(b";")[0])]
        added = b"".join(b" " + word for position, word in sorted(words.items()) if position >= len(spans))
        line = line[: spans[-1][1]] + added + line[spans[-1][1] :]
        for position, (start, end) in reversed(list(enumerate(spans))):
            if position in words:
                line = line[:start] + words[position] + line[end:]
        return line


def read_document(
    content: bytes, name: str, progress: Progress | None = None, legacy_encoding: str = "cp1252"
) -> Document:
    """Harmless faults are commented out, with a warning. What uses nothing of EPANET 2.3 is made fit for 2.2.

    Args:
        content: the bytes of an EPANET input file.
        name: what messages call it.
        progress: gets the warnings.
        legacy_encoding: the code page of a file that is neither UTF-8 nor UTF-16.
    """
    progress = progress or Progress()
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        content = content.decode("utf-16", errors="replace").encode()
    content = re.sub(rb"\r(?!\r*\n)", b"\n", content.removeprefix(codecs.BOM_UTF8))
    try:
        content.decode()
        encoding = "utf-8"
    except UnicodeDecodeError:
        encoding = legacy_encoding
    document = Document(name, tuple(re.findall(rb"[^\n]*\n|[^\n]+", content)), encoding)
    if not any(document.rows(*_NODE_SECTIONS)):
        raise InputError(
            tr(
                "{name} lists no nodes, so it is no EPANET input file. In EPANET, use File > Export > "
                "Network.",
                name=name,
            )
        )
    _refuse_long_times(document)
    _refuse_quoted_ids(document)
    dropped: list[int] = []
    if _runs_on_2_3(document, progress):
        progress.info(tr("{name} uses features of EPANET 2.3, and is run with that version.", name=name))
    else:
        document = with_native_pressures(document, progress)
        dropped += _newer_but_harmless(document)
    dropped += _strays(document, progress)
    return document.with_lines({number: b";" + document.lines[number] for number in dropped})


def _uses_2_3(document: Document) -> bool:
    return bool(features_beyond_2_2(document) or disabled_controls(document) or is_misread_by_2_2(document))


def _runs_on_2_3(document: Document, progress: Progress) -> bool:
    """Without 2.3, pressure units and disabled controls can still be put in the terms of 2.2."""
    if not _uses_2_3(document):
        return False
    try:
        document.toolkit()
    except MissingDependencyError as error:
        if features_beyond_2_2(document):
            raise
        progress.warn(
            tr("{name} is converted for EPANET 2.2. {cause}", name=document.name, cause=error.__cause__)
        )
        return False
    return True


def _refuse_long_times(document: Document) -> None:
    """EPANET 2.2 overruns a buffer on a time of more than three parts, which would end QGIS."""
    names = {words[0] for _, words in document.rows(*_NODE_SECTIONS, *_LINK_SECTIONS)}
    for number, words in document.rows("TIME", "CONT", "RULE"):
        for word in words[1:] if words[0].upper() != b"RULE" else ():
            if word.count(b":") > 2 and word not in names:
                raise InputError(
                    tr(
                        "{name}, line {line}: '{text}' is no time. Write it as hours:minutes:seconds.",
                        name=document.name,
                        line=number + 1,
                        text=document.shown(word),
                    )
                )


def _refuse_quoted_ids(document: Document) -> None:
    """EPANET loses its place in a line after such an id, and reads on into whatever follows in memory."""
    for number, words in document.rows(*_NODE_SECTIONS, *_LINK_SECTIONS, "PATT", "CURV", "DEMA"):
        if spaced := next((word for word in words if b" " in word or b"\t" in word), None):
            raise InputError(
                tr(
                    "{name}, line {line}: EPANET cannot read the quoted id '{id}'. Write it without spaces "
                    "throughout the file.",
                    name=document.name,
                    line=number + 1,
                    id=document.shown(spaced),
                )
            )


def _newer_but_harmless(document: Document) -> Iterator[int]:
    yield from (number for number, words in document.rows("OPTI") if words[0].upper() == b"BACKFLOW")
    yield from disabled_controls(document)
    yield from (number for number, _ in document.rows("LEAK"))
    yield from (
        number for number, line in enumerate(document.lines) if line.lstrip().upper().startswith(b"[LEAK")
    )


def _strays(document: Document, progress: Progress) -> Iterator[int]:
    """Coordinates of what does not exist, or that are no numbers."""
    nodes, links = (
        {words[0] for _, words in document.rows(*each)} for each in (_NODE_SECTIONS, _LINK_SECTIONS)
    )
    for section, known in (("COORDINATES", nodes), ("VERTICES", links)):
        strays = [
            row for row in document.rows(section[:4]) if row[1][0] not in known or point_of(row[1]) is None
        ]
        if strays:
            progress.warn(
                tr(
                    "{name}: rows of [{section}] that name nothing in the network, or give no point, are "
                    "ignored: {ids}.",
                    name=document.name,
                    section=section,
                    ids=listed(dict.fromkeys(document.shown(words[0]) for _, words in strays), 6),
                )
            )
        yield from (number for number, _ in strays)
    patterns = {words[0] for _, words in document.rows("PATT")}
    for _, words in document.rows("OPTI"):
        # EPANET writes the default '1' into every file, with or without such a pattern.
        if words[0].upper() == b"PATTERN" and len(words) > 1 and words[1] not in {b"1", *patterns}:
            progress.warn(
                tr(
                    "{name}: the default pattern '{pattern}' is not defined. Demands without their own stay "
                    "constant.",
                    name=document.name,
                    pattern=document.shown(words[1]),
                )
            )


def point_of(words: list[bytes]) -> tuple[float, float] | None:
    try:
        x, y = map(float, words[1:3])
    except ValueError:
        return None
    return (x, y) if abs(x) + abs(y) < 1e30 else None
