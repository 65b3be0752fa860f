"""A plot for each page of the manual. It draws a run's outputs, and returns the rows that the page shows."""

from __future__ import annotations

from typing import Callable

import numpy as np
from matplotlib.figure import Figure
from picture_maps import (
    BLUE,
    COLOURS,
    RED,
    SAND,
    Files,
    Rows,
    chart,
    draw_pipes,
    draw_relief,
    draw_terminals,
    grouped,
    heights_along,
    picked,
    plan,
    read_raster,
    read_rows,
    town_plan,
)

_PROFILE_FIELDS = "chainage ground head surge_limit surge_max surge_min bare_max bare_min"


def weights(figure: Figure, files: Files) -> Rows:
    rows = read_rows(files["OUTPUT"])
    figure.set_figheight(2)
    axes = chart(figure.subplots(), "Weight", "")
    axes.barh([row["name"] for row in rows], [row["weight"] for row in rows], color=BLUE)
    axes.invert_yaxis()
    return picked(rows, "name weight")


def cost_surface(figure: Figure, files: Files) -> Rows:
    cost, extent = read_raster(files["OUTPUT"])
    axes = plan(figure.subplots())
    axes.set_facecolor("0.6")
    image = axes.imshow(cost, extent=extent, cmap="YlOrBr", vmin=1, vmax=9)
    figure.colorbar(image, label="Cost per metre (grey is forbidden)", extend="max")
    least, median, most = np.nanpercentile(cost, [0, 50, 100])
    size = f"{cost.shape[1]} by {cost.shape[0]}"
    forbidden = 100 * float(np.isnan(cost).mean())
    return [{"cells": size, "least": least, "median": median, "greatest": most, "forbidden_pct": forbidden}]


def routes(figure: Figure, files: Files) -> Rows:
    axes, rows = draw_relief(figure.subplots(), files["DEM"]), []
    for number, legs in grouped(read_rows(files["OUTPUT"]), "route").items():
        style = {"color": COLOURS[number - 1], "lw": 3 if number == 1 else 1.5}
        for leg in legs:
            (line,) = axes.plot(*leg["xy"], **style)
        line.set_label(f"{number}: {legs[0]['kind']}")
        sums = {field: sum(leg[field] for leg in legs) for field in ("length_m", "land_cost")}
        crest = max(leg["crest_m"] for leg in legs)
        rows.append({"route": number, "kind": legs[0]["kind"], **sums, "crest_m": crest})
    draw_terminals(axes, files["TERMINALS"])
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return rows


def route_analysis(figure: Figure, files: Files) -> Rows:
    axes = draw_relief(figure.subplots(), files["DEM"])
    rows = sorted(read_rows(files["POLYGONS"]), key=lambda row: row["percent"])
    for row, colour in zip(rows[::-1], ("#c6dbef", "#6baed6", "#2171b5", "#08306b")):
        axes.add_patch(row["patch"]).set(color=colour, lw=0, label=f"within {row['percent']:g}%")
    draw_terminals(axes, files["TERMINALS"])
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return picked(rows, "percent excess area_km2")


def main_design(figure: Figure, files: Files) -> Rows:
    left, right = figure.subplots(1, 2, gridspec_kw={"width_ratios": (4, 5)})
    chart(left, "Pipe cost (millions)", "Head loss (m)").set_yscale("log")
    best = []
    for number, designs in grouped(read_rows(files["PARETO"]), "route").items():
        points = [(row["pipe_cost"] / 1e6, row["headloss_m"]) for row in designs]
        left.plot(*zip(*points), ".", ms=3, color=COLOURS[number - 1], label=f"route {number}")
        best.append(min(designs, key=lambda row: row["lifecycle_cost"]))
    chosen = next(row for row in best if row["recommended"])
    left.plot(chosen["pipe_cost"] / 1e6, chosen["headloss_m"], "k*", ms=12, label="recommended")
    left.legend(frameon=False, fontsize=8)
    draw_pipes(draw_relief(right, files["DEM"]), read_rows(files["PIPES"]))
    draw_terminals(right, files["TERMINALS"])
    return picked(best, "route capital_cost energy_kwh_yr lifecycle_cost stations tanks recommended")


def hydraulics(figure: Figure, files: Files) -> Rows:
    """The grade line of a chain, whose pipes are written from the source downstream."""
    nodes = {row["node"]: row for row in read_rows(files["NODES"])}
    ground: list[tuple[float, float]] = []
    grade: list[tuple[float, float]] = []
    chainages: dict[str, float] = {}
    at = 0.0
    for pipe in read_rows(files["PIPES"]):
        heights, end = heights_along(files["DEM"], pipe["xy"]), at + pipe["length_m"] / 1000
        ground += zip(np.linspace(at, end, len(heights)), heights)
        grade += [(at, nodes[pipe["from_node"]]["head_m"]), (end, nodes[pipe["to_node"]]["head_m"])]
        chainages |= {pipe["from_node"]: at, pipe["to_node"]: end}
        at = end
    (x, z), (along, head) = np.transpose(ground), np.transpose([ground[0], *grade])
    axes = chart(figure.subplots(), "Distance from the source (km)", "Height (m)")
    axes.fill_between(x, z, z.min() - 60, color=SAND, label="ground")
    axes.plot(along, head, color=BLUE, lw=2, label="grade line: falls with friction")
    marks = {"station": ("^", RED, "pump station"), "tank": ("D", COLOURS[2], "break-pressure tank")}
    for kind, (marker, colour, label) in {**marks, "terminal": ("o", "k", "town")}.items():
        places = [(chainages[key], row["elevation_m"]) for key, row in nodes.items() if row["kind"] == kind]
        if places:
            axes.plot(*zip(*places), marker, color=colour, label=label, clip_on=False)
    line = np.interp(x, along, head)
    # Beside a station, the arrow would be taken for the pump's head.
    works = [chainages[name] for name, row in nodes.items() if row["kind"] in marks]
    deepest = np.argmax((line - z) * (np.abs(x[:, None] - [0, at, *works]).min(axis=1) > 0.04 * at))
    axes.annotate("", (x[deepest], z[deepest]), (x[deepest], line[deepest]), arrowprops={"arrowstyle": "<->"})
    axes.text(x[deepest], (z[deepest] + line[deepest]) / 2, " pressure", size=9, va="top")
    axes.margins(x=0.01, y=0)
    axes.set_ylim(top=head.max() + 30)
    axes.legend(frameon=False, ncol=3, loc="lower center", bbox_to_anchor=(0.5, 1))
    named = [row for row in nodes.values() if row["kind"] != "junction"]
    return picked(named, "name kind elevation_m head_m pressure_m pump_head_m")


def surge(figure: Figure, files: Files) -> Rows:
    """The envelopes of the first leg."""
    rows = [row for row in read_rows(files["PROFILE"]) if row["leg"] == 1]
    x, ground, head, limit, high, low, bare_high, bare_low = np.transpose(
        [[row[f"{name}_m"] for name in _PROFILE_FIELDS.split()] for row in rows]
    )
    axes, x = chart(figure.subplots(), "Distance from the source (km)", "Height (m)"), x / 1000
    axes.fill_between(x, ground, ground.min() - 40, color=SAND, label="ground")
    axes.fill_between(x, bare_low, bare_high, color="0.5", alpha=0.25, lw=0, label="without protection")
    axes.fill_between(x, low, high, color=BLUE, alpha=0.35, lw=0, label="with protection")
    axes.plot(x, head, color=BLUE, label="steady head")
    axes.plot(x, limit, color=RED, lw=1, label="rating with surge")
    axes.margins(x=0, y=0.01)
    axes.legend(frameon=False, ncol=5, loc="lower center", bbox_to_anchor=(0.5, 1))
    return picked(read_rows(files["PROTECTION"]), "name kind leg chainage_m cost volume_m3")


def networks(figure: Figure, files: Files) -> Rows:
    figure.set_figheight(3.2)
    left, right = figure.subplots(1, 2, gridspec_kw={"width_ratios": (2, 3)})
    designs = read_rows(files["PARETO"])
    knee = next(row for row in designs if row["recommended"])
    chart(left, "Cost (thousands)", "Network resilience")
    left.plot(*zip(*((row["capital_cost"] / 1000, row["resilience"]) for row in designs)), ".", color=BLUE)
    left.plot(knee["capital_cost"] / 1000, knee["resilience"], "*", color=RED, ms=14, label="recommended")
    left.legend(frameon=False, loc="lower right")
    draw_pipes(plan(right), read_rows(files["PIPES"]))
    return picked([designs[0], knee, designs[-1]], "design capital_cost resilience min_pressure_m")


def sensors(figure: Figure, files: Files) -> Rows:
    figure.set_figheight(3)
    left, right = figure.subplots(1, 2, gridspec_kw={"width_ratios": (5, 2)})
    town_plan(left, files["NETWORK"])
    left.plot(*np.hstack([row["xy"] for row in read_rows(files["SENSORS"])]), "o", color=RED, ms=11)
    left.set_title("Sensors in red", fontsize=10, y=-0.1)
    rows = [ties[0] for ties in grouped(read_rows(files["LAYOUTS"]), "sensors").values()]
    chart(right, "Sensors", "Mean water drawn (m³)")
    right.bar([str(row["sensors"]) for row in rows], [row["value"] for row in rows], color=BLUE)
    return picked(rows, "sensors objective value nodes method")


def pumping(figure: Figure, files: Files) -> Rows:
    rows = read_rows(files["SCHEDULE"])
    hours = [row["minute"] / 60 for row in rows]
    flows, levels, speeds = figure.subplots(3, 1, sharex=True)
    for axes, field, label, colour in (
        (flows, "outflow_ls", "Flow (L/s)", BLUE),
        (flows, "inflow_ls", "Flow (L/s)", RED),
        (levels, "level_m", "Level (m)", BLUE),
        (speeds, "speed_rpm", "Speed (rpm)", BLUE),
    ):
        values = [row[field] for row in rows]
        chart(axes, "", label).plot(hours, values, color=colour, lw=0.8, label=field.partition("_")[0])
    flows.legend(frameon=False, ncol=2, loc="lower center")
    speeds.set(xlabel="Hour", xlim=(0, 24), xticks=range(0, 25, 3))
    return []


def wells(figure: Figure, files: Files) -> Rows:
    rows, given = read_rows(files["OUTPUT"]), read_rows(files["WELLS"])
    figure.set_figheight(3.4)
    axes = chart(figure.subplots(), "", "Depth below the ground (m)")
    names = [f"{row['name']}: {row['flow_ls']:.1f} L/s" for row in rows]
    present, places = [row["depth_m"] - row["deepen_m"] for row in rows], np.arange(len(rows))
    rock = [row["bedrock_m"] for row in given]
    axes.bar(names, 400, 0.8, bottom=rock, color=SAND, label="bedrock")
    axes.bar(names, present, 0.1, color="0.7", label="present well")
    axes.bar(names, [row["deepen_m"] for row in rows], 0.1, bottom=present, color=RED, label="deepening")
    rest = np.array([row["static_m"] for row in rows])
    axes.hlines(rest, places - 0.4, places + 0.4, BLUE, label="water at rest")
    pumped = rest + [row["drawdown_m"] for row in rows]
    axes.hlines(pumped, places - 0.2, places + 0.2, BLUE, "dashed", label="water while pumping")
    axes.set_ylim(max(rock) + 15, rest.min() - 30)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return picked(rows, "name action depth_m flow_ls drawdown_m pump_head_m")


def towns(figure: Figure, files: Files) -> Rows:
    figure.set_figheight(7)
    axes, pipes = plan(figure.subplots()), read_rows(files["PIPES"])
    for row in read_rows(files["CONNECTIONS"]):
        if "xy" in row:
            axes.plot(*row["xy"], color="0.7", lw=0.5, marker="s", ms=1.8, markevery=[0])
    top = max(read_rows(files["NODES"]), key=lambda row: row["head_m"] or 0)
    axes.plot(*top["xy"], "ks", ms=8, zorder=4, label="tank")
    draw_pipes(axes, pipes)
    return [
        {"diameter_mm": size, "pipes": len(same), "length_m": sum(pipe["length_m"] for pipe in same)}
        for size, same in grouped(pipes, "diameter_mm").items()
    ]


def gas(figure: Figure, files: Files) -> Rows:
    figure.set_figheight(5)
    axes, pipes = plan(figure.subplots()), read_rows(files["PIPES"])
    nodes = read_rows(files["NODES"], like=files["PIPES"])
    for role, marker, size in (("demand", "ko", 3), ("supply", "ks", 8)):
        places = np.hstack([row["xy"] for row in nodes if row["role"] == role])
        axes.plot(*places, marker, ms=size, label=role, zorder=4)
    stations = np.hstack([row["xy"] for row in read_rows(files["STATIONS"])])
    axes.plot(*stations, "^", color=RED, ms=5, label="compressor station", zorder=3)
    draw_pipes(axes, pipes)
    return [
        {"diameter_mm": size, "length_km": sum(pipe["length_km"] for pipe in same)}
        for size, same in grouped(pipes, "diameter_mm").items()
    ]


PLOTS: dict[str, Callable[[Figure, Files], Rows]] = {
    plot.__name__.replace("_", "-"): plot
    for plot in (
        *(weights, cost_surface, routes, route_analysis, main_design, hydraulics, surge),
        *(towns, networks, sensors, pumping, wells, gas),
    )
}
