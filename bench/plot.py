"""Draws SVG charts with gnuplot."""

import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

Point = tuple[float, float]

# The Okabe-Ito colors, which stay apart for color-blind readers.
COLORS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"]
MARKERS = [7, 5, 9, 11, 13, 6, 4]


def line_chart(
    path: Path,
    title: str,
    x_label: str,
    y_label: str,
    series: Mapping[str, Sequence[Point]],
    log_y: bool = False,
    x_mark: float | None = None,
) -> None:
    """One line per series. `x_mark` draws a dashed vertical line."""
    script = _frame(title, y_label, log_y)
    script.append(f"set xlabel {_quote(x_label)}")
    if x_mark is not None:
        script.append(
            f"set arrow from {x_mark}, graph 0 to {x_mark}, graph 1 nohead dt 2 lc '#777777'"
        )
    curves = []
    for index, (name, points) in enumerate(series.items()):
        script += _data(index, [f"{x} {y}" for x, y in points])
        marker = MARKERS[index % len(MARKERS)]
        curves.append(f"$d{index} with linespoints lw 2 pt {marker} ps 0.5 {_style(index, name)}")
    _draw(path, script, curves)


def bar_chart(
    path: Path,
    title: str,
    y_label: str,
    groups: Sequence[str],
    series: Mapping[str, Sequence[float]],
    log_y: bool = False,
) -> None:
    """In each group, one bar per series."""
    script = _frame(title, y_label, log_y)
    script += ["set style data histogram", "set style fill solid noborder", "set xtics scale 0"]
    # gnuplot leaves room for only one line of a group's name.
    script.append("set bmargin 4")
    # Its margins of a whole group on each side would squeeze the names into each other.
    script.append(f"set xrange [-0.5:{len(groups) - 0.4}]")
    if not log_y:
        script.append("set yrange [0:*]")
    bars = []
    for index, (name, values) in enumerate(series.items()):
        script += _data(index, [f'"{group}" {value}' for group, value in zip(groups, values)])
        bars.append(f"$d{index} using 2:xtic(1) {_style(index, name)}")
    _draw(path, script, bars)


def _frame(title: str, y_label: str, log_y: bool) -> list[str]:
    return [
        "set terminal svg size 760,400 font 'sans-serif,13' noenhanced background 'white'",
        "set encoding utf8",
        f"set title {_quote(title)}",
        f"set ylabel {_quote(y_label)}",
        "set logscale y" if log_y else "unset logscale",
        "set border 3",
        "set tics nomirror",
        "set grid ytics lt 1 lc '#e4e4e4'",
        "set key outside right top Left reverse",
    ]


def _data(index: int, rows: list[str]) -> list[str]:
    return [f"$d{index} << END", *rows, "END"]


def _style(index: int, name: str) -> str:
    return f"lc '{COLORS[index % len(COLORS)]}' title {_quote(name)}"


def _quote(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _draw(path: Path, script: list[str], plots: list[str]) -> None:
    commands = "\n".join([*script, "plot " + ", ".join(plots), ""])
    drawn = subprocess.run(["gnuplot"], input=commands.encode(), stdout=subprocess.PIPE, check=True)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(drawn.stdout)
