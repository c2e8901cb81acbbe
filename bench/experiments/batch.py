"""Runs one of this folder's models on many sets of params, in one process."""

import json
import os
import random
import shlex
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from report import ROOT

PAGE = "experiments.md"
LAUNCHER = shlex.split(os.environ.get("RIDDLE", "")) or [str(ROOT / "riddle")]

Params = Mapping[str, object]


@dataclass(frozen=True)
class Search:
    satisfiable: bool
    counts: Mapping[str, int]


def json_lines(
    command: str, model: str, runs: Sequence[Params], options: Sequence[str]
) -> list[dict[str, Any]]:
    with tempfile.TemporaryDirectory() as folder:
        data = Path(folder) / "runs.jsonl"
        data.write_text("".join(json.dumps(params) + "\n" for params in runs), encoding="utf-8")
        arguments = [command, str(Path(__file__).with_name(model)), "--json", "--data", str(data)]
        done = subprocess.run([*LAUNCHER, *arguments, *options], capture_output=True, text=True)
    # Status 1 only says that some run had no solution.
    if done.returncode > 1:
        raise SystemExit(f"riddle {command} {model} failed:\n{done.stderr}{done.stdout[-1000:]}")
    return [json.loads(line) for line in done.stdout.splitlines()]


def solve(model: str, runs: Sequence[Params], *options: str) -> list[Search]:
    lines = json_lines("solve", model, runs, ["--stats", *options])
    return [
        Search(line["status"] == "satisfiable", line["stats"])
        for line in lines
        if line["type"] == "result"
    ]


def random_formulas(variables: int, clauses: int, count: int) -> list[Params]:
    """Params for formula.riddle: each clause has three different variables, with random signs."""
    dice = random.Random(f"{variables} {clauses}")

    def clause() -> list[int]:
        return [v * dice.choice([-1, 1]) for v in dice.sample(range(1, variables + 1), 3)]

    return [{"n": variables, "clauses": [clause() for _ in range(clauses)]} for _ in range(count)]
