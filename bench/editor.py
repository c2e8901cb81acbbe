"""The language server as an editor feels it: time to a verdict, heap over many edits, growth.

Each function takes the command that runs Riddle, to which it adds `lsp`. To run them alone:

    python3 bench/editor.py ./riddle
"""

import math
import statistics
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from lsp_client import Server

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"


@dataclass(frozen=True)
class Toggle:
    """An edit that changes a model's verdict, so that no answer can be a leftover."""

    example: str
    before: str
    after: str
    verdicts: tuple[str, str]


TOGGLES = {
    "Sudoku": Toggle("sudoku", "5 3 . | . 7", "5 3 1 | . 7", ("unique", "none")),
    "Einstein": Toggle("einstein", "hint Brit is", "//nt Brit is", ("unique", "multiple")),
    "Queens": Toggle("queens", "at most 1 of line", "at most 0 of line", ("multiple", "none")),
}


@dataclass(frozen=True)
class Latency:
    median: float
    percentile_95: float


@dataclass(frozen=True)
class Cost:
    seconds: float
    heap_megabytes: float


def edit_to_verdict(launcher: Sequence[str], edits: int = 200) -> dict[str, Latency]:
    """Seconds from sending an edit to receiving its verdict, debounce included, once warm."""
    latencies = {}
    with Server(launcher) as server:
        for name, toggle in TOGGLES.items():
            _open(server, toggle)
            _toggle(server, toggle, 30)
            times = sorted(_toggle(server, toggle, edits))
            slow = times[math.ceil(0.95 * len(times)) - 1]
            latencies[name] = Latency(statistics.median(times), slow)
    return latencies


def heap_over_edits(launcher: Sequence[str], edits: int = 2000) -> dict[int, float]:
    """Megabytes of live heap after each quarter of the edits to the Einstein puzzle."""
    step = edits // 4
    toggle = TOGGLES["Einstein"]
    heap = {}
    with Server(launcher) as server:
        _open(server, toggle)
        for done in range(step, edits + 1, step):
            _toggle(server, toggle, step)
            heap[done] = server.live_heap_megabytes()
    return heap


def growth(launcher: Sequence[str], sizes: Sequence[int] = (1000, 10_000)) -> dict[int, Cost]:
    """By number of statements: the median time to a verdict, and the heap that the model takes."""
    costs = {}
    with Server(launcher) as server:
        # The largest goes first, so that it warms the server for all.
        for size in sorted(sizes, reverse=True):
            server.open(_statements(size))
            times = [_timed_edit(server, " or ", " or ", "multiple") for _ in range(15)]
            with_model = server.live_heap_megabytes()
            server.open("")
            server.await_idle()
            costs[size] = Cost(statistics.median(times), with_model - server.live_heap_megabytes())
    return dict(sorted(costs.items()))


def _statements(count: int) -> str:
    rules = (f"rule x[{i}] or not x[{i + 1}] or x[{i + 2}];\n" for i in range(1, count + 1))
    return f"var x[1..{count + 2}]: bool;\n" + "".join(rules)


def _open(server: Server, toggle: Toggle) -> None:
    server.open((EXAMPLES / f"{toggle.example}.riddle").read_text(encoding="utf-8"))


def _toggle(server: Server, toggle: Toggle, edits: int) -> list[float]:
    times = []
    for _ in range(edits // 2):
        times.append(_timed_edit(server, toggle.before, toggle.after, toggle.verdicts[1]))
        times.append(_timed_edit(server, toggle.after, toggle.before, toggle.verdicts[0]))
    return times


def _timed_edit(server: Server, old: str, new: str, expected: str) -> float:
    start = time.perf_counter()
    server.replace(old, new)
    verdict = server.await_verdict()
    seconds = time.perf_counter() - start
    if verdict != expected:
        raise SystemExit(f"the verdict after typing {new!r} is {verdict}, not {expected}")
    server.await_idle()
    server.fetch_views()
    return seconds


def main(launcher: Sequence[str]) -> None:
    for name, latency in edit_to_verdict(launcher).items():
        median, slow = latency.median * 1000, latency.percentile_95 * 1000
        print(f"{name}: median {median:.0f} ms, 95th percentile {slow:.0f} ms", flush=True)
    for edits, megabytes in heap_over_edits(launcher).items():
        print(f"After {edits} edits: {megabytes:.1f} MB", flush=True)
    for size, cost in growth(launcher).items():
        print(f"{size} statements: {cost.seconds * 1000:.0f} ms, {cost.heap_megabytes:.1f} MB")


if __name__ == "__main__":
    main(sys.argv[1:] or [str(EXAMPLES.parent / "riddle")])
