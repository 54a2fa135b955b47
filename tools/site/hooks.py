"""For MkDocs: the front page and the two references, and formulas as MathML."""

import re
from pathlib import Path
from typing import Any

from latex2mathml.converter import convert
from mkdocs.structure.files import File

ROOT = Path(__file__).resolve().parents[2]
MODULES = ("", ".jax", ".few", ".bilby", ".elisa")


def c_reference() -> str:
    """The header's sections, each with a heading for every function and the comment before it."""
    header = (ROOT / "capi/beyondkerr.h").read_text().split("#ifdef __cplusplus")
    page = "# C reference\n\n"
    for block in "".join([header[0], header[1].split("#endif\n", 1)[1]]).strip().split("\n\n"):
        if title := re.match(r"/\* ---- ([^.:]*?)(?:[.:]| ----| \[)", block):
            page += f"## {title[1]}\n\n"
        if names := re.findall(r"^\w[^(\n]*\b(bk_\w+)\(", block, flags=re.M):
            page += "### " + ", ".join(f"`{name}`" for name in names) + "\n\n"
        page += f"```c\n{block}\n```\n\n"
    return page


def on_files(files: Any, config: Any) -> Any:
    pages = {
        "index.md": (ROOT / "README.md").read_text().replace("](docs/", "]("),
        "python-reference.md": "# Python reference\n\n"
        + "".join(f"::: beyondkerr{name}\n\n" for name in MODULES),
        "c-reference.md": c_reference(),
    }
    for name, text in pages.items():
        files.append(File.generated(config, name, content=text))
    return files


def on_page_markdown(markdown: str, **_: Any) -> str:
    def rendered(found: re.Match[str]) -> str:
        return f"<div>{convert(found[1], display='block')}</div>"

    return re.sub(r"^```math\n(.*?)\n```", rendered, markdown, flags=re.S | re.M)
