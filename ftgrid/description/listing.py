"""The table of shipped definitions."""

from textwrap import shorten
from typing import Any

from ftgrid.definition.catalog import example_names, find, shipped_names


def listing_data() -> list[dict[str, Any]]:
    paper = shipped_names()
    return [
        {
            "name": definition.name,
            "loops": definition.loops,
            "mass_dimension": definition.mass_dimension,
            "in_all": definition.name in paper,
            "description": definition.description,
            "formula": " ".join(definition.formula.split()),
        }
        for definition in map(find, paper + example_names())
    ]


def listing_text(entries: list[dict[str, Any]]) -> str:
    width = max(len("name"), *(len(entry["name"]) for entry in entries))
    rows = [f"{'name':{width}}  loops  dimension  --all  description"]
    for entry in entries:
        rows.append(
            f"{entry['name']:{width}}  {entry['loops']:5}  {entry['mass_dimension']:9}  "
            f"{'yes' if entry['in_all'] else 'no':5}  {shorten(entry['description'], 75, placeholder=' …')}"
        )
    return "\n".join(row.rstrip() for row in rows)
