import numpy as np
import pytest

from qanat.engine.routing.search.memory import zeroed
from qanat.engine.scratch import scratch_file, scratch_folder


@pytest.mark.parametrize("make", [scratch_file, scratch_folder])
def test_scratch_names_are_new_and_a_refusal_is_raised(make, tmp_path):
    assert {make(tmp_path) for _ in range(20)} == set(tmp_path.iterdir())
    assert len(list(tmp_path.iterdir())) == 20
    with pytest.raises(FileNotFoundError):
        make(tmp_path / "absent")


def test_zeros_that_cannot_be_mapped_are_a_lack_of_memory():
    with pytest.raises(MemoryError):
        zeroed(2**58, np.float64)
