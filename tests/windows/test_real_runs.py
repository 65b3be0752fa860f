import os
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
UNDER_WINDOWS_RULES = [sys.executable, "-m", "pytest", "-q", "-p", "narrow_integers", "-p", "open_file_rules"]
SUBJECTS = [
    *("full_detail", "surge_outputs", "handover", "costsurface", "criteria_that_count", "route_analysis"),
    *("what_lies_along_a_main", "placesensors", "networks", "schedulepump", "designgas", "deepenwells"),
]
LARGE = """
import narrow_integers
import numpy as np
from qanat.engine.routing.finishing.smoothing import _strides

assert narrow_integers.narrowed(np.cumsum, [2**30] * 2)[-1] < 0
pairs = _strides(50_000)
assert (pairs.min(), pairs.max()) == (0, 50_000) and (pairs[:, 0] < pairs[:, 1]).all()
"""


def succeeds(command):
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(HERE), os.environ["PYTHONPATH"]])}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.release
@pytest.mark.parametrize("subject", SUBJECTS)
def test_algorithms_pass_with_32_bit_integers_and_move_no_open_file(subject):
    succeeds([*UNDER_WINDOWS_RULES, HERE.parent / "processing_algorithms" / f"test_{subject}.py"])


@pytest.mark.release
def test_pairs_of_points_on_a_long_line_do_not_overflow():
    succeeds([sys.executable, "-c", LARGE])
