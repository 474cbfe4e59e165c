"""Plans, studies, capacity and verification."""

import json
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated

import typer
from typer import Argument, Context, Option

import gorka
from gorka.api.arguments import Result
from gorka.cli.options import AsJson, Encoding, Force, From, Language, Seed, Temperature, To, Wind
from gorka.cli.terminal import call
from gorka.model.errors import InputError, RunError
from gorka.model.messages import Message

if TYPE_CHECKING:
    from gorka.reports.model import Report

analyst = typer.Typer()

Shift = Annotated[str, Argument(metavar="SCENARIO", help="A scenario, a bundled name, or a recording.")]
Pdf = Annotated[str | None, Option(metavar="FILE", help="Write the report.")]
Tables = Annotated[str | None, Option(metavar="XLSX|FOLDER", help="Write its tables.")]


@analyst.command("plan")
def _plan(
    context: Context,
    source: Shift,
    at_s: Annotated[
        float | None, Option("--at", metavar="S", help="The moment of a recording to plan from.")
    ] = None,
    effort: Annotated[float, Option(metavar="X", help="Try so many times more orders of work.")] = 1.0,
    play: Annotated[
        str | None, Option(metavar="RUN", help="Run the plan with the physics, and compare.")
    ] = None,
    pdf: Pdf = None,
    tables: Tables = None,
    language: Language = "en",
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Make the train formation plan, with the best order of work that is found."""
    from gorka.reports.studies.plan import plan_report

    _show(call(gorka.plan, context), plan_report, as_json)


@analyst.command("study")
def _study(
    context: Context,
    source: Annotated[str, Argument(metavar="STUDY", help="A study, a scenario, or a bundled name.")],
    replications: Annotated[
        int | None, Option("--replications", "-n", metavar="N", help="Of each variant.")
    ] = None,
    seed: Annotated[int | None, Option(metavar="N", help="Instead of the study's own.")] = None,
    workers: Annotated[
        int | None, Option(metavar="N", help="Processes; by default one for each core.")
    ] = None,
    scheduler: Annotated[str | None, Option(metavar="ADDRESS", help="Of a Dask cluster to run on.")] = None,
    replay: Annotated[
        int | None, Option(metavar="N", help="Only run this replication, with the physics.")
    ] = None,
    variant: Annotated[str | None, Option(metavar="NAME", help="To replay; by default the first.")] = None,
    output: Annotated[
        str | None, Option("--output", "-o", metavar="RUN", help="The replay's recording.")
    ] = None,
    pdf: Pdf = None,
    tables: Tables = None,
    language: Language = "en",
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Compare variants over many random replications. After an interruption, run it again to go on."""
    from gorka.reports.studies.study import study_report

    if (replay is None) != (output is None):
        raise InputError(
            Message("--replay and --output go together"),
            Message("Give both; --pdf and --tables write a study's results"),
        )
    if replay is None:
        _show(call(gorka.study, context), study_report, as_json)
        return
    result = call(gorka.replay_replication, context, number=replay)
    print(json.dumps(result) if as_json else f"Wrote {output}. Open it with: gorka {output}")
    if result["stuck"]:
        raise RunError(" ".join(result["stuck"][:3]))


@analyst.command("capacity")
def _capacity(
    context: Context,
    scenario: Shift,
    crews: Annotated[int | None, Option(metavar="N", help="Of the technical inspection.")] = None,
    hours: Annotated[float, Option(metavar="H", help="Of each run, after its warm-up.")] = 48.0,
    seed: Seed = 0,
    pdf: Pdf = None,
    tables: Tables = None,
    language: Language = "en",
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Find what the station takes and what limits it, beside the customary figures."""
    from gorka.reports.studies.capacity import capacity_report

    _show(call(gorka.capacity, context), capacity_report, as_json)


@analyst.command("verify")
def _verify(
    context: Context,
    observed: Annotated[
        str, Argument(metavar="OBSERVED", help="A table; or a shift, to test the norm-timed moves.")
    ],
    modelled: Annotated[str | None, Argument(metavar="[MODELLED]", help="A table, or a recording.")] = None,
    from_s: From = None,
    to_s: To = None,
    train: Annotated[
        str | None, Option(metavar="NUMBER", help="Only what shares wagons with this train.")
    ] = None,
    pdf: Pdf = None,
    tables: Tables = None,
    language: Language = "en",
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Test the model against observations."""
    from gorka.reports.studies.verification import verification_report

    _show(call(gorka.verify, context), verification_report, as_json)


@analyst.command("fit")
def _fit(
    context: Context,
    observed: Annotated[str, Argument(metavar="OBSERVED", help="A table of operation times, or of rolls.")],
    profile: Annotated[str | None, Option(metavar="FILE", help="That the wagons rolled down.")] = None,
    drag_m2: Annotated[float, Option(metavar="A", help="Drag coefficient times frontal area.")] = 0.0,
    temperature_c: Temperature = 15.0,
    wind_ms: Wind = 0.0,
    pdf: Pdf = None,
    tables: Tables = None,
    language: Language = "en",
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Fit operation times or rolling resistance to observations."""
    from gorka.reports.studies.verification import fit_report

    _show(call(gorka.fit, context), fit_report, as_json)


def _show(result: Result, report_of: "Callable[[Result], Report]", as_json: bool) -> None:
    print(json.dumps(result) if as_json else "\n".join(report_of(result).lines()))
