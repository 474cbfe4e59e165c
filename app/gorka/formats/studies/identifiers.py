"""Tells the columns that name things, such as train numbers, from those that measure them."""

import re
from collections.abc import Sequence

from gorka.formats.files.spelling import fold, word_set

_UNITS = word_set(
    "s|sec|seconds|min|mins|minutes|h|hours|days|m|km|kmh|ms|t|kg|kn|pct|%|‰|"
    "с|сек|мин|минут|ч|час|часов|сут|м|км|т|кг|кн|шт"
)
_CODES = word_set("№|id|ids|code|codes|uic|esr|date|номер|номера|код|коды|шифр|еср|етснг|гнг|дата|пп")
_MEASURES = word_set(
    "per|dwell|time|wait|delay|duration|interval|length|distance|mass|weight|speed|count|total|mean|"
    "wagons|cars|trains|cuts|tracks|axles|minutes|hours|"
    "на|простой|время|ожидание|задержка|продолжительность|интервал|длина|расстояние|масса|вес|скорость|"
    "число|количество|кол|всего|ваг|вагонов|поездов|отцепов|путей|осей|тормозной|пройденный"
)
_THINGS = word_set(
    "number|numbers|no|nr|num|#|index|idx|key|serial|position|order|type|category|unnamed|"
    "train|wagon|car|vehicle|cut|consist|locomotive|loco|engine|crew|track|switch|yard|line|station|"
    "destination|origin|row|record|observation|sample|run|replication|seed|shift|day|week|month|year|"
    "headcode|service|path|route|platform|road|siding|brigade|gang|team|driver|operator|group|"
    "нитка|рейс|маршрут|платформа|пучок|машинист|составитель|оператор|группа|тепловоз|электровоз|"
    "индекс|позиция|тип|род|категория|поезд|вагон|отцеп|состав|локомотив|бригада|путь|стрелка|парк|станция|"
    "назначение|строка|наблюдение|опыт|прогон|смена|день|сутки|неделя|месяц|год"
)
_FRACTION = re.compile(r"\d*[.,]\d*[1-9]\d*")
_VEHICLE_NUMBER = re.compile(r"\d{8}|\d{12}")
_GLUED = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=train|wagon|track)(?=no\b|nr\b|id\b|num)|['’]s\b")


def is_identifier(heading: str, cells: Sequence[str]) -> bool:
    """A heading that ends in a unit is always a measure."""
    words = _words_of(heading)
    if _has_unit(words):
        return False
    if _CODES.intersection(words) or words[-2:] == ["П", "П"]:
        return True
    filled = [cell for cell in cells if cell]
    if filled and all(_VEHICLE_NUMBER.fullmatch(re.sub(r"[\s-]", "", cell)) for cell in filled):
        return True
    if _MEASURES.intersection(words) or any(map(_FRACTION.fullmatch, filled)):
        return False
    # The word that says what it is comes last in English, and first or last in Russian.
    return bool(_THINGS.intersection(words[-1:] + words[:1] * (not heading.isascii())))


def numbers_rows(heading: str, *samples: Sequence[float]) -> bool:
    """Return whether each sample only counts its rows from 0 or 1, under a heading that names no measure."""
    words = _words_of(heading)
    return not (_has_unit(words) or _MEASURES.intersection(words)) and all(
        len(values) > 2 and list(values) in ([*range(len(values))], [*range(1, len(values) + 1)])
        for values in samples
    )


def _words_of(heading: str) -> list[str]:
    return [word for word in fold(_GLUED.sub(" ", heading)).split() if not word.isdigit()]


def _has_unit(words: Sequence[str]) -> bool:
    return bool(_UNITS.intersection(words[-1:]))
