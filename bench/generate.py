"""Seeded formulas and puzzles, for when the benchmark is given no data."""

import itertools
import json
from collections.abc import Callable
from pathlib import Path
from random import Random

Cell = tuple[int, int]
Params = dict[str, object]

PUZZLES_PER_SET = 20


def write_formulas(folder: Path) -> None:
    random = Random(1)
    formulas = {f"random-3sat-{i}": _random_3sat(random, 220) for i in range(1, 5)}
    formulas |= {f"pigeonhole-{holes}": _pigeonhole(holes) for holes in (7, 8)}
    for name, clauses in formulas.items():
        variables = max(abs(literal) for clause in clauses for literal in clause)
        body = "".join(" ".join(map(str, clause)) + " 0\n" for clause in clauses)
        (folder / f"{name}.cnf").write_text(f"p cnf {variables} {len(clauses)}\n{body}")


def write_puzzles(folder: Path) -> None:
    random = Random(1)
    makers: dict[str, Callable[[], Params]] = {
        "sudoku-9": lambda: sudoku(random, 3, 28),
        "sudoku-16": lambda: sudoku(random, 4, 120),
        "nonogram": lambda: _nonogram(random, 20),
        "star-battle": lambda: _star_battle(random, 10),
        "slitherlink": lambda: _slitherlink(random, 15),
    }
    for name, make in makers.items():
        lines = "".join(json.dumps(make()) + "\n" for _ in range(PUZZLES_PER_SET))
        (folder / f"{name}.jsonl").write_text(lines)


def _random_3sat(random: Random, variables: int) -> list[list[int]]:
    return [
        [random.choice((-1, 1)) * v for v in random.sample(range(1, variables + 1), 3)]
        for _ in range(round(4.26 * variables))
    ]


def _pigeonhole(holes: int) -> list[list[int]]:
    pigeons = [[p * holes + h + 1 for h in range(holes)] for p in range(holes + 1)]
    pairs = itertools.combinations(pigeons, 2)
    return pigeons + [[-a[h], -b[h]] for a, b in pairs for h in range(holes)]


def sudoku(random: Random, box: int, givens: int) -> Params:
    n = box * box

    def shuffled_lines() -> list[int]:
        bands = random.sample(range(box), box)
        return [band * box + line for band in bands for line in random.sample(range(box), box)]

    rows, columns, digits = shuffled_lines(), shuffled_lines(), random.sample(range(1, n + 1), n)
    shown = set(random.sample(list(itertools.product(rows, columns)), givens))
    grid = [
        [digits[(box * r + r // box + c) % n] if (r, c) in shown else None for c in columns]
        for r in rows
    ]
    return {"box": box, "givens": grid}


def _nonogram(random: Random, n: int) -> Params:
    def runs(line: list[bool]) -> list[int]:
        return [len(list(run)) for filled, run in itertools.groupby(line) if filled] or [0]

    picture = [[random.random() < 0.6 for _ in range(n)] for _ in range(n)]
    columns = [list(column) for column in zip(*picture)]
    return {"across": [runs(row) for row in picture], "down": [runs(line) for line in columns]}


def neighbors(cell: Cell) -> list[Cell]:
    r, c = cell
    return [(r - 1, c), (r, c + 1), (r + 1, c), (r, c - 1)]


def _star_battle(random: Random, n: int) -> Params:
    stars = list(range(n))
    while any(abs(a - b) == 1 for a, b in itertools.pairwise(stars)):
        random.shuffle(stars)
    region = {(r, c): r + 1 for r, c in enumerate(stars)}
    while len(region) < n * n:
        grown = random.choice(list(region))
        r, c = random.choice(neighbors(grown))
        if 0 <= r < n and 0 <= c < n:
            region.setdefault((r, c), region[grown])
    return {"stars": 1, "region": [[region[r, c] for c in range(n)] for r in range(n)]}


def _slitherlink(random: Random, n: int) -> Params:
    """The loop is the outline of a shape that grows without ever touching itself."""
    inside = {(n // 2, n // 2)}
    ring = [(-1, -1), (-1, 0), (-1, 1), (0, 1), (1, 1), (1, 0), (1, -1), (0, -1)]
    for _ in range(40 * n * n):
        r, c = random.randrange(n), random.randrange(n)
        around = [(r + dr, c + dc) in inside for dr, dc in ring]
        changes = sum(around[i] != around[i - 1] for i in range(len(ring)))
        if changes == 2 and sum(around[1::2]) == 1:
            inside.add((r, c))

    def clue(cell: Cell) -> int | None:
        sides = sum((other in inside) != (cell in inside) for other in neighbors(cell))
        return sides if random.random() < 0.6 else None

    return {"clues": [[clue((r, c)) for c in range(n)] for r in range(n)]}


def nurikabe(random: Random, n: int, islands: int) -> Params:
    """Drains random pools, keeping the sea in one piece, until the islands come out right."""
    while True:
        land = _drain_pools(random, n)
        shapes = _regions(land) if land else []
        if len(shapes) == islands:
            clues = {random.choice(sorted(shape)): len(shape) for shape in shapes}
            return {"clues": [[clues.get((r, c)) for c in range(n)] for r in range(n)]}


def _drain_pools(random: Random, n: int) -> set[Cell] | None:
    cells = set(itertools.product(range(n), range(n)))
    land: set[Cell] = set()
    for r, c in random.sample(list(itertools.product(range(n - 1), repeat=2)), (n - 1) ** 2):
        pool = random.sample([(r, c), (r + 1, c), (r, c + 1), (r + 1, c + 1)], 4)
        if land.isdisjoint(pool):
            choices = [cell for cell in pool if len(_regions(cells - land - {cell})) == 1]
            if not choices:
                return None
            land.add(max(choices, key=lambda cell: len(land.intersection(neighbors(cell))) == 1))
    return land


def _regions(cells: set[Cell]) -> list[set[Cell]]:
    unseen, regions = set(cells), []
    while unseen:
        frontier, region = {min(unseen)}, set[Cell]()
        while frontier:
            region |= frontier
            unseen -= frontier
            frontier = {other for cell in frontier for other in neighbors(cell)} & unseen
        regions.append(region)
    return regions
