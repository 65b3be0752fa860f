"""How soon the live route follows on the sample study: `scripts/benchmark steering`.

Each time runs from the question to the line, and on to its rough cost. The window's drawing is not in it.
"""

from __future__ import annotations

import statistics
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from measuring import Scorecard
from qgis.core import QgsApplication, QgsGeometry, QgsProject, QgsRectangle

from qanat.engine.progress import Progress
from qanat.plugin.desktop.examples import add_sample_study
from qanat.plugin.steering.live_study import LiveStudy
from qanat.plugin.steering.point_layer import points_crs, read_points
from qanat.plugin.steering.question import LAYOUTS, Answer, Asker, Question

MOVES = (900, 700), (-1200, 400), (300, -1500)  # m


def timed(study: LiveStudy, question: Question) -> tuple[float, float, Answer]:
    start, traced = time.perf_counter(), []
    study.weigh(question.weights, Progress())
    answer = study.answer(question, question.layout, Progress(), lambda _: traced.append(time.perf_counter()))
    assert answer.design is not None
    return traced[0] - start, time.perf_counter() - start, answer


def changes(question: Question, answer: Answer) -> dict[str, list[Question]]:
    """Each point moved three ways, a square of 1 km on each long leg, and each of three weights doubled."""
    points, weights = question.terminals, question.weights
    moved = [
        replace(
            question, terminals=(*points[:at], replace(each, x=each.x + x, y=each.y + y), *points[at + 1 :])
        )
        for at, each in enumerate(points)
        for x, y in MOVES
    ]
    middles = [leg.points[len(leg.points) // 2] for leg in answer.route.legs if leg.length > 8000]
    squares = [QgsGeometry.fromRect(QgsRectangle(x - 500, y - 500, x + 500, y + 500)) for x, y in middles]
    doubled = [
        {name: weight * (1 + (name == more)) / (1 + weights[more]) for name, weight in weights.items()}
        for more in list(weights)[::4]
    ]
    return {
        "a point is moved": moved,
        "an area is drawn": [
            replace(question, areas=(bytes(each.asWkb()),), areas_crs=answer.crs) for each in squares
        ],
        "a weight is moved": [replace(question, weights=each) for each in doubled],
    }


def main(folder: Path) -> None:
    card, draft = Scorecard("Steering the sample study"), add_sample_study(QgsProject.instance())
    asker, study = Asker(folder), None
    for position, layout in enumerate(LAYOUTS):
        draft.settings["LAYOUT"] = position
        question = asker.question(draft, read_points(draft).counted, points_crs(draft))
        study = study or LiveStudy(question, folder, Progress())
        for (what, questions), target in zip(
            changes(question, timed(study, question)[2]).items(), (0.5, 0.5, 2)
        ):
            lines, costs, _ = zip(*(timed(study, each) for each in questions))
            card.note(f"{layout.value}, {what}, {len(costs)} times")
            card.note(f"  the line: median {statistics.median(lines):.2f} s, slowest {max(lines):.2f} s")
            card.note(f"  with its cost: median {statistics.median(costs):.2f} s")
            card.at_most("  with its cost: slowest (s)", round(max(costs), 2), target)
    card.finish()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        application = QgsApplication([], True, scratch)
        application.initQgis()
        main(Path(scratch))
