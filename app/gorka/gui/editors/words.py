"""The editors' names for what files spell in English."""

import re
from collections.abc import Mapping

from gorka.formats.consists.wagon_types import TYPE_NAMES
from gorka.gui.views.inspector.wagon_words import shape_name
from gorka.gui.widgets.text import category_name, decimal_mark, exchange_names, vehicle_name
from gorka.language import localize, tr
from gorka.model.scenario import Category
from gorka.model.stock.cargo import cargoes
from gorka.model.stock.piece_load import LoadShape
from gorka.model.stock.vehicle import Kind
from gorka.model.track.spec import FrontKind, Role

_FIGURES = "_t", "_m", "_s", "_kn", "friction", "conventional_length", "hours"  # how their keys end


def role_names() -> dict[Role, str]:
    return {
        Role.RECEIVING: tr("Receiving", sense="a role"),
        Role.DEPARTURE: tr("Departure", sense="a role"),
        Role.TRANSIT: tr("Transit", sense="a role"),
        Role.PASSENGER: tr("Passenger", sense="a role"),
        Role.BOWL: tr("Bowl", sense="a role"),
        Role.FRONT: tr("Front", sense="a role"),
        Role.HOLDING: tr("Holding", sense="a role"),
        Role.DEPOT: tr("Depot", sense="a role"),
        Role.ENGINE: tr("Shunter's", sense="a role"),
        Role.LEAD: tr("Lead", sense="a role"),
        Role.RUNNING: tr("Running", sense="a role"),
    }


def front_names() -> dict[FrontKind, str]:
    return {
        FrontKind.SHED: tr("Shed"),
        FrontKind.GANTRY_CRANE: tr("Gantry crane"),
        FrontKind.GRAB_CRANE: tr("Grab crane"),
        FrontKind.CONVEYOR: tr("Conveyor"),
        FrontKind.RAISED_TRACK: tr("Raised track"),
    }


def part_name(key: str) -> str:
    """Of a sleeper, a ballast or a subgrade. Rails, and a user's own models, keep their names."""
    return {
        "concrete": tr("concrete", sense="of sleepers"),
        "timber": tr("timber", sense="of sleepers"),
        "crushed_stone": tr("crushed stone"),
        "gravel": tr("gravel"),
        "sand": tr("sand"),
        "loam": tr("loam"),
        "soft_clay": tr("soft clay"),
    }.get(key, key)


def table_names() -> dict[str, str]:
    return {
        "trains": tr("Trains"),
        "wagons": tr("Wagons"),
        "formation": tr("Formation plan"),
        "departures": tr("Firm paths"),
        "record": tr("What happened"),
        "roster": tr("Roster"),
    }


def cell_names(key: str) -> dict[str, str]:
    """Return the keywords that a column may hold, each with its name."""
    match key:
        case "category":
            inbound = Category.BREAK_UP, Category.TRANSIT, Category.PASSENGER
            return {each.value: category_name(each) for each in inbound}
        case "type":
            return {name: vehicle_name(Kind(name)) for name in TYPE_NAMES}
        case "no_hump" | "hump_with_care":
            return {"yes": tr("yes"), "no": tr("no")}
        case "direct":
            return {"true": tr("yes"), "false": tr("no")}
        case "exchange":
            return exchange_names()
        case "process":
            return {
                "break_up": tr("over the hump"),
                "by_kicks": tr("by kicks"),
                "transit": tr("transit"),
                "exchange": tr("exchange of groups"),
                "crew_change": tr("change of crew"),
                "passenger": tr("passenger"),
            }
        case "cargo":
            return {cargo.name: localize(cargo.name) for cargo in cargoes()}
        case "load":
            return {shape.value: shape_name(shape) for shape in LoadShape} | cell_names("cargo")
    return {}


def shown_cell(key: str, text: str, names: Mapping[str, str]) -> str:
    """Put the text of a file's cell into the user's language. `typed_cell` is the way back."""
    if key.endswith(_FIGURES):
        return text.replace(".", decimal_mark())
    if key == "destinations":
        return "; ".join(names.get(name, name) for name in text.split("; "))
    return names.get(text) or re.sub(r"^day (\d+)(?= \d)", lambda day: tr("day {}", day[1]), localize(text))


def typed_cell(key: str, text: str, names: Mapping[str, str]) -> str:
    if key.endswith(_FIGURES):
        return text.replace(decimal_mark(), ".") if re.fullmatch(r"-?\d*.\d+", text) else text
    keys = {name: each for each, name in names.items()}
    if key == "destinations":
        return "; ".join(keys.get(name, name) for name in map(str.strip, text.split(";")))
    before, after = map(re.escape, tr("day {}").split("{}"))
    return keys.get(text) or re.sub(rf"^{before}(\d+){after}(?= \d)", r"day \1", text)
