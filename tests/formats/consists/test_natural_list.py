import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gorka.formats.consists.file import consist_summary, read_consists
from gorka.model.errors import InputError
from support.shared_data import shared

# 23.5 + 69 + 26 + 21 + 30 = 169.5 t, and 1.00 + 0.86 + 1.41 = 3.27 conventional wagons.
HEADER = "(:904 1000 2001 1000 001 2000 1 01 02 10 30 004 00170 0 0000 0 0"
LINES = [
    "01 60000015 0201 069 01230 16100 1111 0 0 0 0 00/00 00000 000 АРЕНДА 0235 0100 0700",
    "02 50000009 0201 000 01230 42100 1111 0 0 0 0 00/00 00000 000        0260 0086 0660",
    "03 94000007 0201 030 45600 00300 1111 0 0 0 0 01/01 00000 000 000000 0210 0141 0690",
]
LIST_904 = "\n".join([HEADER, *LINES]) + ":)\n"
LIST_02 = """(:02 1000 2003 1000 02 2000 1 01 02 10 30 002 0113 0 0000 0 0
01 60000023 1 065 012306 16100 1111 0 0 0 0 00/00 00000 023 0 0
02 70000005 1 000 456001
:)"""


def read(folder, text):
    (folder / "train.txt").write_text(text, encoding="cp1251")
    return read_consists(folder / "train.txt", "cp1251")


def test_the_real_list():
    summary = consist_summary(read_consists(shared("data/consists/asoup904_train2632.txt")))
    (train,) = summary["trains"]
    assert [train[key] for key in ("wagons", "destinations", "cuts", "mass_t")] == [48, 22, 23, 2591.2]
    (warning,) = summary["warnings"]
    assert "inferred" in warning
    marked = [(place, w["cover_code"]) for place, w in enumerate(summary["wagons"], 1) if w["no_hump"]]
    assert marked == [(35, 6)]


def test_message_902_has_no_tare_length_or_capacity(tmp_path):
    text = """(:902 1000 2001 1000 001 2000 1 01 02 10 30 003 00178 0 0000 0 0
 01 20000212 0201 064 01230  50100 1111 0 4 9 2 00/00 00000 031 000000
 02 20000220 0201 062 04560  50100 1111 0 0 0 2 00/00 00000 000:)"""
    first, second = read(tmp_path, text)[0].wagons
    assert (first.cargo_kg, second.cargo_kg, second.destination) == (64_000, 62_000, "04560")
    assert (first.cover_code, first.hump_with_care, second.hump_with_care) == (4, True, False)
    assert first.tare_kg == second.tare_kg
    assert first.note == "tare and length from the catalogue"


@pytest.mark.parametrize(
    "text",
    [
        LIST_904.replace("16100 1111 0 0 0", "16100 1111 0 5 7"),
        LIST_02.replace("16100 1111 0 0 0", "16100 1111 0 5 7"),
        "number,destination,cover code,special mark\n60000015,A,5,7\n70000005,A,,0\n",
        "Вагон;Назначение;Код прикрытия;Особые отметки\n60000015;A;5,0;С горки не спускать\n70000005;A;-;\n",
    ],
)
def test_a_wagon_keeps_its_cover_code_and_special_mark(tmp_path, text):
    wagons = consist_summary(read(tmp_path, text))["wagons"][:2]
    assert [(w["cover_code"], w["special_mark"], w["no_hump"]) for w in wagons] == [
        (5, 7, True),
        (0, 0, False),
    ]


def test_a_mark_that_is_not_understood_is_not_dropped(tmp_path):
    with pytest.raises(InputError, match="line 2: special_mark is 'no hmp'"):
        read(tmp_path, "number,destination,special mark\n60000015,A,no hmp\n")
    with pytest.raises(InputError, match="line 2: the special mark is '77'"):
        read(tmp_path, LIST_904.replace("16100 1111 0 0 0", "16100 1111 0 0 77"))


def test_the_textbook_fragment_is_incomplete():
    with pytest.raises(InputError, match="line 2: the natural list is incomplete"):
        read_consists(shared("data/consists/asoup02_textbook_fragment.txt"))


def test_message_904(tmp_path):
    (consist,) = read(tmp_path, LIST_904)
    assert [
        (w.kind, w.tare_kg, w.cargo_kg, w.length_m, w.destination, w.containers) for w in consist.wagons
    ] == [
        ("gondola", 23_500, 69_000, 14.0, "01230", 0),
        ("tank", 26_000, 0, 12.04, "01230", 0),
        ("flat", 21_000, 30_000, 19.74, "45600", 2),
    ]
    assert ["inferred" in wagon.note for wagon in consist.wagons] == [False, True, True]
    (warning,) = consist.warnings
    assert "2 of 3 wagons" in warning


def test_several_messages_with_a_covering_note(tmp_path):
    first, second = read(tmp_path, f"Two trains for today\n{LIST_904}\n{LIST_02}\nRegards")
    assert (first.name, second.name) == ("2001", "2003")
    assert [(w.kind, w.cargo_kg, w.destination) for w in second.wagons] == [
        ("gondola", 65_000, "012306"),
        ("tank", 0, "456001"),
    ]
    assert (second.wagons[0].tare_kg, second.wagons[1].note) == (23_000, "tare and length from the catalogue")
    assert not any("header" in warning for warning in second.warnings)


def test_a_list_from_the_tail_is_the_same_train(tmp_path):
    lines = [f"0{place}{line[2:]}" for place, line in enumerate(reversed(LINES), start=1)]
    (consist,) = read(tmp_path, "\n".join([HEADER.replace("2000 1", "2000 2"), *lines, ":)"]))
    assert consist.wagons == read(tmp_path, LIST_904)[0].wagons
    assert "the head wagon, 60000015, rolls first" in consist.warnings[0]


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("60000015", "60000016", "wrong check digit, wagon kept: 60000016 on line 2 (expected 5)"),
        ("00170", "00172", "gross mass of 172, but the wagons make 169.5"),
        (" 004 ", " 005 ", "conventional length of 5, but the wagons make 3.3"),
        ("\n03 ", "\n04 ", "line 4 has position 4 where 3 is due"),
        ("0100 0700", "0100 0600", "Wagon 60000015 is overloaded: it carries 69.0 t, and takes 60 t."),
    ],
)
def test_a_doubtful_list_is_kept_with_a_warning(tmp_path, old, new, warning):
    (consist,) = read(tmp_path, LIST_904.replace(old, new))
    assert len(consist.wagons) == 3
    assert any(warning in each for each in consist.warnings)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (":)", "", "line 4: the natural list is incomplete"),
        (":)", "\n" + LIST_02, "line 4: the natural list is incomplete"),
        (LINES[2], "", "line 1: the natural list is incomplete: the header gives 170 t"),
        (HEADER, "", "line 2: wagon 60000015 stands outside any message"),
        ("94000007", "60000015", "line 4: wagon 60000015 is already listed on line 2"),
        (":)", ":)" + LIST_904, "wagon 60000015 is in '2001' and again"),
        ("0235", "0005", "line 2: the tare '0005' means 0.5 t"),
        ("0086", "0860", "line 3: the length '0860' means 120.4 m"),
        (" 069 ", " 269 ", "line 2: wagon 60000015 cannot carry 269 t"),
        (" 069 ", " 06x ", "line 2: the cargo mass is '06x'"),
        (" 069 ", " ", "line 2: the 12th field"),
        ("\n02 ", " 02 ", "line 2: the line holds more than one wagon"),
        ("(:904", "(:200", "message 200 is not a natural list"),
    ],
)
def test_a_bad_list_is_refused_with_line_and_value(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, LIST_904.replace(old, new))


def test_a_list_cut_anywhere_is_refused(tmp_path):
    for end in range(len(LIST_904) - 1):
        with pytest.raises(InputError):
            read(tmp_path, LIST_904[:end])


@settings(derandomize=True, deadline=None, database=None)
@given(st.integers(0, 400), st.integers(0, 9), st.text("0159 /:()\n-ж", max_size=4))
def test_damage_gives_sound_wagons_or_a_message(tmp_path_factory, at, lost, typed):
    text = LIST_904 + LIST_02
    try:
        consists = read(tmp_path_factory.getbasetemp(), text[:at] + typed + text[at + lost :])
    except InputError as error:
        problem = str(error)
    else:
        problem = None
        assert all(4000 <= w.mass_kg <= 40_000 * w.axles for consist in consists for w in consist.wagons)
    assert problem is None or "train.txt" in problem
