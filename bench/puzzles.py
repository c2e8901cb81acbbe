"""Batches of puzzles, each solved and checked for uniqueness, beside clingo."""

import json
import math
from pathlib import Path
from statistics import median

import plot
import report
from peer_solvers import clingo
from process import EXAMPLES, RIDDLE, expect, run

KINDS = ["sudoku", "nonogram", "star-battle", "slitherlink"]
LEAST_BATCH = 100
PEER_LIMIT = 60
ROUNDS = 3


def measure(folder: Path, scratch: Path) -> None:
    rows = []
    each: dict[str, list[float]] = {"Riddle": [], "clingo": []}
    for kind in KINDS:
        for path in sorted(folder.glob(f"{kind}*.jsonl"), key=lambda found: found.stem):
            if not path.name.endswith(".answers.jsonl"):
                rounds = [_measure_set(kind, path, scratch) for _ in range(ROUNDS)]
                size, ours, theirs = (median(column) for column in zip(*rounds))
                times = [report.seconds(ours), report.seconds(theirs)]
                rows.append([path.stem, str(size), *times, report.ratio(ours, theirs)])
                each["Riddle"].append(1000 * ours)
                each["clingo"].append(1000 * theirs)
    header = ["Set", "Batch", "Riddle, a puzzle", "clingo, a puzzle", "Ratio"]
    report.publish("performance.md", "puzzles", report.table(header, rows))
    names = [row[0].replace("-", "\\n") for row in rows]
    plot.bar_chart(report.FIGURES / "puzzles.svg", "Time for a puzzle", "ms", names, each)


def _measure_set(kind: str, path: Path, scratch: Path) -> tuple[int, float, float]:
    """The size of the batch, and the seconds a puzzle for Riddle and for clingo."""
    puzzles = path.read_text(encoding="utf-8").splitlines()
    repeats = math.ceil(LEAST_BATCH / len(puzzles))
    batch = scratch / "batch.jsonl"
    batch.write_text("\n".join(puzzles * repeats) + "\n", encoding="utf-8")
    ours = run([RIDDLE, "solve", EXAMPLES / f"{kind}.riddle", "-n", "2", "--json", "--data", batch])
    counts = [result.get("solutions") for result in ours.results()]
    expect(counts == counts[: len(puzzles)] * repeats and len(counts) > 0, f"{path.name} varies")

    peer_seconds = 0.0
    for line, (puzzle, count) in enumerate(zip(puzzles, counts, strict=False), 1):
        finished, peer_count = clingo(kind, json.loads(puzzle), 2, PEER_LIMIT)
        expect(peer_count in (None, count), f"{path.name}:{line} differs from clingo")
        peer_seconds += finished.seconds
    _check_published(path, counts)
    return len(counts), ours.seconds / len(counts), peer_seconds / len(puzzles)


def _check_published(path: Path, counts: list[object]) -> None:
    answers = path.with_suffix(".answers.jsonl")
    lines = answers.read_text(encoding="utf-8").splitlines() if answers.exists() else []
    published = [min(2, json.loads(line)["solutions"]) for line in lines]
    expect(counts[: len(published)] == published, f"{path.name} differs from {answers.name}")
