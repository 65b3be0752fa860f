"""Whether macOS lets this process run generated code and load other makers' libraries.

It kills a process that runs code against its signature, so the signature is read and nothing is tried.
"""

from __future__ import annotations

import ctypes
import os
import re
import sys
from dataclasses import dataclass
from functools import cache

from .messages import tr

# From XNU's cs_blobs.h and codesign.h.
_CS_RUNTIME = 0x10000
_CS_OPS_STATUS, _CS_OPS_ENTITLEMENTS_BLOB = 0, 7
_BLOB_BYTES = 1 << 20


@dataclass(frozen=True)
class Signature:
    """The code-signing flags of a process, and its entitlements, which hold an XML property list."""

    flags: int = 0
    entitlements: bytes = b""

    @property
    def runs_generated_code(self) -> bool:
        # `allow-jit` is not enough: it covers only memory mapped with MAP_JIT, which LLVM does not use.
        return self._allows("allow-unsigned-executable-memory", "disable-executable-page-protection")

    @property
    def loads_foreign_libraries(self) -> bool:
        return self._allows("disable-library-validation")

    def _allows(self, *exceptions: str) -> bool:
        text = re.sub(r"<!--.*?-->", "", self.entitlements.decode("latin-1"), flags=re.DOTALL)
        granted = re.findall(r"<key>com\.apple\.security\.cs\.([\w-]+)</key>\s*<true\s*/?>", text)
        return not self.flags & _CS_RUNTIME or any(each in granted for each in exceptions)


@cache
def own_signature() -> Signature:
    """Unrestricted on other systems, and where the user has set QANAT_IGNORE_SIGNATURE to 1."""
    if sys.platform != "darwin" or os.environ.get("QANAT_IGNORE_SIGNATURE") == "1":
        return Signature()
    csops = ctypes.CDLL(None).csops
    csops.argtypes = [ctypes.c_int, ctypes.c_uint, ctypes.c_void_p, ctypes.c_size_t]
    # A call that fails leaves its buffer as it is, so what cannot be read counts as forbidden.
    flags, blob = ctypes.c_uint32(_CS_RUNTIME), ctypes.create_string_buffer(_BLOB_BYTES)
    csops(os.getpid(), _CS_OPS_STATUS, ctypes.byref(flags), ctypes.sizeof(flags))
    csops(os.getpid(), _CS_OPS_ENTITLEMENTS_BLOB, blob, _BLOB_BYTES)
    return Signature(flags.value, blob.raw.rstrip(b"\0"))


def compiler_refusal() -> str:
    return tr(
        "This QGIS is signed without the right to run code that numba compiles, and macOS may end it for "
        "trying. Only a single, simpler route can be traced, and most designs cannot run. Use QGIS from "
        "conda-forge or MacPorts, or see the manual's page on installing."
    )
