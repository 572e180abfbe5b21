"""Ask the schedulers what they are doing for an output folder."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ftgrid.cluster.scheduler import Job, scheduler_named
from ftgrid.cluster.split import Split
from ftgrid.cluster.submission import Submission, open_splits
from ftgrid.errors import ToolError


@dataclass(frozen=True)
class Queue:
    """Ask this before looking at the shards: a job that ends in between has then left its file."""

    history: list[Submission]
    jobs: dict[str, list[Job]] = field(default_factory=dict)  # by job name

    @staticmethod
    def of(history: list[Submission]) -> "Queue":
        jobs = {}
        for submission in history:
            try:
                if any(map(submission.is_open, submission.parts)):
                    jobs[submission.job_name] = scheduler_named(submission.scheduler).jobs(submission)
            except ToolError as error:
                raise ToolError(
                    f"cannot tell whether the jobs of {submission.folder} are over: {error}"
                ) from None
        return Queue(history, jobs)

    @cached_property
    def unfinished(self) -> dict[str, Split]:
        return open_splits(self.history)

    def submitted(self, split: Split) -> Iterator[tuple[Submission, str]]:
        """Yield all steps that were submitted for `split`, oldest first, whether or not still queued."""
        for submission in self.history:
            if part := submission.part_for(split):
                steps = part.steps
                yield from ((submission, step) for step in submission.steps if step in steps)

    def working_on(self, split: Split) -> Iterator[tuple[Submission, Job]]:
        for submission in self.history:
            if part := submission.part_for(split):
                steps = part.steps
                yield from (
                    (submission, job) for job in self.jobs.get(submission.job_name, []) if job.step in steps
                )

    def steps(self, split: Split) -> dict[str, bool]:
        """Return the steps that are in the queue for `split`, and whether each is running."""
        jobs = sorted((job for _, job in self.working_on(split)), key=lambda job: job.running)
        return {job.step: job.running for job in jobs}

    def holds(self, split: Split) -> dict[str, str]:
        """Return the steps that are held in the queue for `split`, and why."""
        return {job.step: job.hold for _, job in self.working_on(split) if job.hold}

    def past_holds(self, split: Split) -> dict[str, str]:
        """Return the steps that a hold has ended in their latest submission, and why."""
        held = {
            e.job_name: scheduler_named(e.scheduler).past_holds(e) for e in self.history if e.part_for(split)
        }
        reasons = {step: held[entry.job_name].get(step) for entry, step in self.submitted(split)}
        return {step: why for step, why in reasons.items() if why}
