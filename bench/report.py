"""Writes measured tables into the marked regions of the docs."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
FIGURES = DOCS / "figures"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A Markdown table whose first column is text and whose others are figures."""
    alignment = ["---", *["---:"] * (len(header) - 1)]
    lines = [header, alignment, *rows]
    return "\n".join(
        "| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines
    )


def seconds(value: float) -> str:
    return f"{value * 1000:.0f} ms" if value < 1 else f"{value:.1f} s"


def ratio(value: float, reference: float) -> str:
    return f"{value / reference:.2f}"


def publish(page: str, region: str, text: str) -> None:
    """Replaces what stands between `<!-- region -->` and `<!-- /region -->` in a page of docs/."""
    path = DOCS / page
    opening, closing = f"<!-- {region} -->", f"<!-- /{region} -->"
    pattern = re.compile(re.escape(opening) + ".*?" + re.escape(closing), re.DOTALL)
    updated, count = pattern.subn(
        lambda _: f"{opening}\n{text}\n{closing}", path.read_text(encoding="utf-8")
    )
    if count != 1:
        raise SystemExit(f"{path} needs exactly one region named {region}")
    path.write_text(updated, encoding="utf-8")
    print(text, flush=True)
