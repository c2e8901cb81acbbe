"""The solver alone, beside CaDiCaL, MiniSat and Sat4j."""

import gzip
from collections.abc import Iterator
from pathlib import Path

import plot
import report
from process import RIDDLE, Argument, Run, expect, run

LIMIT = 30
SATISFIABLE, UNSATISFIABLE = "SAT", "UNSAT"

SOLVERS: dict[str, list[Argument]] = {
    "Riddle": [RIDDLE, "sat"],
    "CaDiCaL": ["cadical", "-q"],
    "MiniSat": ["minisat", "-verb=0"],
    "Sat4j": ["java", "-jar", "/usr/share/java/org.ow2.sat4j.core.jar"],
}


def measure(folder: Path, scratch: Path) -> None:
    published = _published_answers(folder)
    times: dict[str, list[float | None]] = {name: [] for name in SOLVERS}
    rows = []
    for path in sorted([*folder.glob("*.cnf"), *folder.glob("*.cnf.gz")]):
        plain = scratch / "formula.cnf"
        packed = path.read_bytes()
        plain.write_bytes(gzip.decompress(packed) if path.suffix == ".gz" else packed)
        answers = {published[path.name]} if path.name in published else set()
        for name, command in SOLVERS.items():
            finished = run([*command, plain], LIMIT)
            answer = _checked_answer(name, finished, plain)
            answers |= {answer} if answer else set()
            times[name].append(finished.seconds if answer else None)
        expect(len(answers) <= 1, f"the solvers disagree on {path.name}")
        cells = ["–" if each[-1] is None else f"{each[-1]:.1f}" for each in times.values()]
        rows.append([path.name.split(".cnf")[0], "".join(answers), *cells])
        print(*rows[-1], flush=True)
    _publish(times, rows)


def _published_answers(folder: Path) -> dict[str, str]:
    listing = folder / "answers.tsv"
    lines = listing.read_text(encoding="utf-8").splitlines()[1:] if listing.exists() else []
    return {line.split("\t")[0]: line.split("\t")[1] for line in lines}


def _checked_answer(solver: str, finished: Run, formula: Path) -> str | None:
    if finished.timed_out or "SATISFIABLE" not in finished.output:
        return None
    if "UNSATISFIABLE" in finished.output:
        return UNSATISFIABLE
    if solver == "Riddle":
        value_lines = [line[2:] for line in finished.output.splitlines() if line.startswith("v ")]
        model = {int(word) for line in value_lines for word in line.split()}
        expect(all(-literal not in model for literal in model - {0}), "an inconsistent model")
        expect(all(model & clause for clause in _clauses(formula)), "a model breaks a clause")
    return SATISFIABLE


def _clauses(formula: Path) -> Iterator[set[int]]:
    clause: set[int] = set()
    for line in formula.read_text(encoding="latin-1").splitlines():
        for word in [] if line.lstrip().startswith(("c", "p")) else line.split():
            if word == "0":
                yield clause
                clause = set()
            else:
                clause.add(int(word))


def _publish(times: dict[str, list[float | None]], rows: list[list[str]]) -> None:
    solved = {name: sorted(t for t in each if t is not None) for name, each in times.items()}
    par2 = {name: sum(each) + 2 * LIMIT * (len(rows) - len(each)) for name, each in solved.items()}
    summary = report.table(
        ["Solver", f"Solved of {len(rows)}", "PAR-2", "Ratio to CaDiCaL"],
        (
            [name, str(len(solved[name])), f"{total:.1f} s", report.ratio(total, par2["CaDiCaL"])]
            for name, total in par2.items()
        ),
    )
    details = report.table(["Formula", "Answer", *(f"{name} (s)" for name in SOLVERS)], rows)
    report.publish("performance.md", "formulas", f"{summary}\n\n{details}")
    plot.line_chart(
        report.FIGURES / "formulas.svg",
        "Formulas solved within a time",
        "seconds for one formula",
        "formulas",
        {name: [(t, i) for i, t in enumerate(each, 1)] for name, each in solved.items() if each},
    )
