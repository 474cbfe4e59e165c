"""All that RV-mode knows of a run, worked out once."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from gorka.model.messages import Message
from gorka.model.scenario import WornPoint
from gorka.progress import Progress, silent
from gorka.recording.recording import Recording
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.break_ups import by_method
from gorka.trackstress.findings import SOON_DAYS, Finding, findings_of
from gorka.trackstress.forecast import MONTH_DAYS, Forecast, Projection, usual_runs_a_day

USUAL_MONTHS = 12.0


@dataclass(frozen=True, eq=False)
class StressResults:
    """It does not hold the recording, so it is cheap to hand from one process to another."""

    assessment: Assessment
    projection: Projection
    forecast: Forecast
    findings: tuple[Finding, ...]
    break_ups: dict[str, dict[str, Any]]

    def projected(self, months: float, runs_a_day: float) -> "StressResults":
        """Warnings look as far ahead as ever, however short the forecast is."""
        forecast = self.projection.over(months, runs_a_day)
        is_long = months * MONTH_DAYS >= SOON_DAYS
        soon = forecast if is_long else self.projection.over(USUAL_MONTHS, runs_a_day)
        return replace(self, forecast=forecast, findings=findings_of(self.assessment, soon))


def assess_track(
    recording: Recording, worn: Sequence[WornPoint] | None = None, progress: Progress = silent
) -> StressResults:
    assessment = Assessment(recording, worn, lambda what, share: progress(what, 0.5 * share))
    progress(Message("projecting the wear"), 0.5)
    projection = Projection(assessment)
    forecast = projection.over(USUAL_MONTHS, usual_runs_a_day(recording))
    findings = findings_of(assessment, forecast)
    return StressResults(assessment, projection, forecast, findings, by_method(recording, assessment))
