"""A town's tree beside networkx's Steiner approximation, and the growth of the time with its loops."""

from __future__ import annotations

from functools import partial

import networkx as nx
import numpy as np
from measuring import Scorecard, data_folder, fastest
from steiner_cases import Town, bayreuth, generated, gridiron

from qanat.engine.progress import Progress
from qanat.engine.streets.looping import Loops, closing_loops
from qanat.engine.streets.steiner import SteinerTree, least_cost_tree


def tree_of(town: Town) -> SteinerTree:
    return least_cost_tree(town.ends, town.lengths, town.terminals[:1], town.terminals, Progress())


def loops_of(town: Town) -> Loops:
    """The tree, and loops of a tenth of its length."""
    tree, source = tree_of(town), town.terminals[:1]
    return closing_loops(
        town.ends, town.lengths, town.lengths, tree.edges, source, town.demands, tree.cost / 10, Progress()
    )


def peer(town: Town) -> tuple[float, float]:
    """Seconds, without those to build its graph, and the length."""
    graph, longest_first = nx.Graph(), np.argsort(-town.lengths)
    graph.add_weighted_edges_from(
        zip(*town.ends[longest_first].T.tolist(), town.lengths[longest_first].tolist())
    )
    seconds, tree = fastest(
        partial(nx.approximation.steiner_tree, graph, town.terminals.tolist(), method="mehlhorn")
    )
    return seconds, tree.size("weight")


if __name__ == "__main__":
    card, folder = Scorecard("Laying out a town"), data_folder() / "bayreuth"
    towns = {
        "Neudrossenfeld": bayreuth(folder, "Neudrossenfeld", 1000),
        "The whole area": bayreuth(folder),
        "Generated, 50 consumers": generated(50, 3000),
        "Generated, 4,300": generated(4300, 3000),
        "Generated, 43,000": generated(43000, 30000),
        "Gridiron, 4,300": gridiron(4300, 40),
    }
    for name, town in towns.items():
        seconds, tree = fastest(partial(tree_of, town))
        their_seconds, their_length = peer(town)
        card.note(
            f"{name}: {len(town.terminals)} consumers, {len(town.ends)} edges; {tree.cost:.0f} m, "
            f"gap {tree.gap:.3%}, {1e3 * seconds:.1f} ms; "
            f"networkx {their_length:.0f} m, {1e3 * their_seconds:.0f} ms"
        )
        card.at_most(f"{name}, length over networkx's", tree.cost / their_length, 1)
        card.at_most(f"{name}, time over networkx's", seconds / their_seconds, 0.1)
    times = {}
    for name in ("Neudrossenfeld", "The whole area", "Generated, 4,300", "Generated, 43,000"):
        times[name], loops = fastest(partial(loops_of, towns[name]), 2)
        card.note(
            f"{name}, with loops: {times[name]:.2f} s; dry {loops.dry_before:.1f} to {loops.dry_after:.1f}"
        )
    card.at_most("Time for ten times the town", times["Generated, 43,000"] / times["Generated, 4,300"], 15)
    card.finish()
