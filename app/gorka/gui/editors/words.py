"""The editors' names for what files spell in English."""

from gorka.language import tr
from gorka.model.track.spec import FrontKind, Role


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


def column_name(key: str) -> str:
    """The rarer columns keep the name that the manual gives them."""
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
    }.get(key, key)
