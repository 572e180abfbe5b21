"""`ftgrid list`"""

import json

import click

from ftgrid.cli.options import json_option


@click.command("list")
@json_option
def command(as_json: bool) -> None:
    """List the shipped integrals."""
    from ftgrid.description.api import list_integrals

    listing = list_integrals()
    click.echo(json.dumps(listing.data, indent=2) if as_json else listing.text)
