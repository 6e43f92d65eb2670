from typing import Annotated

import typer

from manivelle.progress import shown_progress

FAILED = 1


def command(
    sources: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="SOURCE", help="Bank ids, exercise files or sheet files; else the whole bank."
        ),
    ] = None,
    draws: Annotated[
        int,
        typer.Option(metavar="N", min=1, max=1000, help="Variants whose numbers are checked, per exercise."),
    ] = 4,
    seed: Annotated[int, typer.Option(metavar="N", help="Draws other variants.")] = 0,
) -> None:
    """Check every answer and step against an independent simulation, the grader and any `expect:`."""
    from manivelle.jobs.verify import verify_on_every_core

    with shown_progress():
        reports = verify_on_every_core(sources or (), draws, seed)
    for report in reports:
        for kind, findings in (("FAILED", report.failures), ("remark", report.remarks)):
            for finding in findings:
                print(kind, finding.as_error(report.path))
    exercises = _counted(len(reports), "exercise")
    if failed := [report for report in reports if report.failures]:
        failures = _counted(sum(len(report.failures) for report in failed), "failure")
        print(f"{failures} in {len(failed)} of {exercises}.")
        raise typer.Exit(FAILED)
    answers = _counted(sum(report.answers for report in reports), "answer")
    checked = sum(report.equalities_checked for report in reports)
    printed = sum(report.equalities for report in reports)
    print(f"Verified {exercises}, {answers}, {checked} of {printed} printed equalities: no failure.")


def _counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
