"""Counts, optima, proofs, deductions and generated puzzles whose answers are known."""

import json
import math
from dataclasses import dataclass, field
from random import Random

import report
from choices import MODELS
from generate import sudoku
from process import EXAMPLES, RIDDLE, expect, median_run, run


@dataclass(frozen=True)
class Question:
    title: str
    arguments: list[str]
    answer: dict[str, object] = field(default_factory=dict)
    stdin: str = ""


def _example(name: str) -> str:
    return str(EXAMPLES / f"{name}.riddle")


def _count(title: str, model: str, solutions: int) -> Question:
    return Question(f"`count` {title}", ["count", "-"], {"solutions": solutions}, model)


def _optimum(title: str, example: str, objective: int) -> Question:
    answer: dict[str, object] = {"status": "optimal", "objective": objective}
    return Question(f"Prove {title} optimal", ["solve", _example(example)], answer)


INDEPENDENT_SETS = """
    var g[1..8, 1..8]: bool;
    for r in 1..8, c in 1..8 { rule g[r, c] -> not any(neighbors4(g, r, c)); }
"""

QUESTIONS = [
    _count("`any` of 300 Booleans", "var x[1..300]: bool; rule any(x);", 2**300 - 1),
    _count("7 of 60", "var x[1..60]: bool; rule exactly 7 of x;", math.comb(60, 7)),
    _count("independent sets of the 8×8 grid", INDEPENDENT_SETS, 660_647_962_955),
    Question("`count` domino tilings", ["count", _example("dominoes")], {"solutions": 12_988_816}),
    _optimum("16 kings", "kings", 16),
    _optimum("5 dominating queens", "dominating-queens", 5),
    _optimum("a Golomb ruler of 8 marks", "golomb", 34),
    Question("`check` two 32-bit adders", ["check", _example("adder")], {"verdict": "multiple"}),
    Question("`check` a Sudoku", ["check", _example("sudoku")], {"verdict": "unique"}),
    Question("`steps` for a Sudoku", ["steps", _example("sudoku")], {"verdict": "unique"}),
    Question(
        "`generate` from a full Sudoku grid",
        ["generate", _example("sudoku"), "--data", "-"],
        {"verdict": "unique"},
        json.dumps(sudoku(Random(1), 3, 81)),
    ),
]


def measure() -> None:
    rows = []
    for question in QUESTIONS:
        finished = median_run([RIDDLE, *question.arguments, "--json"], 3, question.stdin)
        right = finished.status == 0 and question.answer.items() <= finished.results()[0].items()
        expect(right, question.title)
        rows.append([question.title, report.seconds(finished.seconds)])
    roster = [_roster_row(seconds) for seconds in (2, 10)]
    tables = [
        report.table(["Question", "Time"], rows),
        report.table(["20 nurses, 28 days", "Best cost", "Lower bound"], roster),
    ]
    report.publish("performance.md", "questions", "\n\n".join(tables))


def _roster_row(seconds: int) -> list[str]:
    command = [RIDDLE, "solve", str(MODELS / "roster.riddle"), "--timeout", str(seconds), "--json"]
    result = run(command).results()[0]
    figures = [str(result.get(key, "–")) for key in ("objective", "bound")]
    return [f"`--timeout {seconds}`", *figures]
