"""The names that people give to types of wagon."""

import re

from gorka.formats._spelling import fold
from gorka.stock._vehicle import Kind

# Other kinds of wagon go with the type that they roll and look most like.
_NAMES = {
    Kind.GONDOLA: "gondola|open|open top|dump|полувагон|пв|п/в|думпкар",
    Kind.BOX: "box|boxcar|covered|closed|van|autorack|крытый|крытые|кр|крв|автомобилевоз",
    Kind.FLAT: "flat|flatcar|flatbed|platform|container|container flat|intermodal|well|timber|платформа|пл|"
    "фитинговая|фитинговая платформа|фтг|фит|контейнеровоз|лесовоз|транспортер",
    Kind.TANK: "tank|tanker|cistern|цистерна|цс|цист",
    Kind.HOPPER: "hopper|covered hopper|open hopper|grain|grain hopper|cement|хоппер|хп|хоппер-дозатор|"
    "зерновоз|зрв|цементовоз|цмв|минераловоз|мвз|окатышевоз",
    Kind.REFRIGERATED: "refrigerated|refrigerator|reefer|рефрижератор|рефрижераторный|изотермический|"
    "термос|рф|реф",
    Kind.COACH: "coach|passenger|пассажирский|пасс|пс",
}
_KINDS = {fold(name): kind for kind, names in _NAMES.items() for name in names.split("|")}
_UNTOLD = {fold(name) for name in ("", "other", "unknown", "n/a", "прочий", "прочие", "пр")}
_FILLERS = {fold(word) for word in ("wagon", "car", "вагон")}
_UIC_CLASSES = {
    "E": Kind.GONDOLA,
    "F": Kind.HOPPER,
    "I": Kind.REFRIGERATED,
    "Z": Kind.TANK,
    **dict.fromkeys("GH", Kind.BOX),
    **dict.fromkeys("KLRS", Kind.FLAT),
    **dict.fromkeys("TU", None),
}

TYPE_NAMES = tuple(kind.value for kind in _NAMES)


def kind_named(text: str) -> Kind | None:
    """Return the type, or None if the text leaves it open. Raise KeyError for an unknown name."""
    name = " ".join(word for word in fold(text).split() if word not in _FILLERS)
    if name in _UNTOLD:
        return None
    for spelling in (name, name.removesuffix("S")):
        if spelling in _KINDS:
            return _KINDS[spelling]
    # The index letters of a UIC class, as in Eaos or Habbins, are in alphabetical order.
    if re.fullmatch(r"[A-Z][a-z]{1,9}", text) and sorted(text[1:]) == list(text[1:]):
        return _UIC_CLASSES[text[0]]
    raise KeyError(text)
