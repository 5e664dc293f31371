"""Put a script's figures into its section of docs/results.md."""

import re
from pathlib import Path

import pandas as pd

from fall_course._common import write_atomically

RESULTS = Path(__file__).resolve().parents[1] / "docs" / "results.md"


def markdown_table(table: pd.DataFrame) -> str:
    """The columns of `table`, as they print. Format the numbers first."""
    rows = [list(table.columns), ["---"] * table.shape[1], *table.to_numpy(dtype=object).tolist()]
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in rows)


def write_section(name: str, markdown: str) -> None:
    """Print `markdown`, and store it between the `<!-- name -->` marks of the results page."""
    print(markdown)
    start, end = f"<!-- {name} -->", f"<!-- /{name} -->"
    section = f"{start}\n{markdown.strip()}\n{end}"
    page = RESULTS.read_text(encoding="utf-8")
    page, n_found = re.subn(f"{start}.*?{end}", lambda _: section, page, flags=re.DOTALL)
    write_atomically(RESULTS, page if n_found else f"{page}\n{section}\n")
