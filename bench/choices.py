"""Each encoding on the models in models/: the evidence for the rules of `auto`."""

import json
from collections.abc import Sequence
from pathlib import Path
from random import Random

import report
from generate import nurikabe
from process import EXAMPLES, RIDDLE, Argument, Run, expect, run

MODELS = Path(__file__).parent / "models"
LIMIT = 10
SEEDS = 3
LARGE_SLITHERLINK_CELLS = 600

AT_MOST_ONE = ["pairwise", "sequential", "bitwise", "heule", "commander", "product"]
AT_MOST_K = ["sequential", "totalizer", "network"]
SUMS = ["bdd", "totalizer", "adder"]
INTEGERS = ["direct", "order", "binary"]
CONNECTIVITY = ["cuts", "elimination", "ranks"]

CONTESTS = [
    (AT_MOST_ONE, ["queens", "langford"]),
    (AT_MOST_K, ["block-design", "dominating-queens", "tomography"]),
    (SUMS, ["magic-square", "market-split", "golomb"]),
    (INTEGERS, ["job-shop", "knights-tour"]),
]


def measure() -> None:
    tables = []
    for names, models in CONTESTS:
        rows = [[model, *_seeded(MODELS / f"{model}.riddle", names)] for model in models]
        tables.append(report.table(["Model", "auto", *names], rows))
    report.publish("encodings.md", "choices", "\n\n".join(tables))


def measure_connectivity(puzzles: Path, scratch: Path) -> None:
    lines = (puzzles / "slitherlink.jsonl").read_text(encoding="utf-8").splitlines()
    by_size = sorted(lines, key=_cell_count)
    large = [line for line in by_size if _cell_count(line) >= LARGE_SLITHERLINK_CELLS]
    cases = [("Slitherlink", EXAMPLES / "slitherlink.riddle", line) for line in large or lines[:2]]
    random = Random(1)
    for _ in range(2):
        islands = json.dumps(nurikabe(random, 14, 20))
        cases.append(("Nurikabe with 20 islands", MODELS / "nurikabe.riddle", islands))
    rows = []
    for title, model, params in cases:
        data = scratch / "puzzle.json"
        data.write_text(params, encoding="utf-8")
        clues = json.loads(params)["clues"]
        cells = _contest([[model, "--data", data, "-n", "2"]], CONNECTIVITY)
        rows.append([f"{title}, {len(clues)}×{len(clues[0])}", *cells])
    header = ["Puzzle", "auto", *CONNECTIVITY]
    report.publish("encodings.md", "connectivity", report.table(header, rows))


def _cell_count(params: str) -> int:
    return sum(len(row) for row in json.loads(params)["clues"])


def _seeded(model: Path, names: list[str]) -> list[str]:
    return _contest([[model, "--seed", str(seed)] for seed in range(SEEDS)], names)


def _contest(variants: Sequence[Sequence[Argument]], names: list[str]) -> list[str]:
    """The time of `auto`, and that of each named encoding as a ratio to it."""
    answers = set()
    medians: list[Run] = []
    for name in ["auto", *names]:
        solve = [RIDDLE, "solve", "--using", name, "--json"]
        runs = [run([*solve, *each], LIMIT) for each in variants]
        answers |= {result["solutions"] for each in runs for result in each.results()}
        medians.append(sorted(runs, key=lambda each: each.seconds)[len(runs) // 2])
    expect(len(answers) == 1, f"the encodings disagree on {variants[0][0]}")
    auto = medians[0].seconds
    ratios = [("> " if m.timed_out else "") + report.ratio(m.seconds, auto) for m in medians[1:]]
    return [report.seconds(auto), *ratios]
