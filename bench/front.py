"""Short runs, whose time is mostly start-up."""

import json
from pathlib import Path
from random import Random

import report
from generate import sudoku
from peer_solvers import gecode
from process import EXAMPLES, RIDDLE, expect, median_run


def minizinc_sudoku_seconds(scratch: Path) -> float:
    """One whole MiniZinc run on a 9×9 Sudoku: the yardstick for anything interactive."""
    puzzle = sudoku(Random(1), 3, 30)
    runs = [gecode("sudoku", puzzle, 1, scratch) for _ in range(9)]
    expect(all(count == 1 for _, count in runs), "MiniZinc's Sudoku")
    return sorted(finished.seconds for finished, _ in runs)[4]


def measure(scratch: Path) -> None:
    large = scratch / "large.json"
    large.write_text(json.dumps(sudoku(Random(1), 5, 400)), encoding="utf-8")
    einstein = median_run([RIDDLE, "solve", EXAMPLES / "einstein.riddle"], 9)
    expect("German" in einstein.output, "who owns the fish")
    tiny = median_run([RIDDLE, "sat", "-"], 9, "p cnf 1 1\n1 0\n")
    expect(tiny.status == 10, "a unit clause")
    command = [RIDDLE, "solve", str(EXAMPLES / "sudoku.riddle"), "--data", str(large)]
    grid = median_run(command, 3, java_options="-Xmx256m")
    expect(grid.status == 0, "a 25×25 Sudoku")
    yardstick = minizinc_sudoku_seconds(scratch)
    times = {
        "`solve` the Einstein puzzle": einstein.seconds,
        "`sat` on one clause": tiny.seconds,
        "`solve` a 25×25 Sudoku in a 256 MB heap": grid.seconds,
        "MiniZinc on a 9×9 Sudoku": yardstick,
    }
    rows = [[work, report.seconds(t), report.ratio(t, yardstick)] for work, t in times.items()]
    report.publish("performance.md", "start-up", report.table(["Work", "Time", "Ratio"], rows))
