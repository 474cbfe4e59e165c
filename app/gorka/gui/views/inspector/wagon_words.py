"""What the window says of a wagon's piece load and of its special mark."""

from gorka.gui.model.player import Player
from gorka.gui.widgets.basic import Facts
from gorka.gui.widgets.text import speed_text
from gorka.language import tr
from gorka.model.stock.piece_load import LoadShape, Mishap, PieceLoad
from gorka.model.stock.vehicle import SpecialMark
from gorka.recording.state.piece_loads import LoadPose, loads_of

_NOTICED_M = 0.005


def shape_name(shape: LoadShape) -> str:
    names = {LoadShape.CRATE: tr("Crate"), LoadShape.COIL: tr("Coil"), LoadShape.PIPES: tr("Pipe stack")}
    return names[shape]


def shift_text(stand: LoadPose) -> str:
    if abs(stand.shift_m) < _NOTICED_M:
        return tr("in its place")
    return tr("{:.0f} cm from its place", 100 * abs(stand.shift_m))


def lashing_text(load: PieceLoad, stand: LoadPose) -> str:
    if not load.lashings:
        return tr("not lashed")
    if any(stand.broken):
        return tr("broken both ways") if all(stand.broken) else tr("broken one way")
    if (stretch_m := max(stand.stretch_m)) < _NOTICED_M:
        return tr("taut")
    return tr("stretched by {:.0f} cm of {:.0f}", 100 * stretch_m, 100 * load.stretch_m)


def damage_text(load: PieceLoad, stand: LoadPose) -> str:
    if stand.damage is Mishap.TOO_FAR:
        return tr("it moved more than {:.0f} cm", 100 * load.safe_shift_m)
    if stand.damage is Mishap.STRUCK_END:
        return tr("it struck the end of the wagon")
    return tr("it tipped over") if stand.damage else tr("undamaged")


def load_facts(player: Player, vehicle: int) -> Facts:
    if player.recording.vehicles[vehicle].load is None:
        return []
    loads = loads_of(player.recording)
    if (stand := loads.at(vehicle, player.clock.time_s)) is None:
        return []
    load = loads.load(vehicle)
    size = tr("{}, {:g} × {:g} × {:g} m, friction {:g}", shape_name(load.shape), *load.size_m, load.friction)
    count = tr("{} × {:g} kN each way", load.lashings, load.lashing_n / 1e3) if load.lashings else ""
    return [
        (tr("Piece load"), size),
        (tr("Load's offset"), shift_text(stand)),
        (tr("Lashings"), "; ".join(filter(None, (lashing_text(load, stand), count)))),
        (tr("Damage"), damage_text(load, stand)),
        (tr("Hardest impact"), speed_text(stand.impact_ms) if stand.impact_ms else ""),
    ]


def mark_text(mark: int) -> str:
    meanings: dict[int, str] = {
        SpecialMark.LIVESTOCK: tr("livestock"),
        SpecialMark.OUT_OF_GAUGE: tr("out of gauge"),
        SpecialMark.LONG: tr("long wheelbase"),
        SpecialMark.NO_HUMP: tr("not to be humped"),
        SpecialMark.HUMP_WITH_CARE: tr("hump with care"),
    }
    return f"{mark}, {meanings[mark]}" if mark in meanings else str(mark or "")


def shunting_text(no_hump: bool, with_care: bool) -> str:
    if no_hump:
        return tr("it may not be humped or kicked")
    return tr("it must be humped with care") if with_care else ""
