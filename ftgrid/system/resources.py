"""Where the shipped definitions and grids are."""

from pathlib import Path


def shipped(relative: str) -> Path:
    """A path such as `integral_defs`: inside an installed package, or beside it in a checkout."""
    package = Path(__file__).parents[1]
    installed = package / "data"
    return (installed if installed.is_dir() else package.parent) / relative
