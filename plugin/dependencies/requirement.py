"""The lines of a requirements file. QGIS may lack `packaging`, so the little that they use is read here."""

from __future__ import annotations

import operator
import platform
import re
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

REQUIREMENTS = Path(__file__).parents[2] / "requirements.txt"
_COMPARISONS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<=": operator.le,
    ">=": operator.ge,
    "<": operator.lt,
    ">": operator.gt,
}
_SIGN = f"({'|'.join(_COMPARISONS)})"


@dataclass(frozen=True)
class Requirement:
    """A name with its bounds. The words of the line's comment set the rest.

    `no-deps`: a `bare` one is installed without what it depends on. `any-platform`: its wheel for Windows
    serves where there is no other. `optional`: it is left out where there is no wheel.
    """

    text: str
    bare: bool = False
    any_platform: bool = False
    optional: bool = False

    @property
    def name(self) -> str:
        return re.split(r"[<>=!]", self.text)[0]

    def accepts(self, version: str) -> bool:
        bounds = re.findall(_SIGN + r"([\d.]+)", self.text)
        return bool(version) and all(
            _COMPARISONS[sign](numbers(version), numbers(bound)) for sign, bound in bounds
        )


def read_requirements(
    path: Path = REQUIREMENTS, markers: Mapping[str, str] | None = None
) -> list[Requirement]:
    """Those that apply where the environment markers have these values, by default here."""
    markers = markers or {
        "python_version": f"{sys.version_info.major}.{sys.version_info.minor}",
        "sys_platform": sys.platform,
        "platform_machine": platform.machine(),
    }
    found = []
    for line in path.read_text(encoding="utf-8").splitlines():
        line, _, note = line.partition("#")
        text, _, condition = (part.strip() for part in line.partition(";"))
        words = note.replace(",", " ").split()
        if text and (not condition or _holds(condition, markers)):
            found.append(Requirement(text, "no-deps" in words, "any-platform" in words, "optional" in words))
    return found


def numbers(version: str) -> list[int]:
    """The release's numbers without trailing zeros, so that 1.5 equals 1.5.0."""
    release = re.split(r"[^\d.]", version)[0]
    parts = [int(part) for part in release.split(".") if part]
    while parts and not parts[-1]:
        parts.pop()
    return parts


def _holds(condition: str, markers: Mapping[str, str]) -> bool:
    """Comparisons joined by `and` and `or`, without brackets."""

    def compare(clause: str) -> bool:
        name, sign, value = (part.strip(" \"'") for part in re.split(_SIGN, clause))
        if name == "python_version":
            return _COMPARISONS[sign](numbers(markers[name]), numbers(value))
        return _COMPARISONS[sign](markers[name], value)

    return any(all(map(compare, either.split(" and "))) for either in condition.split(" or "))
