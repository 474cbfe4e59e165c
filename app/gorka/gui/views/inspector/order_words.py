"""The dispatcher's orders in words."""

from dataclasses import asdict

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
    given = asdict(order)
    if wagons := given.get("wagons"):
        given["wagons"] = ", ".join(wagons) if len(wagons) <= _WAGONS_NAMED else f"{wagons[0]} … {wagons[-1]}"
    if given.get("for_s") is not None:
        given["span"] = duration_text(given["for_s"])
    return _pattern(order).format(**given)


def _pattern(order: Instruction) -> str:
    match order:
        case orders.Hold(for_s=0):
            return tr("Lift the hold on train {train}")
        case orders.CloseTrack(for_s=0):
            return tr("Open track {track}")
        case orders.CloseTrack(for_s=None):
            return tr("Close track {track}")
        case orders.LimitSpeed(for_s=0):
            return tr("Lift the speed limit on track {track}")
        case orders.LimitSpeed(for_s=None):
            return tr("Limit track {track} to {speed_kmh:g} km/h")
        case orders.BreakUpBy(method="kick"):
            return tr("Break up train {train} by kicks")
    return {
        "receive_on": tr("Receive train {train} on track {track}"),
        "hump_next": tr("Hump train {train} next"),
        "break_up_by": tr("Break up train {train} over the hump"),
        "hold": tr("Hold train {train} for {span}"),
        "close_track": tr("Close track {track} for {span}"),
        "limit_speed": tr("Limit track {track} to {speed_kmh:g} km/h for {span}"),
        "make_up": tr("Make up a train on track {track}"),
        "trim": tr("Trim track {track}"),
        "pick_out": tr("Pick out wagon {wagon} to track {to_track}"),
        "move_train": tr("Move {wagons} from track {from_track} to track {to_track}"),
        "set_out": tr("Set out {wagons} at front {front}"),
        "run_round": tr("Run round the wagons on track {track}"),
    }[order.kind]
