"""How the effort of each engine grows on the pigeonhole formulas."""

from plot import Point, line_chart
from report import FIGURES, publish, table

from .batch import PAGE, solve

# What each engine's effort is counted in, and the most holes that it is given.
ENGINES = {
    "brute": ("conflicts", 9),
    "dp": ("resolvents", 6),
    "dpll": ("conflicts", 9),
    "cdcl": ("conflicts", 9),
}
FEWEST_HOLES = 3


def run() -> None:
    series: dict[str, list[Point]] = {}
    for engine, (count, most) in ENGINES.items():
        holes = range(FEWEST_HOLES, most + 1)
        searches = solve("pigeonhole.riddle", [{"holes": n} for n in holes], "--engine", engine)
        if any(search.satisfiable for search in searches):
            raise SystemExit(f"{engine} found room for every pigeon")
        series[f"{engine} ({count})"] = [(n, s.counts[count]) for n, s in zip(holes, searches)]
    line_chart(
        FIGURES / "pigeonhole.svg",
        "One pigeon more than there are holes",
        "holes",
        "conflicts or resolvents",
        series,
        log_y=True,
    )
    sizes = sorted({n for points in series.values() for n, _ in points})
    rows = [
        [name, *(f"{dict(points)[n]:,}" if n in dict(points) else "" for n in sizes)]
        for name, points in series.items()
    ]
    publish(PAGE, "pigeonhole", table(["Holes", *map(str, sizes)], rows))
