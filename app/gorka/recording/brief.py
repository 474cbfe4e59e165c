"""What a trainee is told and judged by. The recording of a lesson keeps it among its inputs."""

from dataclasses import asdict, dataclass, replace

from gorka.recording.actions import Control, DeskAction
from gorka.recording.recording import Recording

MARGIN = 10.0


@dataclass(frozen=True)
class Brief:
    title: str = ""
    description: str = ""
    hints: tuple[str, ...] = ()
    by_hand: tuple[Control, ...] = ()  # at the start
    margin: float = MARGIN  # the points that an attempt may lie below the automatic control, and pass
    kicks: bool = False  # the debrief sets the hump beside kicks
    watch: bool = False  # nobody sits at the desk, and the camera goes to each piece load as it is struck

    @property
    def first_actions(self) -> tuple[DeskAction, ...]:
        return tuple(DeskAction(0.0, control) for control in self.by_hand)


def with_brief(recording: Recording, brief: Brief) -> Recording:
    return replace(recording, title=brief.title, inputs=recording.inputs | {"lesson": asdict(brief)})


def brief_of(recording: Recording) -> Brief:
    brief = Brief(**recording.inputs.get("lesson", {}))
    return replace(brief, hints=tuple(brief.hints), by_hand=tuple(map(Control, brief.by_hand)))
