"""The columns of a scenario's tables, and the headings that they may have."""

from gorka.formats.consists.table import COLUMNS
from gorka.formats.files.spelling import fold
from gorka.formats.tables.header import Column
from gorka.formats.tables.time_columns import day_columns
from gorka.formats.times.time_headings import FACT, PLAN
from gorka.model.scenario import Category

TRAIN = "train number|train no|train nr|train #|train id|номер поезда|№ поезда|n поезда|поезд №|поезд"
TRACK = "track number|track no|номер пути|№ пути|путь"
_NUMBER = Column("train", f"{TRAIN}|number|номер", required=True)
_DUE = (
    "due at|due time|expected|подход|время подхода|arrival|arrives|arrival time|time of arrival|arr|"
    "arr time|eta|прибытие|время прибытия|время приб|приб|time|время"
)
_DEPARTURE = (
    "departure|departs|departure time|time of departure|dep|dep time|"
    "отправление|время отправления|время отпр|отпр"
)
_LEAVE = f"leaves|leave at|leave time|{_DEPARTURE}|etd"
# When its train is due tells apart trains that share a number.
WAGONS = (
    Column("train", TRAIN),
    Column("track", TRACK),
    *COLUMNS,
    Column("due", _DUE, time=PLAN),
    *day_columns("due"),
)
TRAINS = (
    _NUMBER,
    Column("from", "from line|line|откуда|направление", required=True),
    Column("due", _DUE, required=True, time=PLAN),
    Column("category", "kind|категория"),
    Column("to", "to line|куда"),
    Column("track", TRACK),
    Column("leave", _LEAVE, time=PLAN),
    *day_columns("due", "leave"),
    Column("process", "технология"),
    Column("locomotive", "локомотив"),
    Column("units", "секций"),
    Column("consist", "natural list|натурный лист"),
    Column("alighting", "alight|высадка"),
    Column("boarding", "board|посадка"),
    Column("doors", "двери|дверей"),
    Column("drop", "отцепка|отцепить"),
    Column("take", "прицепка|прицепить"),
    Column("mass_t", "mass|масса", {"t": 1.0, "т": 1.0}),
    Column("exchange", "обмен"),
)
ROSTER = (
    Column("locomotive", "локомотив"),
    Column("crew", "бригада"),
    Column("section", "участок", required=True),
    Column("ready", "ready at|готовность|явка", time=PLAN),
    *day_columns("ready"),
)
DEPARTURES = (
    _NUMBER,
    Column("formation", "назначение", required=True),
    Column("leave", f"{_LEAVE}|time|время", required=True, time=PLAN),
    *day_columns("leave"),
    Column("track", TRACK),
)
RECORD = (
    _NUMBER,
    Column("arrived", "arrival|arrival time|time of arrival|прибытие|время прибытия|прибыл", time=FACT),
    Column("track", TRACK),
    Column("humped", "humping|humping time|роспуск|начало роспуска|время роспуска", time=FACT),
    Column("departed", f"{_DEPARTURE}|отправлен", time=FACT),
    *day_columns("arrived", "humped", "departed"),
)
CATEGORIES = {
    fold(word): category
    for category, words in {
        Category.BREAK_UP: "|break_up|break-up|breakup|разборочный|в расформирование",
        Category.TRANSIT: "transit|транзит|транзитный",
        Category.PASSENGER: "passenger|пассажирский|пригородный",
    }.items()
    for word in words.split("|")
}
TABLES = {"trains": TRAINS, "wagons": WAGONS, "departures": DEPARTURES, "record": RECORD, "roster": ROSTER}
