"""Random fronts, wagons, stores and lorries on `district`. The wagons stand at their fronts at the start."""

import random

import yaml

from gorka.resources import STATION_MODELS

_TRADES = {
    "Trestle": (["gondola", "hopper"], ["coal", "crushed granite", "ore", "grain"]),
    "Grab": (["gondola"], ["coal", "sand", "ore"]),
    "Conveyor": (["gondola", "hopper"], ["sand", "grain", "coal"]),
    "Gantry": (["flat", "gondola"], ["containers", "timber", "steel"]),
    "Shed": (["box"], ["paper", "sugar"]),
}
_HOURS = ["", "08:30-09:30, 10:00-20:00", "09:00-08:20", "06:00-09:10"]


def write_random_cargo(folder, seed):
    draw, station = random.Random(seed), yaml.safe_load((STATION_MODELS / "district.yaml").read_text())
    scenario = {
        "format": "gorka-scenario",
        "version": 1,
        "station": "station.yaml",
        "hours": draw.choice([2, 5]),
    }
    scenario |= {"engines": [{"name": "Shunter", "track": "E2"}], "wagons": [], "stores": [], "lorries": []}
    scenario["formation"] = [{"name": "Onward", "wagons": 50, "line": "East"}]
    for front in station["fronts"]:
        name = front["name"]
        front |= {"store_t": draw.choice([60, 200, 2000]), "hours": draw.choice(_HOURS)}
        front["machine"] = {"count": draw.randint(1, 3) if name == "Shed" else 1}
        kinds, cargoes = _TRADES[name][0], draw.sample(_TRADES[name][1], draw.randint(1, 2))
        ways = {"Trestle": ["takes_t"], "Conveyor": ["brings_t"]}.get(name, ["takes_t", "brings_t"])
        plan = {"name": name, "wagons": 4, "front": name, "onward": "Onward"}
        plan["direct"] = len(ways) == 2 and draw.random() < 0.4
        if "brings_t" in ways and draw.random() < 0.8:
            plan |= {"load": draw.choice(cargoes), "load_t": draw.choice([None, 25])}
        scenario["formation"].append(plan)
        for _ in range(draw.randint(1, 4)):
            cargo_t = 0 if name == "Conveyor" else draw.choice([0, 21.3, 44])
            wagon = {
                "track": front["track"],
                "number": f"W{len(scenario['wagons'])}",
                "type": draw.choice(kinds),
            }
            wagon |= {"cargo_t": cargo_t, "cargo": draw.choice(cargoes), "destination": name}
            scenario["wagons"].append(wagon)
        for cargo in cargoes:
            scenario["stores"].append({"front": name, "cargo": cargo, "mass_t": draw.uniform(1, 28)})
            for way in (way for way in ways for _ in range(draw.randint(0, 2))):
                lorries = {"front": name, "cargo": cargo, way: draw.uniform(5, 22)}
                lorries |= {"at": f"{draw.randint(0, 100)} min", "every_min": draw.choice([None, 7, 40])}
                scenario["lorries"].append(lorries | {"direct": len(ways) == 2 and draw.random() < 0.4})
    (folder / "station.yaml").write_text(yaml.safe_dump(station))
    (path := folder / "shift.yaml").write_text(yaml.safe_dump(scenario))
    return path
