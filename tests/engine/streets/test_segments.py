import numpy as np
import pytest

from qanat.engine.streets.segments import Segments, as_complex


def scattered(seed, count):
    """Segments of up to some 100 m on both sides of the origin."""
    random = np.random.default_rng(seed)
    starts = random.uniform(-150, 150, (count, 2))
    return np.stack([starts, starts + random.normal(0, 30, (count, 2))], axis=1)


@pytest.mark.parametrize("seed", range(3))
def test_each_crossing_is_found_once(seed):
    ours, theirs = scattered(seed, 80), scattered(seed + 10, 60)
    expected = []
    for query, (p, q) in enumerate(theirs):
        for segment, (a, b) in enumerate(ours):
            shares = np.linalg.solve(np.column_stack([q - p, a - b]), a - p)
            expected += [(query, segment)] if ((shares > 0) & (shares < 1)).all() else []
    hits = Segments(list(ours)).hits(*as_complex(theirs).T)
    assert len(expected) > 20
    assert sorted(zip(hits.query, hits.segment)) == expected


@pytest.mark.parametrize("reach", [1.0, 20.0, 45.0])
def test_every_segment_within_reach_is_found(reach):
    ours, points = scattered(1, 80), scattered(2, 400)[:, 0]
    offsets, moves = points[:, None] - ours[:, 0], ours[:, 1] - ours[:, 0]
    along = np.clip((offsets * moves).sum(axis=2) / (moves**2).sum(axis=1), 0, 1)
    expected = np.argwhere(np.linalg.norm(offsets - along[..., None] * moves, axis=2) <= reach)
    near = Segments(list(ours)).near(as_complex(points), reach)
    assert len(expected)
    assert np.unique(np.column_stack([near.query, near.segment]), axis=0).tolist() == expected.tolist()
