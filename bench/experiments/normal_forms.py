"""The size of a disjunction of pairs, multiplied out and with new variables."""

from plot import Point, line_chart
from report import FIGURES, publish, table

from .batch import PAGE, json_lines

PAIRS = range(2, 17)
TABULATED = [2, 4, 8, 12, 16]


def run() -> None:
    lines = json_lines("compare", "pairs.riddle", [{"n": n} for n in PAIRS], ["--forms"])
    clauses: dict[str, list[int]] = {}
    for line in lines:
        if line["type"] == "form":
            clauses.setdefault(line["using"], []).append(line["clauses"])
    series: dict[str, list[Point]] = {
        name: list(zip(PAIRS, counts)) for name, counts in clauses.items()
    }
    line_chart(
        FIGURES / "normal-forms.svg",
        "(a1 and b1) or … or (an and bn) as clauses",
        "pairs",
        "clauses",
        series,
        log_y=True,
    )
    rows = [
        [f"`{name}`", *(f"{counts[PAIRS.index(n)]:,}" for n in TABULATED)]
        for name, counts in clauses.items()
    ]
    publish(PAGE, "normal-forms", table(["Pairs", *map(str, TABULATED)], rows))
