"""The satisfiable share and the effort of random 3-CNF, against the ratio of clauses."""

import statistics

from plot import Point, line_chart
from report import FIGURES, publish, table

from .batch import PAGE, random_formulas, solve

SIZES = [50, 100, 150]
RATIOS = [3.0, 3.4, 3.7, 3.9, 4.0, 4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.8, 5.1, 5.5, 6.0]
SAMPLES = 100
THRESHOLD = 4.26
X_LABEL = "clauses per variable"


def run() -> None:
    shares: dict[str, list[Point]] = {}
    efforts: dict[str, list[Point]] = {}
    for size in SIZES:
        name = f"{size} variables"
        shares[name], efforts[name] = measure(size)
    line_chart(
        FIGURES / "satisfiable-share.svg",
        "Random 3-CNF: the share that is satisfiable",
        X_LABEL,
        "percent",
        shares,
        x_mark=THRESHOLD,
    )
    line_chart(
        FIGURES / "random-effort.svg",
        "Random 3-CNF: the effort of CDCL",
        X_LABEL,
        "median conflicts",
        efforts,
        log_y=True,
        x_mark=THRESHOLD,
    )
    rows = []
    for name in shares:
        ratio, conflicts = max(efforts[name], key=lambda point: point[1])
        rows.append([name, f"{halfway(shares[name]):.2f}", f"{ratio:.1f}", f"{conflicts:,.0f}"])
    header = ["Size", "Half are satisfiable at", "Hardest at", "Median conflicts there"]
    publish(PAGE, "phase-transition", table(header, rows))


def measure(size: int) -> tuple[list[Point], list[Point]]:
    runs = [f for ratio in RATIOS for f in random_formulas(size, round(ratio * size), SAMPLES)]
    searches = solve("formula.riddle", runs)
    shares, efforts = [], []
    for index, ratio in enumerate(RATIOS):
        sample = searches[index * SAMPLES : (index + 1) * SAMPLES]
        shares.append((ratio, 100 * statistics.mean(search.satisfiable for search in sample)))
        efforts.append((ratio, statistics.median(search.counts["conflicts"] for search in sample)))
    return shares, efforts


def halfway(shares: list[Point]) -> float:
    """Where the line through the points first falls to 50 percent."""
    (left, above), (right, below) = next(
        pair for pair in zip(shares, shares[1:]) if pair[1][1] <= 50
    )
    return left + (right - left) * (above - 50) / (above - below)
