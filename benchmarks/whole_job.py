"""`planpipeline` beside release 0.1.0: `scripts/benchmark whole_job [CASE ...]`.

Both run through `qgis_process`, compiled, with their layers and report, and reuse nothing.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from measuring import ROOT, Scorecard, data_folder, results_in, run_algorithm

RELEASE = "df8d6f2"
OUTPUTS = {
    "COST": "cost.tif",
    "ROUTES": "routes.gpkg",
    "PIPES": "pipes.gpkg",
    "NODES": "nodes.gpkg",
    "PARETO": "pareto.gpkg",
    "INP": "main.inp",
    "REPORT": "report.html",
}


class Case(NamedTuple):
    inputs: dict[str, object]
    speed_up: float


def cases(sample: Path) -> dict[str, Case]:
    swellendam, bayreuth = data_folder() / "swellendam", data_folder() / "bayreuth"

    def study(folder: Path, dem: str, terminals: str, **more: object) -> dict[str, object]:
        return {
            "CRITERIA": folder / "criteria.csv",
            "DEM": folder / dem,
            "TERMINALS": folder / terminals,
            **more,
        }

    return {
        "sample": Case(study(sample, "dem.tif", "terminals.gpkg"), 3),
        "swellendam": Case(study(swellendam, "srtm_41_19.tif", "terminals.geojson"), 3),
        "villages": Case(study(bayreuth, "dem.tif", "villages.geojson", LAYOUT=1, CELL_SIZE=10), 4),
        "places": Case(study(bayreuth, "dem.tif", "places.geojson", LAYOUT=1, CELL_SIZE=10), 5),
    }


def released_checkout() -> Path:
    """Kept between runs, and so are its compiled kernels."""
    folder = Path(tempfile.gettempdir()) / f"qanat-{RELEASE}"
    if not (folder / "metadata.txt").exists():
        folder.mkdir(exist_ok=True)
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, check=True, capture_output=True)
        subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
    return folder


def planned(checkout: Path, **inputs: object) -> tuple[float, float]:
    """Seconds, and the life-cycle cost."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        outputs = {key: folder / file for key, file in OUTPUTS.items()}
        seconds, _ = run_algorithm("planpipeline", folder, checkout=checkout, **inputs, **outputs)
        return seconds, results_in(folder)["LIFECYCLE_COST"]


def main() -> None:
    card, release = Scorecard("The whole job, beside release 0.1.0"), released_checkout()
    with tempfile.TemporaryDirectory() as name:
        # The release's own sample, which both can read.
        (sample := Path(name) / "sample_area").mkdir()
        subprocess.run([release / "scripts" / "python", "-m", "qanat.plugin.demo", "area", name], check=True)
        chosen = {key: case for key, case in cases(sample).items() if key in sys.argv[1:] or not sys.argv[1:]}
        for checkout in (release, ROOT):
            planned(checkout, **cases(sample)["sample"].inputs, LAYOUT=1)  # compiles
        for key, (inputs, speed_up) in chosen.items():
            (before, old_cost), (now, _) = planned(release, **inputs), planned(ROOT, **inputs)
            simple, cost = planned(ROOT, **inputs, DETAIL=1, LAND_WEIGHT=0)
            card.note(
                f"{key}: release {before:.1f} s, now {now:.1f} s, and {simple:.1f} s in the release's model"
            )
            card.at_least(f"{key}: times as fast, with the new defaults", before / now, speed_up)
            card.at_most(
                f"{key}: life-cycle cost over the release's, in its model (%)",
                100 * (cost / old_cost - 1),
                0.2,
            )
    card.finish()


if __name__ == "__main__":
    main()
