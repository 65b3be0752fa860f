"""Runs the manual's worked examples, and renews each page's picture and printed result.

`scripts/python scripts/pictures.py [PAGE ...]`, as in `routes hydraulics`; with no page, all of them.
The command is the page's own first `sh` block, and the result goes into its first `text` block.
"""

from __future__ import annotations

import argparse
import io
import re
import shlex
import subprocess
from pathlib import Path

from matplotlib.figure import Figure
from picture_maps import Files, Rows
from picture_plots import PLOTS
from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"


def command_of(page: str) -> list[str]:
    block = (DOCS / f"{page}.md").read_text(encoding="utf-8").split("```sh\n")[1].split("```")[0]
    return shlex.split(block.replace("\\\n", " "))


def run(command: list[str]) -> str:
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(f"{shlex.join(command)}\n{done.stdout}{done.stderr}")
    return done.stdout


def shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"
    return "" if value is None else str(value)


def numbers(printed: str) -> list[str]:
    """The numeric outputs among those that `qgis_process` printed."""
    found = re.findall(r"^(\w+):\t(-?\d[\d.e+-]*)$", printed.rpartition("\nResults\n")[2], re.MULTILINE)
    return [f"{name}: {shown(round(float(value), 4))}" for name, value in found]


def table(rows: Rows) -> list[str]:
    if not rows:
        return []
    cells = [list(rows[0]), *([shown(value) for value in row.values()] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(line, widths)).rstrip() for line in cells]


def save(figure: Figure, path: Path) -> None:
    """With a palette, which keeps the file small."""
    drawn = io.BytesIO()
    figure.savefig(drawn, format="png", dpi=100)
    Image.open(drawn).convert("RGB").quantize(256, method=Image.Quantize.FASTOCTREE).save(path, optimize=True)


def renew(page: str) -> None:
    command = command_of(page)
    printed = run(command)
    files: Files = {name: ROOT / value for name, _, value in (word.partition("=") for word in command)}
    figure = Figure(figsize=(8.5, 4.2), constrained_layout=True)
    rows = PLOTS[page](figure, files)
    save(figure, DOCS / "images" / f"{page}.png")
    result = "\n\n".join("\n".join(lines) for lines in (numbers(printed), table(rows)) if lines)
    path = DOCS / f"{page}.md"
    before, _, rest = path.read_text(encoding="utf-8").partition("```text\n")
    path.write_text(f"{before}```text\n{result}\n```{rest.partition('```')[2]}", encoding="utf-8")
    print(f"{path.name}\n{result}\n", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="*", metavar="PAGE", help=", ".join(PLOTS))
    parser.add_argument("--keep-demo", action="store_true", help="use demo/ as it is")
    arguments = parser.parse_args()
    pages = arguments.pages or list(PLOTS)
    if unknown := [page for page in pages if page not in PLOTS]:
        parser.error(f"no picture for {', '.join(unknown)}; choose among {', '.join(PLOTS)}")
    if not arguments.keep_demo and any("=demo/" in word for page in pages for word in command_of(page)):
        run(["scripts/demo"])
    for page in pages:
        renew(page)


if __name__ == "__main__":
    main()
