"""Words and figures as the window shows them."""

from html import escape

from gorka.analysis.shift_index import span_text
from gorka.language import figure, localize, tr
from gorka.model.messages import capital
from gorka.model.scenario import Category
from gorka.model.stock.vehicle import Kind
from gorka.model.track.spec import BrakingPosition, NodeKind
from gorka.recording.recording import EventKind, Severity
from gorka.units import KMH_PER_MS


def decimal_mark() -> str:
    return figure(0.5, "")[1]


def capitalized(text: str) -> str:
    return localize(capital(text))


def pace_text(speed: float) -> str:
    return tr("{:g}×", speed)


def duration_text(span_s: float) -> str:
    return localize(span_text(span_s))


def speed_text(speed_ms: float) -> str:
    return tr("{:.1f} km/h", abs(speed_ms) * KMH_PER_MS)


def figure_text(value: float | None, unit: str) -> str:
    if value is None:
        return "–"
    decimals = 0 if not unit or abs(value) >= 100 else 1 if abs(value) >= 1 or not value else 2
    return tr("{} {}", figure(value, f".{decimals}f"), unit).strip()


def hump_size_text(bowl_tracks: int, retarders: int) -> str:
    return tr("{:bowl track|bowl tracks}, {:retarder|retarders}", bowl_tracks, retarders)


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so a user's text is escaped and marked as such."""
    return "<qt>{}</qt>".format(escape(localize(text)).replace("\n", "<br>"))


def category_name(category: Category) -> str:
    return {
        Category.BREAK_UP: tr("to be broken up"),
        Category.TRANSIT: tr("transit"),
        Category.PASSENGER: tr("passenger"),
        Category.OWN: tr("made up here"),
        Category.LOCAL: tr("local trip"),
    }[category]


def severity_name(severity: Severity) -> str:
    return {Severity.INFO: tr("Note"), Severity.WARNING: tr("Warning"), Severity.ALARM: tr("Alarm")}[severity]


def event_kind_name(kind: EventKind) -> str:
    return {
        EventKind.NOTE: tr("Note"),
        EventKind.PUSHING: tr("Pushing"),
        EventKind.SLOWED: tr("Slowed"),
        EventKind.HELD: tr("Held"),
        EventKind.TRAIN_HUMPED: tr("Train humped"),
        EventKind.PARTED: tr("Parted"),
        EventKind.COUPLED: tr("Coupled"),
        EventKind.HARD_IMPACT: tr("Hard impact"),
        EventKind.STOPPED: tr("Stopped"),
        EventKind.STOPPED_SHORT: tr("Stopped short"),
        EventKind.ROLLED_BACK: tr("Rolled back"),
        EventKind.SECURED: tr("Secured"),
        EventKind.SKATED: tr("Slowed on skates"),
        EventKind.NOT_SEPARATED: tr("Not separated"),
        EventKind.MISROUTED: tr("Misrouted"),
        EventKind.ENTERED_TOO_FAST: tr("Entered too fast"),
        EventKind.TRACK_FULL: tr("Track full"),
        EventKind.STRUCK_STOP: tr("Struck stop"),
        EventKind.ACCIDENT: tr("Accident"),
        EventKind.STUCK: tr("Stuck"),
        EventKind.ARRIVED: tr("Arrived"),
        EventKind.DEPARTED: tr("Departed"),
        EventKind.WAITS_OUTSIDE: tr("Waits outside"),
        EventKind.MADE_UP: tr("Made up"),
        EventKind.SHUNTED: tr("Shunted"),
        EventKind.KICKED: tr("Kicked"),
        EventKind.DISTURBANCE: tr("Disturbance"),
        EventKind.RESTORED: tr("Restored"),
        EventKind.ORDERED: tr("Ordered"),
        EventKind.REFUSED: tr("Refused"),
        EventKind.CANCELLED: tr("Cancelled"),
        EventKind.OFF_RECORD: tr("Off record"),
        EventKind.HANDLED: tr("Handled"),
        EventKind.NOT_HANDLED: tr("Not handled"),
        EventKind.OVERLOADED: tr("Overloaded"),
        EventKind.OUT_OF_GAUGE: tr("Out of gauge"),
        EventKind.LOAD_SHIFTED: tr("Load shifted"),
        EventKind.LASHING_BROKE: tr("Lashing broke"),
        EventKind.LOAD_TIPPED: tr("Load tipped"),
        EventKind.LOAD_DAMAGED: tr("Load damaged"),
    }[kind]


def vehicle_name(kind: Kind) -> str:
    return {
        Kind.GONDOLA: tr("Gondola"),
        Kind.BOX: tr("Box wagon"),
        Kind.FLAT: tr("Flat wagon"),
        Kind.TANK: tr("Tank wagon"),
        Kind.HOPPER: tr("Hopper"),
        Kind.REFRIGERATED: tr("Refrigerated wagon"),
        Kind.COACH: tr("Coach"),
        Kind.SHUNTER: tr("Shunter"),
        Kind.MAINLINE: tr("Main-line locomotive"),
    }[kind]


def switch_name(kind: NodeKind) -> str:
    slips = {NodeKind.SINGLE_SLIP: tr("Single slip"), NodeKind.DOUBLE_SLIP: tr("Double slip")}
    return slips.get(kind, tr("Switch"))


def position_name(position: BrakingPosition) -> str:
    return {
        BrakingPosition.UPPER: tr("upper: keeps cuts apart"),
        BrakingPosition.GROUP: tr("group: keeps cuts apart"),
        BrakingPosition.BOWL: tr("bowl: aims at the standing wagons"),
    }[position]


def exchange_names() -> dict[str, str]:
    return {"choose": tr("Whichever costs less"), "yard": tr("By a shunter"), "hump": tr("Over the hump")}


def quality_names() -> dict[str | None, str]:
    return {None: tr("Automatic"), "fast": tr("Fast"), "balanced": tr("Balanced"), "best": tr("Best")}
