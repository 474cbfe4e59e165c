"""A wagon's special mark, and what it means for shunting, in the user's language."""

from gorka.language import tr
from gorka.model.stock.vehicle import SpecialMark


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
