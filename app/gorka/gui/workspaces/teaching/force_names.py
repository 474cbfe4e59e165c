"""The name and the colour of each force, the same for its arrow and for its band of energy height."""

from gorka.language import tr

COLOURS = {
    "gravity": "#009e73",
    "rolling": "#b08d68",
    "air": "#56b4e9",
    "curves": "#cc79a7",
    "frost": "#8f8fd9",
    "retarder": "#e69f00",
    "skate": "#d55e00",
}


def force_names() -> dict[str, str]:
    return {
        "gravity": tr("gravity"),
        "rolling": tr("rolling resistance"),
        "air": tr("air and wind"),
        "curves": tr("curves and switches"),
        "frost": tr("frost"),
        "retarder": tr("retarder"),
        "skate": tr("skate"),
    }
