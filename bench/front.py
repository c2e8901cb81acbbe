"""Start-up, and the cost of grounding and encoding as models grow."""

import json
from pathlib import Path
from random import Random

import report
from generate import sudoku
from peer_solvers import gecode
from process import EXAMPLES, RIDDLE, Run, expect, median_run


def measure(scratch: Path) -> None:
    _start_up(scratch)
    _growth()


def minizinc_sudoku_seconds(scratch: Path) -> float:
    """One whole MiniZinc run on a 9×9 Sudoku: the yardstick for anything interactive."""
    puzzle = sudoku(Random(1), 3, 30)
    runs = [gecode("sudoku", puzzle, 1, scratch) for _ in range(9)]
    expect(all(count == 1 for _, count in runs), "MiniZinc's Sudoku")
    return sorted(finished.seconds for finished, _ in runs)[4]


def _start_up(scratch: Path) -> None:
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


def _growth() -> None:
    rows = [
        _growth_row("1,000 and 10,000 statements", _statements(1_000), _statements(10_000)),
        _growth_row("A chain of 2,000 and 20,000 `or`s", _chain(2_000), _chain(20_000)),
        _growth_row("One and ten million clauses", _colorings(1), _colorings(10)),
    ]
    header = ["Models", "Small", "Large", "Time ratio", "Peak memory ratio", "Clauses a second"]
    report.publish("performance.md", "growth", report.table(header, rows))


def _growth_row(title: str, small_model: str, large_model: str) -> list[str]:
    small, large = _solve(small_model), _solve(large_model)
    extra_clauses = _clause_count(large) - _clause_count(small)
    rate = extra_clauses / (large.seconds - small.seconds)
    return [
        title,
        f"{report.seconds(small.seconds)}, {small.peak_megabytes:.0f} MB",
        f"{report.seconds(large.seconds)}, {large.peak_megabytes:.0f} MB",
        report.ratio(large.seconds, small.seconds),
        report.ratio(large.peak_megabytes, small.peak_megabytes),
        f"{rate / 1e6:.1f} million" if extra_clauses > 1e6 else "",
    ]


def _solve(model: str) -> Run:
    finished = median_run([RIDDLE, "solve", "-", "--json", "--stats"], 3, model)
    expect(finished.status == 0, "a satisfiable model was not solved")
    return finished


def _clause_count(finished: Run) -> int:
    stats = finished.results()[0]["stats"]
    assert isinstance(stats, dict)
    return int(stats["clauses"])


def _statements(count: int) -> str:
    rules = (f"rule x[{i}] or not x[{i + 1}] or x[{i + 2}];" for i in range(1, count + 1))
    return f"var x[1..{count + 2}]: bool;\n" + "\n".join(rules)


def _chain(count: int) -> str:
    chain = " or ".join(f"x[{i}]" for i in range(1, count + 1))
    return f"var x[1..{count}]: bool; rule {chain};"


def _colorings(millions: int) -> str:
    """Colors a band graph. A node takes 46 clauses, and each of its five edges ten."""
    nodes = millions * 1_000_000 // 96
    return f"""
        var color[1..{nodes}]: 1..10;
        for i in 1..{nodes} - 5, step in 1..5 {{ rule color[i] != color[i + step]; }}
    """
