"""Text to a file or to the terminal."""

from pathlib import Path

import click

output_option = click.option(
    "-o", "--output", type=click.Path(dir_okay=False), help="Write here, not to standard output."
)


def deliver(text: str, path: Path | None) -> None:
    """Write `text` to `path`, whole or not at all, or else print it."""
    from ftgrid.system.files import write_atomically

    if path:
        write_atomically(path, text.encode())
        click.echo(f"wrote {path}", err=True)
    else:
        click.echo(text, nl=False)
