"""Linear and integer programs, solved by HiGHS in a way that can be cancelled."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from .progress import Progress
from .requirements import require


@dataclass(frozen=True, eq=False)
class Solution:
    """`values` is None if no feasible point was found. No feasible point costs less than `bound`."""

    values: np.ndarray | None
    bound: float
    is_proven: bool


class Program:
    """A minimisation, built a variable and a row at a time."""

    def __init__(self) -> None:
        self.costs: list[float] = []
        self.offset = 0.0
        self._columns: list[tuple[float, float, bool]] = []
        self._rows: list[tuple[float, float]] = []
        self._starts = [0]
        self._entries: list[tuple[int, float]] = []

    def variable(
        self, cost: float = 0.0, low: float = 0.0, high: float = math.inf, whole: bool = False
    ) -> int:
        self.costs.append(cost)
        self._columns.append((low, high, whole))
        return len(self.costs) - 1

    def row(self, terms: Iterable[tuple[int, float]], low: float = -math.inf, high: float = math.inf) -> None:
        """`terms` are variables, each at most once, with their coefficients."""
        self._entries.extend(terms)
        self._starts.append(len(self._entries))
        self._rows.append((low, high))

    def solve(
        self,
        seconds: float,
        progress: Progress,
        cutoff: float = math.inf,
        relaxed: bool = False,
        nodes: int = 2**31 - 1,
    ) -> Solution:
        """`cutoff` is the cost of a known solution. With `relaxed`, whole variables may take fractions.

        A limit on the `nodes` of the search, unlike one on `seconds`, gives the same result on any machine.
        """
        highs = require("highspy")
        model, solver = highs.HighsLp(), highs.Highs()
        lows, highs_, whole = np.array(self._columns, dtype=float).T
        model.num_col_, model.num_row_, model.offset_ = len(self.costs), len(self._rows), self.offset
        model.col_cost_, model.col_lower_, model.col_upper_ = np.array(self.costs, dtype=float), lows, highs_
        model.row_lower_, model.row_upper_ = np.array(self._rows, dtype=float).T
        entries, matrix = np.array(self._entries, dtype=float), model.a_matrix_
        matrix.format_, matrix.start_ = highs.MatrixFormat.kRowwise, np.array(self._starts, np.int32)
        matrix.index_, matrix.value_ = entries[:, 0].astype(np.int32), entries[:, 1]
        is_mixed = bool(whole.any()) and not relaxed
        if is_mixed:
            model.integrality_ = [highs.HighsVarType(int(each)) for each in whole]
        options = {
            "output_flag": False,
            "time_limit": float(max(seconds, 0.01)),
            "mip_rel_gap": 1e-9,
            "mip_abs_gap": 0.0,
            "mip_max_nodes": nodes,
        }
        for name, value in {**options, "objective_bound": float(cutoff if is_mixed else math.inf)}.items():
            solver.setOptionValue(name, value)
        solver.passModel(model)
        solver.HandleUserInterrupt = True

        def run() -> None:
            solver.run()
            # On Windows, some versions deadlock when a thread ends with its scheduler alive.
            highs.Highs.resetGlobalScheduler(False)

        worker = threading.Thread(target=run, daemon=True)
        worker.start()
        try:
            while worker.is_alive():
                worker.join(0.05)
                progress.check()
        finally:
            solver.cancelSolve()
        status, info, kinds = solver.getModelStatus(), solver.getInfo(), highs.HighsModelStatus
        if status in (kinds.kInfeasible, kinds.kObjectiveBound):
            return Solution(None, cutoff if is_mixed else math.inf, True)
        has_point = info.primal_solution_status == highs.SolutionStatus.kSolutionStatusFeasible
        is_proven = status == kinds.kOptimal
        bound = (
            min(info.mip_dual_bound, cutoff)
            if is_mixed
            else info.objective_function_value
            if is_proven
            else -math.inf
        )
        if not is_proven and status not in (kinds.kTimeLimit, kinds.kSolutionLimit):
            bound = -math.inf
        return Solution(np.array(solver.getSolution().col_value) if has_point else None, bound, is_proven)
