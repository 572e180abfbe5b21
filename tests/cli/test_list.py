import json

from ftgrid.definition.catalog import derived_names, example_names, find, shipped_names


def test_the_paper_and_the_examples_are_listed(cli):
    entries = json.loads(cli("list", "--json").stdout)
    assert [entry["name"] for entry in entries if entry["in_all"]] == shipped_names()
    assert [entry["name"] for entry in entries if not entry["in_all"]] == example_names() + derived_names()
    rows = [row.split()[:4] for row in cli("list").stdout.splitlines()]
    assert ["I7", "2", "3", "yes"] in rows
    assert ["T3", "3", "-2", "no"] in rows
    assert ["S3_CFCF", "3", "3", "no"] in rows
    assert ["E2_CA", "2", "4", "no"] in rows
    assert {entry["name"]: entry["formula"] for entry in entries}["E2_CA"] == find("E2_CA").formula
