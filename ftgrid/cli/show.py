"""`ftgrid show`"""

import click

from ftgrid.cli.options import json_option


@click.command("show")
@click.argument("subject", metavar="NAME|FILE")
@click.option("--no-poles", is_flag=True, help="Skip the sector decomposition that finds the deepest pole.")
@click.option("--full", is_flag=True, help="Print all terms and the pole of a long sum too, as --json does.")
@json_option
def command(subject: str, no_poles: bool, full: bool, as_json: bool) -> None:
    """Show a definition or a grid.

    For a shipped integral or diagram, a YAML file, or FILE.yaml:NAME for one integral in it:
    its formula, Schwinger form and deepest pole.
    For a grid (FILE.h5): its provenance and table.
    """
    from ftgrid.description.api import describe
    from ftgrid.export.formats import json_text

    description = describe(subject, poles=not no_poles, brief=not (full or as_json))
    click.echo(json_text(description.data).rstrip() if as_json else description.text)
