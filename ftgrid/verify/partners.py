"""Finding the grids that a relation ties together."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ftgrid.definition.catalog import find
from ftgrid.errors import InputError
from ftgrid.verify.comparison import judge
from ftgrid.verify.fresh import Calculator, Subject
from ftgrid.verify.outcome import Finding, Status
from ftgrid.verify.relations import Relation

_shipped = cache(find)


@dataclass(frozen=True)
class RelationTest:
    """For each integral of a relation, the grid under test that stands for it, or None."""

    relation: Relation
    lead: Subject  # its points are those of the check
    members: tuple[Subject | None, ...]

    @property
    def paths(self) -> tuple[str, ...]:
        return tuple(member.path for member in self.members if member)

    def check(self, calculator: Calculator) -> Finding:
        """Compute the missing integrals, and test the relation."""
        m2t, order = self.lead.points, self.relation.order_needed(self.lead.order)
        parts = list(zip(self.relation.names, self.members, strict=True))
        grids = [
            member.grid if member else calculator.compute(_shipped(name), m2t, order, self.lead.goal)
            for name, member in parts
        ]
        try:
            finding = judge(self.relation.residual(grids, m2t))
        except InputError as lack:  # of a derivative, or of an order in ε
            return Finding(Status.SKIPPED, str(lack))
        fresh = ", ".join(name for name, member in parts if not member)
        return replace(finding, detail=f"{finding.detail}; with fresh {fresh}") if fresh else finding


def relation_tests(relation: Relation, subjects: list[Subject]) -> list[RelationTest]:
    """Enough tests to cover all points of every grid that holds one of the integrals, under whatever name."""
    holders = [
        [s for s in subjects if s.definition.digest == _shipped(name).digest] for name in relation.names
    ]
    found: list[RelationTest] = []
    for index, candidates in enumerate(holders):
        for lead in candidates:
            if len(lead.points) and not any(_tests_all_of(test, lead) for test in found):
                order = relation.order_needed(lead.order)
                members = [next((s for s in others if _covers(s, lead, order)), None) for others in holders]
                members[index] = lead
                found.append(RelationTest(relation, lead, tuple(members)))
    return found


def _covers(subject: Subject, other: Subject, order: int) -> bool:
    """An interpolated partner could blunt the check, so it must have the very points."""
    return subject.order >= order and bool(np.isin(other.points, subject.points).all())


def _tests_all_of(test: RelationTest, subject: Subject) -> bool:
    needed = test.relation.order_needed
    return (
        subject in test.members
        and needed(test.lead.order) >= needed(subject.order)
        and _covers(test.lead, subject, test.lead.order)
    )
