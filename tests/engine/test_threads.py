import time

import pytest

from qanat.engine.errors import CancelledError, InputError
from qanat.engine.progress import Progress
from qanat.engine.threads import side_by_side


def test_results_and_messages_keep_their_order():
    def work(item, progress):
        time.sleep(0.02 * (4 - item))
        progress.warn(f"item {item}")
        return item**2

    progress = Progress()
    assert side_by_side(work, range(4), progress) == [0, 1, 4, 9]
    assert progress.warnings == ["item 0", "item 1", "item 2", "item 3"]


def test_the_first_error_is_raised():
    def work(item, progress):
        time.sleep(0.05 * (item == 1))
        if item:
            raise InputError(f"item {item}")

    with pytest.raises(InputError, match="item 1"):
        side_by_side(work, range(4), Progress())


def test_cancelling_stops_endless_work():
    started = []

    def work(item, progress):
        started.append(item)
        while True:
            progress.check()
            time.sleep(0.005)

    with pytest.raises(CancelledError):
        side_by_side(work, range(3), Progress(is_cancelled=lambda: bool(started)))
