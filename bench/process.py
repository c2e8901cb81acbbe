"""Runs and times whole processes."""

import json
import os
import signal
import subprocess
import tempfile
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from report import ROOT

RIDDLE = str(ROOT / "riddle")
EXAMPLES = ROOT / "examples"

Argument = str | Path


@dataclass(frozen=True)
class Run:
    seconds: float
    status: int
    timed_out: bool
    output: str

    def results(self) -> list[dict[str, object]]:
        """Riddle's JSON lines of type `result`."""
        lines = self.output.splitlines()
        return [json.loads(line) for line in lines if line.startswith('{"type":"result"')]


def run(
    command: Sequence[Argument], limit: float = 600, stdin: str = "", java_options: str = ""
) -> Run:
    """Output goes to a file, so that reading it takes no time from the process."""
    environment = {**os.environ, "RIDDLE_JAVA_OPTS": java_options}
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as printed:
        given.write(stdin.encode())
        given.seek(0)
        start = time.perf_counter()
        child = subprocess.Popen(
            command,
            stdin=given,
            stdout=printed,
            stderr=subprocess.DEVNULL,
            env=environment,
            start_new_session=True,
        )
        timer = threading.Timer(limit, os.killpg, (child.pid, signal.SIGKILL))
        timer.start()
        try:
            child.wait()
        except KeyboardInterrupt:
            os.killpg(child.pid, signal.SIGKILL)
            raise
        finally:
            timer.cancel()
        seconds = time.perf_counter() - start
        printed.seek(0)
        output = printed.read().decode(errors="replace")
    return Run(seconds, child.returncode, seconds >= limit, output)


def median_run(
    command: Sequence[Argument], times: int, stdin: str = "", java_options: str = ""
) -> Run:
    runs = [run(command, stdin=stdin, java_options=java_options) for _ in range(times)]
    return sorted(runs, key=lambda each: each.seconds)[times // 2]


def peak_megabytes(command: Sequence[Argument], stdin: str) -> float:
    """GNU time starts the command, because a child of this process would inherit its peak."""
    with tempfile.NamedTemporaryFile() as report:
        run(["time", "--format=%M", "--output", report.name, *command], stdin=stdin)
        return int(report.read().split()[-1]) / 1024


def expect(condition: bool, complaint: str) -> None:
    """A wrong answer ends the benchmark: its time would mean nothing."""
    if not condition:
        raise SystemExit(f"wrong answer: {complaint}")
