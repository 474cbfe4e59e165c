"""The dispatcher's orders in words."""

from collections.abc import Sequence

from gorka.gui.widgets.text import duration_text
from gorka.language import tr
from gorka.model import orders
from gorka.model.orders import Instruction

OrderType = type[Instruction]
_WAGONS_NAMED = 3


def order_names() -> dict[OrderType, tuple[str, str]]:
    """Return the name of each order and what it does, in the order of the menus."""
    return {
        orders.ReceiveOn: (
            tr("Receive on another track"),
            tr("The train waits outside until that track is free."),
        ),
        orders.HumpNext: (tr("Hump next"), tr("Once it has its track, the others wait for it.")),
        orders.BreakUpBy: (tr("Break up by hump or kicks"), tr("Over the hump, or by kicks on the lead.")),
        orders.Hold: (tr("Hold a train"), tr("No move of it begins. A time of 0 lifts an earlier hold.")),
        orders.CloseTrack: (tr("Close a track"), tr("Nothing goes onto it. A time of 0 opens it again.")),
        orders.LimitSpeed: (
            tr("Limit the speed"),
            tr("For moves that begin from now. A time of 0 lifts it."),
        ),
        orders.MakeUp: (tr("Make up a train now"), tr("Of what stands on a bowl track, short of the norm.")),
        orders.Trim: (tr("Trim a bowl track"), tr("An engine closes the gaps, from the hump.")),
        orders.PickOut: (tr("Pick out a wagon"), tr("An engine takes it from wherever it stands.")),
        orders.MoveTrain: (tr("Move wagons"), tr("They must be adjacent. Those in the way are put back.")),
        orders.SetOut: (tr("Set out at a front"), tr("An engine takes adjacent wagons to a loading front.")),
        orders.RunRound: (
            tr("Run round"),
            tr("An engine couples, runs round, and couples at the other end."),
        ),
    }


def order_text(order: Instruction) -> str:
    match order:
        case orders.ReceiveOn():
            return tr("Receive train {} on track {}", order.train, order.track)
        case orders.HumpNext():
            return tr("Hump train {} next", order.train)
        case orders.BreakUpBy(method="kick"):
            return tr("Break up train {} by kicks", order.train)
        case orders.BreakUpBy():
            return tr("Break up train {} over the hump", order.train)
        case orders.Hold(for_s=0):
            return tr("Lift the hold on train {}", order.train)
        case orders.Hold():
            return tr("Hold train {} for {}", order.train, duration_text(order.for_s))
        case orders.CloseTrack(for_s=0):
            return tr("Open track {}", order.track)
        case orders.CloseTrack(for_s=for_s):
            return _lasting(tr("Close track {}", order.track), for_s)
        case orders.LimitSpeed(for_s=0):
            return tr("Lift the speed limit on track {}", order.track)
        case orders.LimitSpeed(for_s=for_s):
            return _lasting(tr("Limit track {} to {:g} km/h", order.track, order.speed_kmh), for_s)
        case orders.MakeUp():
            return tr("Make up a train on track {}", order.track)
        case orders.Trim():
            return tr("Trim track {}", order.track)
        case orders.PickOut():
            return tr("Pick out wagon {} to track {}", order.wagon, order.to_track)
        case orders.MoveTrain(wagons=wagons):
            return tr("Move {} from track {} to track {}", _listed(wagons), order.from_track, order.to_track)
        case orders.SetOut():
            return tr("Set out {} at front {}", _listed(order.wagons), order.front)
        case orders.RunRound():
            return tr("Run round the wagons on track {}", order.track)
    raise TypeError(order)


def _lasting(text: str, for_s: float | None) -> str:
    return text if for_s is None else tr("{} for {}", text, duration_text(for_s), sense="a time")


def _listed(wagons: Sequence[str]) -> str:
    return ", ".join(wagons) if len(wagons) <= _WAGONS_NAMED else f"{wagons[0]} … {wagons[-1]}"
