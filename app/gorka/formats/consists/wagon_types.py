"""The names that people give to types of wagon."""

import re

from gorka.formats.files.spelling import fold, stem
from gorka.formats.tables.cells import as_code, is_blank
from gorka.model.stock.numbers import BY_FIRST_OF_EIGHT
from gorka.model.stock.vehicle import Kind

# Other kinds of wagon go with the type that they roll and look most like.
_NOUNS = {
    Kind.GONDOLA: "gondola|dump|dumpcar|полувагон|пв|п/в|думпкар|самосвал",
    Kind.BOX: "box|boxcar|autorack|кр|крв|автомобилевоз",
    Kind.FLAT: "flat|flatcar|flatbed|platform|well|платформа|пл|фтг|фит|контейнеровоз|лесовоз|транспортер",
    Kind.TANK: "tank|tanker|tankcar|cistern|цистерна|цс|цист",
    Kind.HOPPER: "hopper|хоппер|хп|дозатор|зерновоз|зрв|цементовоз|цмв|минераловоз|мвз|окатышевоз",
    Kind.REFRIGERATED: "refrigerator|reefer|рефрижератор|рефсекция|термос|рф|реф",
    Kind.COACH: "coach|пасс|пс",
}
# These tell the type only where no noun does: a covered hopper is a hopper.
_ADJECTIVES = {
    Kind.HOPPER: "grain|cement",
    Kind.REFRIGERATED: "refrigerated|рефрижераторный|изотермический",
    Kind.FLAT: "container|intermodal|timber|фитинговая",
    Kind.GONDOLA: "open|opentop",
    Kind.BOX: "covered|closed|van|крытый",
    Kind.COACH: "passenger|пассажирский",
}
# The codes of the 1520 mm railways. Any other that begins with 3 or 9 is one of the "other" wagons.
_BY_CODE = dict.fromkeys(("92", "93", "95"), Kind.HOPPER) | dict.fromkeys(("94", "96"), Kind.FLAT)
_UIC_CLASSES = {
    "E": Kind.GONDOLA,
    "F": Kind.HOPPER,
    "I": Kind.REFRIGERATED,
    "Z": Kind.TANK,
    **dict.fromkeys("GH", Kind.BOX),
    **dict.fromkeys("KLRS", Kind.FLAT),
    **dict.fromkeys("TU", None),
}

TYPE_NAMES = tuple(kind.value for kind in _NOUNS)


def _words(text: str) -> list[str]:
    return [stem(word) for word in fold(text.replace("/", "")).split()]


_KINDS = [
    {word: kind for kind, names in known.items() for word in _words(names)} for known in (_NOUNS, _ADJECTIVES)
]
_UNTOLD = set(_words("wagon car вагон freight goods грузовой other unknown прочий пр"))


def kind_named(text: str) -> Kind | None:
    """Return the type, or None if the text leaves it open. Raise KeyError for an unknown name."""
    name = re.split(r"(?i)\b(?:for|для|под)\b", as_code(text[:100]))[0]
    if is_blank(text) or (words := set(_words(name)) - _UNTOLD) <= {"0", "00"}:
        return None
    nouns = {kind for word, kind in _KINDS[0].items() if word in words}
    adjectives = [kind for word, kind in _KINDS[1].items() if word in words]
    if len(nouns) > 1:
        raise KeyError(text)
    # A wagon that carries passenger cars, or is like a coach, is none.
    is_all_coach = all(Kind.COACH in (known.get(word) for known in _KINDS) for word in words)
    if (kind := next(iter([*nouns, *adjectives]), None)) and (kind is not Kind.COACH or is_all_coach):
        return kind
    if len(words) == 1 and re.fullmatch(r"[2-46-9]\d", code := words.pop()):
        return _BY_CODE.get(code) or BY_FIRST_OF_EIGHT.get(code[0])
    # The index letters of a UIC class, as in Eaos or Habbins, are in alphabetical order.
    if re.fullmatch(r"[A-Z][a-z]{1,9}", text) and sorted(text[1:]) == list(text[1:]):
        return _UIC_CLASSES[text[0]]
    raise KeyError(text)
