"""Sources at several levels, on one street of five nodes that climbs from the first to the last."""

import numpy as np
import pytest

from qanat.engine.progress import Progress
from qanat.engine.streets.tiers import tiered_tree


@pytest.mark.parametrize(
    ("needs", "left_out"),
    [([10, 20, 30], 3), ([10, 20, 70], 2), ([10, 70, 80], 1), ([60, 70, 80], 0), ([10, 20, 500], 3)],
)
def test_high_ground_goes_to_the_source_that_can_serve_it(needs, left_out):
    ends, costs = np.array([(0, 1), (1, 2), (2, 3), (3, 4)]), np.array([1.0, 2, 3, 9])
    sources, heads = np.array([0, 4]), np.array([50.0, 100])
    tree = tiered_tree(ends, costs, sources, heads, np.arange(1, 4), np.array(needs, float), Progress())
    assert np.flatnonzero(~tree.edges).tolist() == [left_out]
    assert (tree.cost, tree.bound) == (15 - costs[left_out], 6)
