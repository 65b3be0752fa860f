import plistlib
import struct
import subprocess
import sys

import pytest

from qanat.engine.code_signing import Signature

HARDENED, AD_HOC = 0x22011311, 0x22020203
WITHOUT_THE_RIGHT = """
import sys
from qanat.engine import code_signing
code_signing.own_signature = lambda: code_signing.Signature(0x10000)
from qanat.engine import compiled, requirements
assert compiled.kernel(len) is len and "numba" not in sys.modules
requirements.require_compiler()
"""


def blob(entitlements):
    body = plistlib.dumps({f"com.apple.security.cs.{name}": value for name, value in entitlements.items()})
    return struct.pack(">II", 0xFADE7171, len(body) + 8) + body


@pytest.mark.parametrize(
    ("flags", "entitlements", "runs", "loads"),
    [
        (AD_HOC, {}, True, True),
        (HARDENED, {}, False, False),
        (HARDENED, {"disable-library-validation": True, "allow-jit": True}, False, True),
        (HARDENED, {"allow-unsigned-executable-memory": True}, True, False),
        (HARDENED, {"allow-unsigned-executable-memory": False, "debugger": True}, False, False),
        (HARDENED, {"disable-executable-page-protection": True}, True, False),
    ],
)
def test_the_hardened_runtime_allows_only_what_is_granted(flags, entitlements, runs, loads):
    signature = Signature(flags, blob(entitlements))
    assert (signature.runs_generated_code, signature.loads_foreign_libraries) == (runs, loads)


def test_without_the_right_numba_is_not_loaded_and_the_remedy_is_named():
    said = subprocess.run([sys.executable, "-c", WITHOUT_THE_RIGHT], capture_output=True, text=True).stderr
    assert "MissingDependencyError: This QGIS is signed" in said and "conda-forge" in said
