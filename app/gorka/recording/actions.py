"""What a person does at the hump desk. With a run's inputs, the log of these gives the run again."""

from dataclasses import dataclass
from enum import StrEnum

from gorka.recording.recording import Recording


class Control(StrEnum):
    """The parts of the desk, each of which is worked by hand or left automatic."""

    PUSHING = "pushing"
    SWITCHES = "switches"
    UPPER = "upper"
    GROUP = "group"
    BOWL = "bowl"


POSITIONS = (Control.UPPER, Control.GROUP, Control.BOWL)


@dataclass(frozen=True)
class DeskAction:
    """Any action takes its control in hand, unless it gives it back."""

    time_s: float
    control: Control
    subject: int | None = None  # a switch's node, or a retarder
    value: float | None = None  # the speed, the pass or the stage; with none, all stays as it is
    automatic: bool = False


def actions_of(recording: Recording) -> tuple[DeskAction, ...]:
    return tuple(DeskAction(row[0], Control(row[1]), *row[2:]) for row in recording.inputs.get("actions", ()))


def by_hand(actions: tuple[DeskAction, ...], time_s: float) -> set[Control]:
    latest = {action.control: action for action in actions if action.time_s <= time_s}
    return {control for control, action in latest.items() if not action.automatic}
