"""Listing every solution: beside Gecode, and at growing lengths in a small heap."""

from pathlib import Path

import report
from peer_solvers import gecode
from process import EXAMPLES, RIDDLE, Run, expect, median_run

QUEENS = 13
QUEENS_SOLUTIONS = 73_712  # OEIS A000170
PERMUTATIONS = "var place[1..11]: 1..11; rule distinct(place);"


def measure(scratch: Path) -> None:
    model = EXAMPLES / "queens.riddle"
    ours = median_run([RIDDLE, "solve", model, "-D", f"n={QUEENS}", "--all", "--json"], 3)
    _expect_different_solutions(ours, QUEENS_SOLUTIONS)
    peer_runs = [gecode("queens", {"n": QUEENS}, 0, scratch) for _ in range(3)]
    expect(all(count == QUEENS_SOLUTIONS for _, count in peer_runs), "Gecode's queens")
    theirs = sorted(finished.seconds for finished, _ in peer_runs)[1]
    few, many = _permutations(100_000), _permutations(1_000_000)
    rows = [
        _row(f"All {QUEENS_SOLUTIONS:,} boards of {QUEENS} queens", ours.seconds, "Gecode", theirs),
        _row("A million permutations of 11, in 256 MB", many, "100,000 of them", few),
    ]
    header = ["Work", "Riddle", "Beside", "Its time", "Ratio"]
    report.publish("performance.md", "enumeration", report.table(header, rows))


def _row(work: str, ours: float, other: str, theirs: float) -> list[str]:
    return [work, report.seconds(ours), other, report.seconds(theirs), report.ratio(ours, theirs)]


def _permutations(count: int) -> float:
    command = [RIDDLE, "solve", "-", "-n", str(count), "--json"]
    finished = median_run(command, 3, PERMUTATIONS, "-Xmx256m")
    _expect_different_solutions(finished, count)
    return finished.seconds


def _expect_different_solutions(finished: Run, count: int) -> None:
    solutions = finished.output.splitlines()[:-1]
    expect(len(solutions) == len(set(solutions)) == count, f"not {count} different solutions")
