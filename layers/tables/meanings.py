"""What the user says that columns mean, where their headers do not: `flow=m3/h; Ort=name`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from ...engine.errors import InputError
from ...engine.messages import tr
from .units import squashed

_ENTRY = re.compile(r"(?:(?P<table>[A-Z_]+):)?(?P<column>[^=]+)=(?P<meaning>.+)")


@dataclass(frozen=True)
class Meanings:
    """Each entry is a table's parameter or nothing, a column, and a header or a unit that stands for it."""

    entries: tuple[tuple[str, str, str], ...] = ()
    table: str = ""
    _used: set[tuple[str, str, str]] = field(default_factory=set)

    @classmethod
    def parse(cls, text: str) -> Meanings:
        entries = []
        for entry in filter(None, map(str.strip, re.split("[;؛\n]", text))):
            if (match := _ENTRY.fullmatch(entry)) is None:
                raise InputError(
                    tr(
                        "'{entry}' does not say what a column means. Write it as flow=m3/h or Q=flow (m3/h).",
                        entry=entry,
                    )
                )
            entries.append((match["table"] or "", match["column"].strip(), match["meaning"].strip()))
        return cls(tuple(entries))

    def of_table(self, parameter: str) -> Meanings:
        return replace(self, table=parameter)

    def of_column(self, column: str) -> str:
        """An entry that names this table comes before one that names none."""
        for entry in sorted(self.entries, reverse=True):
            if entry[0] in ("", self.table) and squashed(entry[1]) == squashed(column):
                self._used.add(entry)
                return entry[2]
        return ""

    def unused(self) -> list[str]:
        return [entry[1] for entry in self.entries if entry not in self._used]
