"""The cost of grounding and encoding as models grow."""

from pathlib import Path

import report
from process import RIDDLE, Argument, Run, expect, median_run, peak_megabytes

SOLVE: list[Argument] = [RIDDLE, "solve", "-", "--json", "--stats"]
WARM_UP_RUNS, TIMED_RUNS = 4, 8

ROOKS = """
    var rook[1..100, 1..100]: bool;
    for line in rows(rook) { rule exactly 1 of line using pairwise; }
    for line in columns(rook) { rule at most 1 of line using pairwise; }
"""
COUNTS = """
    var on[1..50, 1..200]: bool;
    for row in rows(on) { rule at most 50 of row using sequential; }
"""
CLAUSES = """
    var x[1..50002]: bool;
    for i in 1..50000 { rule x[i] or not x[i + 1] or x[i + 2]; }
"""


def measure(scratch: Path) -> None:
    sizes = [
        _growth_row("1,000 and 10,000 statements", _statements(1_000), _statements(10_000)),
        _growth_row("A chain of 2,000 and 20,000 `or`s", _chain(2_000), _chain(20_000)),
        _growth_row("One and ten million clauses", _coloring(1), _coloring(10)),
    ]
    header = ["Models", "Small", "Large", "Time ratio", "Memory ratio"]
    report.publish("performance.md", "growth", report.table(header, sizes))
    rates = [
        _rate_row("100 rooks, `pairwise`", ROOKS, scratch),
        _rate_row("At most 50 of 200, `sequential`", COUNTS, scratch),
        _rate_row("A coloring, with `!=` for each edge", _coloring(1), scratch),
        _rate_row("One clause for each instance", CLAUSES, scratch),
    ]
    header = ["Model", "Clauses", "Clauses a second"]
    report.publish("performance.md", "rates", report.table(header, rates))


def _growth_row(title: str, small_model: str, large_model: str) -> list[str]:
    models = [small_model, large_model]
    small, large = (_solve(SOLVE, model).seconds for model in models)
    small_peak, large_peak = (peak_megabytes(SOLVE, model) for model in models)
    return [
        title,
        f"{report.seconds(small)}, {small_peak:.0f} MB",
        f"{report.seconds(large)}, {large_peak:.0f} MB",
        report.ratio(large, small),
        report.ratio(large_peak, small_peak),
    ]


def _rate_row(title: str, model: str, scratch: Path) -> list[str]:
    warm_up = _solve_repeatedly(model, WARM_UP_RUNS, scratch)
    whole = _solve_repeatedly(model, WARM_UP_RUNS + TIMED_RUNS, scratch)
    stats = whole.results()[0]["stats"]
    assert isinstance(stats, dict)
    rate = stats["clauses"] * TIMED_RUNS / (whole.seconds - warm_up.seconds)
    return [title, f"{stats['clauses']:,}", f"{rate / 1e6:.1f} million"]


def _solve_repeatedly(model: str, runs: int, scratch: Path) -> Run:
    batch = scratch / "repeats.jsonl"
    batch.write_text("{}\n" * runs, encoding="utf-8")
    return _solve([*SOLVE, "--data", batch, "--jobs", "1"], model)


def _solve(command: list[Argument], model: str) -> Run:
    finished = median_run(command, 3, model)
    expect(finished.status == 0, "a satisfiable model was not solved")
    return finished


def _statements(count: int) -> str:
    rules = (f"rule x[{i}] or not x[{i + 1}] or x[{i + 2}];" for i in range(1, count + 1))
    return f"var x[1..{count + 2}]: bool;\n" + "\n".join(rules)


def _chain(count: int) -> str:
    chain = " or ".join(f"x[{i}]" for i in range(1, count + 1))
    return f"var x[1..{count}]: bool; rule {chain};"


def _coloring(millions: int) -> str:
    """Colors a band graph. A node takes 46 clauses, and each of its five edges ten."""
    nodes = millions * 1_000_000 // 96
    return f"""
        var color[1..{nodes}]: 1..10;
        for i in 1..{nodes} - 5, step in 1..5 {{ rule color[i] != color[i + step]; }}
    """
