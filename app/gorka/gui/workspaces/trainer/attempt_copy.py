"""An unsaved attempt as it is kept against a crash. With the automatic control's run, it gives it again."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field, TypeAdapter

from gorka.recording.actions import DeskAction

KIND = "attempt"


@dataclass(frozen=True)
class KeptAttempt:
    source: str  # the lesson, if it is one
    actions: tuple[DeskAction, ...]
    time_s: Annotated[float, Field(ge=0, allow_inf_nan=False)]  # of the playhead
    is_finished: bool


_ADAPTER = TypeAdapter(KeptAttempt)


def attempt_content(attempt: KeptAttempt) -> Any:
    return _ADAPTER.dump_python(attempt, mode="json")


def attempt_in(content: Any) -> KeptAttempt:
    return _ADAPTER.validate_python(content)
