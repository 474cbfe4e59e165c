"""Small scenarios on `district`, written from a few words."""

import yaml

from gorka.formats.scenario.file import load_scenario

SHUNTERS = [
    {"name": "Hump engine", "track": "E1", "duty": "hump"},
    {"name": "Make-up engine", "track": "E2", "duty": "make_up"},
]


def train(number, due_min, wagons, **keys):
    """`wagons` are their destinations."""
    return {"train": number, "from": "West", "due": f"{due_min} min", "wagons": wagons} | keys


def transit(number, due_min, wagons, **keys):
    return train(number, due_min, wagons, category="transit", to="East", **keys)


def write(path, trains, standing=None, **keys):
    """`standing` gives the destinations of the wagons on each track. Every wagon weighs 60 t."""
    places = [{"train": each["train"], "destination": name} for each in trains for name in each["wagons"]]
    places += [
        {"track": track, "destination": name} for track, own in (standing or {}).items() for name in own
    ]
    wagons = [
        {"number": f"W{index}", "type": "gondola", "tare_t": 24, "cargo_t": 36} | each
        for index, each in enumerate(places)
    ]
    listed = [{key: value for key, value in each.items() if key != "wagons"} for each in trains]
    whole = {
        "format": "gorka-scenario",
        "version": 1,
        "station": "district",
        "hours": 6,
        "engines": SHUNTERS,
        "trains": listed,
        "wagons": wagons,
    }
    path.write_text(yaml.safe_dump(whole | keys), encoding="utf-8")
    return path


def read(path, trains, standing=None, **keys):
    return load_scenario(write(path, trains, standing, **keys))


def through_one_crew(**norm):
    """Return the keys that make a transit train stop for one piece of work, and nothing else."""
    steps = [
        {"name": "In", "action": "receive"},
        {"name": "Check", "crew": "Technical crew", **norm},
        {"name": "Out", "action": "depart"},
    ]
    return {"processes": {"transit": steps}}
