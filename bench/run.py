"""Runs Riddle beside its peers, checks every answer, and rewrites the figures in docs/."""

import argparse
import os
import platform
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

import choices
import enumeration
import formulas
import front
import generate
import growth
import live
import puzzles
import questions
import report
from process import RIDDLE

DEBIAN_PACKAGES = {
    "cadical": "cadical",
    "minisat": "minisat",
    "sat4j": "sat4j",
    "clingo": "gringo",
    "minizinc": "minizinc",
    "gnuplot": "gnuplot-nox",
    "time": "time",
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", help="which to run; all by default")
    parser.add_argument("--cnf", type=Path, help="a folder of *.cnf or *.cnf.gz files")
    parser.add_argument("--puzzles", type=Path, help="a folder of *.jsonl files of params")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        cnf = options.cnf or _generated(scratch / "cnf", generate.write_formulas)
        sets = options.puzzles or _generated(scratch / "puzzles", generate.write_puzzles)
        suites = _suites(cnf, sets, scratch)
        for name in options.suites:
            if name not in suites:
                parser.error(f"there is no suite {name}; choose from {', '.join(suites)}")
        _prepare()
        for name in options.suites or suites:
            print(f"\n== {name}", flush=True)
            suites[name]()


def _suites(cnf: Path, sets: Path, scratch: Path) -> dict[str, Callable[[], None]]:
    return {
        "formulas": lambda: formulas.measure(cnf, scratch),
        "puzzles": lambda: puzzles.measure(sets, scratch),
        "enumeration": lambda: enumeration.measure(scratch),
        "front": lambda: front.measure(scratch),
        "growth": lambda: growth.measure(scratch),
        "editor": lambda: live.measure(scratch),
        "questions": questions.measure,
        "choices": choices.measure,
        "connectivity": lambda: choices.measure_connectivity(sets, scratch),
    }


def _generated(folder: Path, write: Callable[[Path], None]) -> Path:
    folder.mkdir()
    write(folder)
    return folder


def _prepare() -> None:
    missing = [package for tool, package in DEBIAN_PACKAGES.items() if not shutil.which(tool)]
    if missing:
        raise SystemExit(f"the benchmark needs: apt-get install {' '.join(missing)}")
    # Builds Riddle if need be, so that no measured run does.
    subprocess.run([RIDDLE, "--version"], check=True, stdout=subprocess.DEVNULL)
    report.publish("performance.md", "machine", _machine())


def _machine() -> str:
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    name = processor[1] if processor else platform.machine()
    tools = {"Java": "java", "CaDiCaL": "cadical", "clingo": "clingo", "MiniZinc": "minizinc"}
    versions = ", ".join(f"{title} {_version(tool)}" for title, tool in tools.items())
    return f"Measured on {os.cpu_count()} cores of {name}, with {versions}."


def _version(tool: str) -> str:
    printed = subprocess.run([tool, "--version"], capture_output=True, text=True, check=True).stdout
    number = re.search(r"\d+(\.\d+)+", printed)
    return number[0] if number else printed.strip()


if __name__ == "__main__":
    main()
