"""An unsaved attempt as it is kept against a crash. With the automatic control's run, it gives it again."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import Field, TypeAdapter

from gorka.recording.actions import DeskAction

KIND = "attempt"


@dataclass(frozen=True)
class KeptAttempt:
    source: str  # the lesson, if it is one
    actions: tuple[DeskAction, ...]
    time_s: Annotated[float, Field(ge=0, allow_inf_nan=False)]  # of the playhead
    is_finished: bool


KEPT_ATTEMPT = TypeAdapter(KeptAttempt)
