"""A network open in EPANET's toolkit."""

from __future__ import annotations

import ctypes
import enum
import math
import os
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Callable

import numpy as np

from ..errors import InputError
from ..messages import tr
from .c_locale import c_locale
from .library import library

_FIRST_ERROR = 100  # lower codes are warnings
_MOST_REPORT_LINES = 12
# EPANET parses with strtok and stamps its report with ctime, and each has one buffer for all threads.
_PARSING = threading.Lock()


class EpanetError(InputError):
    """EPANET refused a network or could not solve it. The message quotes its report."""


class NodeValue(enum.IntEnum):
    ELEVATION = 0
    BASE_DEMAND = 1
    EMITTER = 3
    INITIAL_QUALITY = 4
    SOURCE_QUALITY = 5
    SOURCE_PATTERN = 6
    SOURCE_TYPE = 7
    TANK_LEVEL = 8
    DEMAND = 9
    HEAD = 10
    PRESSURE = 11
    QUALITY = 12
    MIXING_MODEL = 15
    TANK_DIAMETER = 17
    MIN_LEVEL = 20
    MAX_LEVEL = 21
    MIXING_FRACTION = 22
    TANK_VOLUME = 24
    MAX_VOLUME = 25
    LEAKAGE = 30  # from 2.3 on, and a part of DEMAND


class LinkValue(enum.IntEnum):
    DIAMETER = 0
    LENGTH = 1
    ROUGHNESS = 2
    MINOR_LOSS = 3
    INITIAL_STATUS = 4
    INITIAL_SETTING = 5
    FLOW = 8
    VELOCITY = 9
    HEADLOSS = 10
    STATUS = 11
    SETTING = 12
    POWER = 13
    STATE = 16
    EFFICIENCY_CURVE = 20
    LEAKAGE = 28  # from 2.3 on


class Count(enum.IntEnum):
    NODES = 0
    LINKS = 2
    PATTERNS = 3


class Option(enum.IntEnum):
    TOLERANCE = 2
    DEMAND_MULTIPLIER = 4
    HEADLOSS_LAW = 7
    PUMP_EFFICIENCY = 8
    SPECIFIC_GRAVITY = 12
    VISCOSITY = 13
    UNBALANCED = 14


class Time(enum.IntEnum):
    DURATION = 0
    HYDRAULIC_STEP = 1
    QUALITY_STEP = 2
    PATTERN_STEP = 3
    PATTERN_START = 4
    REPORT_STEP = 5
    REPORT_START = 6
    START_CLOCK = 10


class Project:
    """The content of an `.inp` file, open until `close` or the end of a `with` block.

    Values are in the file's own units. Each thread needs a project of its own. EPANET's `solveH` and
    saved hydraulics are never used: they keep a scratch file in the working directory.
    """

    def __init__(
        self, inp: bytes, shown: Callable[[bytes], str] | None = None, toolkit: ctypes.CDLL | None = None
    ) -> None:
        """`shown` makes text of a line of EPANET's report. The `toolkit` is 2.2's unless given."""
        self._shown = shown or (lambda line: line.decode(errors="replace"))
        self._library = toolkit or library()
        self._handle = ctypes.c_void_p()
        self._hydraulics_open = False
        self._scratch = tempfile.TemporaryDirectory(prefix="qanat-epanet-")
        try:
            self._open(inp)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Project:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if self._handle:
            if self._hydraulics_open:
                self._library.EN_closeH(self._handle)
            with _PARSING:
                self._library.EN_deleteproject(self._handle)
            self._handle = ctypes.c_void_p()
        with suppress(OSError):  # On Windows, a virus scanner may still be reading its files.
            self._scratch.cleanup()

    def solve(self) -> list[str]:
        """Solve the first time step, and return EPANET's warnings."""
        with c_locale():
            self.start()
            code = self.call("EN_runH", ctypes.byref(ctypes.c_long()))
        return self._complaints(code) if code else []

    def start(self) -> None:
        """Open the hydraulic solver, and set it to the start of the run."""
        if not self._hydraulics_open:
            self.call("EN_openH")
            self._hydraulics_open = True
        self.call("EN_initH", 10)

    def periods(self, warnings: list[str]) -> Iterator[int]:
        """Solve each period of the run in turn, and give its start in seconds. It adds to `warnings`."""
        self.start()
        clock, step = ctypes.c_long(), ctypes.c_long(1)
        while step.value:
            with c_locale():
                if (code := self.call("EN_runH", ctypes.byref(clock))) and len(warnings) < _MOST_REPORT_LINES:
                    warnings += self._complaints(code)
            yield clock.value
            self.call("EN_nextH", ctypes.byref(step))

    @property
    def address(self) -> int:
        """The handle, for compiled code."""
        return self._handle.value or 0

    def integer(self, function: str, *arguments: int) -> int:
        """What a function of the toolkit returns in its last argument."""
        value = ctypes.c_long() if function == "EN_gettimeparam" else ctypes.c_int()
        self.call(function, *map(int, arguments), ctypes.byref(value))
        return value.value

    def number(self, function: str, *arguments: int) -> float:
        value = ctypes.c_double()
        self.call(function, *map(int, arguments), ctypes.byref(value))
        return value.value

    def put(self, function: str, *arguments: int, value: float) -> None:
        self.call(function, *map(int, arguments), ctypes.c_double(value))

    def time(self, which: Time) -> int:
        return self.integer("EN_gettimeparam", which)

    def set_time(self, which: Time, seconds: int) -> None:
        self.call("EN_settimeparam", int(which), ctypes.c_long(seconds))

    def link_nodes(self) -> np.ndarray:
        """The start and end of each link, as positions in `node_ids`."""
        start, end, ends = ctypes.c_int(), ctypes.c_int(), []
        for index in self._indices(Count.LINKS):
            self.call("EN_getlinknodes", index, ctypes.byref(start), ctypes.byref(end))
            ends.append((start.value - 1, end.value - 1))
        return np.array(ends, dtype=np.int64).reshape(-1, 2)

    def required_pressure(self) -> float | None:
        """What a node needs to draw its whole demand, or None if demands do not depend on pressure."""
        kind, required, unused = ctypes.c_int(), ctypes.c_double(), ctypes.byref(ctypes.c_double())
        self.call("EN_getdemandmodel", ctypes.byref(kind), unused, ctypes.byref(required), unused)
        return required.value if kind.value else None

    def meet_all_demands(self) -> None:
        self.call("EN_setdemandmodel", 0, *map(ctypes.c_double, (0, 0.1, 0.5)))

    def node_ids(self) -> list[str]:
        return self._ids("EN_getnodeid", Count.NODES)

    def link_ids(self) -> list[str]:
        return self._ids("EN_getlinkid", Count.LINKS)

    def node_values(self, value: NodeValue) -> np.ndarray:
        """In the order of `node_ids`."""
        return self._values("EN_getnodevalue", Count.NODES, value)

    def link_values(self, value: LinkValue) -> np.ndarray:
        """In the order of `link_ids`."""
        return self._values("EN_getlinkvalue", Count.LINKS, value)

    def _open(self, inp: bytes) -> None:
        Path(self._scratch.name, "network.inp").write_bytes(inp)
        if self._library.EN_createproject(ctypes.byref(self._handle)):
            raise MemoryError
        with _PARSING, c_locale():
            paths = map(self._c_path, ("network.inp", "report.txt", "results.bin"))
            code = self._library.EN_open(self._handle, *paths)
            if code >= _FIRST_ERROR:
                # Deleting a project that never opened would leave its files open.
                self._library.EN_close(self._handle)
                raise self._error(self._read_complaints("report.txt", code))

    def call(self, function: str, *arguments: object) -> int:
        """A function of the toolkit. Returns its warning code, and raises its error."""
        if not self._handle:
            raise ValueError("the EPANET project is closed")
        code = getattr(self._library, function)(self._handle, *arguments)
        if code >= _FIRST_ERROR:
            raise self._error(self._complaints(code))
        return code

    def _indices(self, count_code: int) -> range:
        return range(1, self.integer("EN_getcount", count_code) + 1)

    def _ids(self, function: str, count_code: int) -> list[str]:
        ids, buffer = [], ctypes.create_string_buffer(64)
        for index in self._indices(count_code):
            self.call(function, index, buffer)
            ids.append(buffer.value.decode(errors="surrogateescape"))
        return ids

    def _values(self, function: str, count_code: int, code: int) -> np.ndarray:
        values, value, read = [], ctypes.c_double(), getattr(self._library, function)
        handle, code, into = self._handle, int(code), ctypes.byref(value)
        for index in self._indices(count_code):
            values.append(math.nan if read(handle, index, code, into) else value.value)
        return np.array(values)

    def _complaints(self, code: int) -> list[str]:
        """What EPANET has objected to since this was last asked."""
        with _PARSING:
            self._library.EN_copyreport(self._handle, self._c_path("copy.txt"))
            self._library.EN_clearreport(self._handle)
        return self._read_complaints("copy.txt", code)

    def _read_complaints(self, name: str, code: int) -> list[str]:
        path = Path(self._scratch.name, name)
        report = path.read_bytes().splitlines() if path.exists() else []
        lines = [b" ".join(line.split()) for line in report if line.strip()]
        for first, line in enumerate(lines):
            if line.startswith((b"Error", b"WARNING")):
                return list(map(self._shown, lines[first : first + _MOST_REPORT_LINES]))
        buffer = ctypes.create_string_buffer(256)
        self._library.EN_geterror(code, buffer, len(buffer) - 1)
        return [buffer.value.decode(errors="replace")]

    @staticmethod
    def _error(lines: list[str]) -> EpanetError:
        return EpanetError(
            tr("EPANET cannot run the network. It reports:\n{report}", report="\n".join(lines))
        )

    def _c_path(self, name: str) -> bytes:
        folder = self._scratch.name
        if sys.platform == "win32":
            # fopen takes the ANSI code page, which may lack letters of the user's name; short names fit.
            buffer = ctypes.create_unicode_buffer(1024)
            if ctypes.windll.kernel32.GetShortPathNameW(folder, buffer, len(buffer)):
                folder = buffer.value
            return os.path.join(folder, name).encode("mbcs", "replace")
        return os.fsencode(os.path.join(folder, name))
