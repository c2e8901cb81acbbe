"""Counts solutions with clingo and with MiniZinc's Gecode, on the models in peers/."""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from process import Run, run

MODELS = Path(__file__).parent / "peers"


def clingo(
    model: str, params: Mapping[str, object], most: int, limit: float
) -> tuple[Run, int | None]:
    """`most` 0 means all. The count is None after a time-out."""
    program = "\n".join(fact for name, value in params.items() for fact in _facts(name, value, []))
    command = ["clingo", str(MODELS / f"{model}.lp"), "-", str(most), "--quiet=2"]
    finished = run(command, limit, program)
    counted = re.search(r"Models +: (\d+)", finished.output)
    return finished, int(counted[1]) if counted else None


def gecode(model: str, params: Mapping[str, object], most: int, scratch: Path) -> tuple[Run, int]:
    data = scratch / "params.json"
    data.write_text(json.dumps(params), encoding="utf-8")
    how_many = ["-n", str(most)] if most else ["-a"]
    finished = run(["minizinc", "--solver", "gecode", *how_many, MODELS / f"{model}.mzn", data])
    return finished, finished.output.count("----------\n")


def _facts(name: str, value: object, index: list[str]) -> Iterator[str]:
    """`name(i)` for each row, `name(i,j)` for each cell, and `name(i,j,value)` unless blank."""
    if isinstance(value, list):
        for position, item in enumerate(value, 1):
            inner = [*index, str(position)]
            yield f"{name}({','.join(inner)})."
            yield from _facts(name, item, inner)
    elif value is not None:
        yield f"{name}({','.join([*index, json.dumps(value)])})."
