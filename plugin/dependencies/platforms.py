"""What is known not to work on a platform, before anything is downloaded."""

from __future__ import annotations

import platform
import sys
import sysconfig
from collections.abc import Collection
from dataclasses import dataclass, field

from ...engine.code_signing import Signature, compiler_refusal, own_signature
from ...engine.messages import tr
from .folder import version_of
from .requirement import numbers


@dataclass(frozen=True)
class Platform:
    """`system` is as in `sys.platform`. `processor` is the one that Python is built for."""

    system: str
    processor: str
    python: str
    numpy: str
    signature: Signature = field(default_factory=Signature)

    def __str__(self) -> str:
        return f"Python {self.python}, NumPy {self.numpy}, {self.system} {self.processor}"

    def obstacle(self, missing: Collection[str]) -> str:
        """Why the `missing` packages cannot be installed, with the remedy. Empty if they may be."""
        if not missing:
            return ""
        if numbers(self.python) < [3, 9] or (self.numpy and numbers(self.numpy) < [1, 20]):
            return tr(
                "Qanat needs Python 3.9 and NumPy 1.20 or later, and this QGIS has {platform}. Install a "
                "newer QGIS.",
                platform=self,
            )
        if not self.signature.loads_foreign_libraries:
            return tr(
                "This QGIS is signed so that macOS refuses compiled packages from other makers. Use QGIS "
                "from conda-forge or MacPorts."
            )
        if "numba" not in missing:
            return ""
        if self.processor in ("win32", "i386", "i686", "armv7l"):
            return tr("numba is not published for 32-bit programs. Install a 64-bit QGIS.")
        is_past_numba = numbers(self.python) >= [3, 14] or numbers(self.numpy) >= [2, 4]
        if (self.system, self.processor) == ("darwin", "x86_64") and is_past_numba:
            return tr(
                "The last numba for Intel Macs needs Python below 3.14 and NumPy below 2.4, and this QGIS "
                "has {platform}. On Apple silicon, start QGIS without Rosetta. Otherwise use an older QGIS, "
                "or QGIS and numba from conda-forge.",
                platform=self,
            )
        return ""

    def limits(self) -> list[str]:
        """What will not work though the packages install."""
        found = [] if self.signature.runs_generated_code else [compiler_refusal()]
        if self.system != "darwin" and self.processor not in ("x86_64", "amd64"):
            found.append(
                tr(
                    "WNTR ships no EPANET for the processor {processor}, so whatever needs it will fail. "
                    "Use a QGIS for x86-64 for that.",
                    processor=self.processor,
                )
            )
        return found


def this_platform() -> Platform:
    # On Windows, platform.machine() names the hardware even when it emulates another processor.
    processor = sysconfig.get_platform().split("-")[-1] if sys.platform == "win32" else platform.machine()
    python = f"{sys.version_info.major}.{sys.version_info.minor}"
    return Platform(sys.platform, processor, python, version_of("numpy", sys.path), own_signature())
