"""Three ways to pick a decision, on easy, very easy and overconstrained random 3-CNF."""

import statistics

from plot import bar_chart
from report import FIGURES, publish, table

from .batch import PAGE, random_formulas, solve

SHAPES = [(150, 525), (500, 1000), (80, 640)]
HEURISTICS = ["random", "clause-weight", "vsids"]
ENGINES = ["dpll", "cdcl"]
SAMPLES = 21


def run() -> None:
    groups = [f"{variables} variables, {clauses:,} clauses" for variables, clauses in SHAPES]
    rows = []
    for engine in ENGINES:
        series = {heuristic: median_decisions(engine, heuristic) for heuristic in HEURISTICS}
        bar_chart(
            FIGURES / f"branching-{engine}.svg",
            f"Branching rules under {engine.upper()}",
            "median decisions",
            [group.replace(", ", "\\n") for group in groups],
            series,
            log_y=True,
        )
        for heuristic, medians in series.items():
            rows.append([f"`{engine}`, `{heuristic}`", *(f"{median:,.0f}" for median in medians)])
    publish(PAGE, "branching", table(["Median decisions", *groups], rows))


def median_decisions(engine: str, heuristic: str) -> list[float]:
    runs = [formula for shape in SHAPES for formula in random_formulas(*shape, SAMPLES)]
    searches = solve("formula.riddle", runs, "--engine", engine, "--heuristic", heuristic)
    decisions = [search.counts["decisions"] for search in searches]
    return [statistics.median(decisions[i : i + SAMPLES]) for i in range(0, len(runs), SAMPLES)]
