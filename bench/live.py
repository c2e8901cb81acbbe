"""Puts the language server's figures beside one MiniZinc run."""

from pathlib import Path

import editor
import report
from front import minizinc_sudoku_seconds
from process import RIDDLE


def measure(scratch: Path) -> None:
    yardstick = minizinc_sudoku_seconds(scratch)
    latencies = report.table(
        ["Model", "Median", "95th percentile", f"Median to MiniZinc's {report.seconds(yardstick)}"],
        (
            [
                name,
                report.seconds(latency.median),
                report.seconds(latency.percentile_95),
                report.ratio(latency.median, yardstick),
            ]
            for name, latency in editor.edit_to_verdict([RIDDLE]).items()
        ),
    )
    heaps = editor.heap_over_edits([RIDDLE])
    heap = report.table(
        ["Edits", *(f"{edits:,}" for edits in heaps)],
        [["Live heap", *(f"{megabytes:.1f} MB" for megabytes in heaps.values())]],
    )
    growth = report.table(
        ["Statements", "Edit to verdict", "Heap for the model"],
        (
            [f"{size:,}", report.seconds(cost.seconds), f"{cost.heap_megabytes:.1f} MB"]
            for size, cost in editor.growth([RIDDLE]).items()
        ),
    )
    report.publish("performance.md", "editor", "\n\n".join([latencies, heap, growth]))
