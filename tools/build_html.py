"""Build the lessons, with their stored outputs, and the docs as static pages.

usage: python tools/build_html.py FOLDER
"""

import re
import sys
from pathlib import Path

import nbformat
from nbconvert import HTMLExporter
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook

from fall_course._common import write_atomically

ROOT = Path(__file__).resolve().parents[1]
STYLE = """<style>
main {max-width: 62rem; margin: auto}
.jp-Collapser {display: none}
.jp-RenderedMarkdown .highlight {margin-bottom: 1em; padding: 0.5em; background: #f5f5f5}
</style>"""


def as_page(path: Path) -> NotebookNode:
    """A lesson or a Markdown file as a notebook, with the solutions folded away."""
    if path.suffix == ".md":
        return new_notebook(cells=[new_markdown_cell(path.read_text(encoding="utf-8"))])
    notebook = nbformat.read(path, as_version=4)
    for number, cell in enumerate(notebook.cells):
        if cell.metadata.get("jupyter", {}).get("source_hidden"):
            summary = "<summary>Checker and solution</summary>"
            folded = f"<details>{summary}\n\n```python\n{cell.source}\n```\n\n</details>"
            notebook.cells[number] = new_markdown_cell(folded)
    return notebook


def build(folder: Path) -> int:
    exporter = HTMLExporter(exclude_input_prompt=True, exclude_output_prompt=True)
    pages = [*ROOT.glob("nbs/*.ipynb"), *ROOT.glob("docs/*.md"), ROOT / "README.md"]
    for path in pages:
        notebook = as_page(path)
        title = notebook.cells[0].source.splitlines()[0].lstrip("# ")
        html, _ = exporter.from_notebook_node(notebook, {"metadata": {"name": title}})
        html = re.sub(r'(href="[^":]+)\.(?:ipynb|md)(?=["#])', r"\1.html", html)
        target = folder / path.relative_to(ROOT).with_suffix(".html")
        write_atomically(target, html.replace("</head>", f"{STYLE}</head>", 1))
    for picture in ROOT.glob("docs/*.png"):
        write_atomically(folder / "docs" / picture.name, picture.read_bytes())
    redirect = '<!doctype html><meta http-equiv="refresh" content="0; url=nbs/index.html">\n'
    write_atomically(folder / "index.html", redirect)
    return len(pages)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(f"Built {build(Path(sys.argv[1]))} pages. Open {Path(sys.argv[1], 'index.html')}.")
