"""The keys of the hump desk. Each row of letters is a position's lever, as on the screen."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from gorka.gui.model.actions import Action, ActionRegistry, Menu
from gorka.language import tr
from gorka.recording.actions import POSITIONS, Control

if TYPE_CHECKING:
    from gorka.gui.workspaces.trainer.levers import Levers

_LEVER_KEYS = ("Q", "W"), ("A", "S"), ("Z", "X")


def add_desk_actions(actions: ActionRegistry, levers: Callable[[], "Levers"]) -> None:
    def add(name: str, text: str, keys: str, do: Callable[..., object], *arguments: object) -> None:
        actions.add(f"desk/{section}", Action(name, text, lambda: do(levers(), *arguments), keys, "live"))

    actions.add("teach/desk", Menu("desk", tr("Hump desk")))
    section = "skip"
    add("skip", tr("Skip to the next thing to do"), "K", lambda at: at.sitting.skip())
    section = "pushing"
    add("push faster", tr("Push faster"), "Up", lambda at: at.push_by(1))
    add("push slower", tr("Push slower"), "Down", lambda at: at.push_by(-1))
    add("push stop", tr("Stop pushing"), "Shift+Down", lambda at: at.push(0))
    section = "switches"
    add("throw next", tr("Throw the next switch that lies wrong"), "T", lambda at: at.throw_next())
    add("next switch", tr("Choose the next switch"), "Y", lambda at: at.choose_switch(1))
    add("previous switch", tr("Choose the switch before"), "Shift+Y", lambda at: at.choose_switch(-1))
    add("throw chosen", tr("Throw the chosen switch"), "Shift+T", lambda at: at.throw_chosen())
    positions = tr("Upper retarders"), tr("Group retarders"), tr("Bowl retarders")
    names = tr("Pushing speed"), tr("Switches"), *positions
    for control, name, (softer, harder) in zip(POSITIONS, positions, _LEVER_KEYS, strict=True):
        section = control
        for verb, text, keys, do in (
            ("harder", tr("{}: a stage harder", name), harder, lambda at, c: at.shift_stage(c, 1)),
            ("softer", tr("{}: a stage softer", name), softer, lambda at, c: at.shift_stage(c, -1)),
            ("release", tr("{}: open", name), f"Shift+{softer}", lambda at, c: at.set_stage(c, 0)),
            ("pass", tr("{}: work the other cut", name), f"Shift+{harder}", lambda at, c: at.pass_on(c)),
        ):
            add(f"{verb} {control}", text, keys, do, control)
    section = "automatic"
    for digit, (control, name) in enumerate(zip(Control, names, strict=True), 1):
        text = tr("{}: automatic or by hand", name)
        add(f"automatic {control}", text, f"Alt+{digit}", lambda at, c: at.toggle(c), control)
