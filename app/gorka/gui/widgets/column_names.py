"""What the window calls the columns of a shift's tables, also where a refusal or a warning names one."""

from gorka.language import localize, tr
from gorka.model.messages import ColumnKey, replace_arguments, sentence


def in_words(message: str) -> str:
    """Return a refusal or a warning as a sentence in the user's language."""
    named = replace_arguments(message, lambda part: column_name(part) if type(part) is ColumnKey else part)
    return localize(sentence(named))


def column_name(key: str) -> str:
    """A column of the user's own keeps its name."""
    return {
        "train": tr("Train"),
        "due": tr("Due"),
        "date": tr("Date"),
        "day": tr("Day"),
        "due_date": tr("Date of arrival"),
        "leave_date": tr("Date of departure"),
        "from": tr("From line"),
        "to": tr("To line"),
        "category": tr("Category"),
        "leave": tr("Leaves"),
        "track": tr("Track"),
        "tracks": tr("Bowl tracks"),
        "number": tr("Wagon number"),
        "destination": tr("Destination"),
        "destinations": tr("Destinations"),
        "type": tr("Type"),
        "cargo": tr("Cargo"),
        "cargo_t": tr("Cargo, t"),
        "tare_t": tr("Tare, t"),
        "gross_t": tr("Gross, t"),
        "mass_t": tr("Mass, t"),
        "length_m": tr("Length, m"),
        "containers": tr("Containers"),
        "no_hump": tr("Not to be humped"),
        "hump_with_care": tr("Hump with care"),
        "cover_code": tr("Cover code"),
        "special_mark": tr("Special mark"),
        "name": tr("Name"),
        "wagons": tr("Wagons"),
        "line": tr("To line"),
        "front": tr("Front"),
        "onward": tr("Then joins"),
        "formation": tr("Formation"),
    }.get(key) or rare_column_names().get(key, key)


def rare_column_names() -> dict[str, str]:
    return {
        "load": tr("Load", sense="a column"),
        "load_t": tr("Load, t"),
        "direct": tr("Direct handling"),
        "load_length_m": tr("Piece length, m"),
        "load_width_m": tr("Piece width, m"),
        "load_height_m": tr("Piece height, m"),
        "friction": tr("Floor friction"),
        "lashings": tr("Lashings"),
        "lashing_kn": tr("Lashing strength, kN"),
        "safe_shift_m": tr("Safe shift, m"),
        "draft_gear_s": tr("Draft gear, s"),
        "capacity_t": tr("Capacity, t"),
        "conventional_length": tr("Conventional length"),
        "axles": tr("Axles"),
        "cargo_along_m": tr("Offset along, m"),
        "cargo_across_m": tr("Offset across, m"),
        "cargo_width_m": tr("Cargo width, m"),
        "cargo_height_m": tr("Cargo height, m"),
        "process": tr("Process"),
        "locomotive": tr("Locomotive"),
        "units": tr("Locomotive units"),
        "consist": tr("Natural list"),
        "alighting": tr("Alighting"),
        "boarding": tr("Boarding"),
        "doors": tr("Doors"),
        "drop": tr("Group to drop"),
        "take": tr("Group to take"),
        "exchange": tr("Exchange"),
        "arrived": tr("Arrival"),
        "humped": tr("Humping begins"),
        "departed": tr("Departure"),
        "arrived_date": tr("Date of arrival"),
        "humped_date": tr("Date of humping"),
        "departed_date": tr("Date of departure"),
        "crew": tr("Crew"),
        "section": tr("Section"),
        "ready": tr("Ready at"),
        "ready_date": tr("Date of readiness"),
    }
