import pytest

from gorka.formats.files.text import decode, read_bytes, read_text
from gorka.model.errors import InputError

UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
RUSSIAN = ["Орёл", "ПВ", "кр", "Юг", "APEHДA", "№ вагона;Род;Тара", "Нижний Новгород"]
WESTERN = ["Köln", "Zürich Genève", "Århus", "São Paulo", "gradient ‰", "12\xa0345", "Gießen"]
MIXED = ["3П", "IIП", "2а", "№5", "Ceвер", "уголь"]


@pytest.mark.parametrize("encoding", UNICODE)
def test_unicode_is_never_a_guess_however_short_or_mixed(encoding):
    for word in (*RUSSIAN, *WESTERN, *MIXED):
        for rows in (1, 3, 400):
            data = ("number\r\n" + f"1,{word}\r2\n" * rows).encode(encoding)
            assert decode(data, "a", "a consist") == ("number\n" + f"1,{word}\n2\n" * rows, "")


@pytest.mark.parametrize("rows", [1, 50, 2000])
@pytest.mark.parametrize(
    ("encoding", "name", "heading", "places"),
    [
        ("cp1251", "Windows-1251", "Номер вагона;Станция назначения", ["Орёл", "Нижний Новгород"]),
        ("cp1251", "Windows-1251", "number;destination", ["Инская", "Юг"]),
        ("cp1251", "Windows-1251", "number;destination", ["Инская", "«Инская» №2", "Орёл – Юг, 5 ‰"]),
        ("cp1251", "Windows-1251", "number\tdestination\tnote", ["\tОмск\tx"]),
        ("cp866", "CP866", "number,destination", ["Омск"]),
        ("cp866", "CP866", "Номер вагона;Станция назначения", ["Орёл", "Нижний Новгород"]),
        ("cp1252", "Windows-1252", "Wagen;Ziel", ["Köln", "Zürich", "São Paulo"]),
    ],
)
def test_a_code_page_is_detected_and_named(encoding, name, heading, places, rows):
    text = heading + "".join(f"\n{60000000 + row};{places[row % len(places)]}" for row in range(rows))
    assert decode(text.encode(encoding), "a", "a consist") == (text, name)


@pytest.mark.parametrize(
    ("encoding", "words"), [("cp1251", RUSSIAN), ("cp866", RUSSIAN), ("cp1252", WESTERN)]
)
def test_one_word_is_read_in_the_encoding_that_is_given(encoding, words):
    for word in words:
        assert decode(f"1,{word}".encode(encoding), "a", "a consist", encoding) == (f"1,{word}", "")


def test_utf_8_that_is_cut_within_a_letter_is_not_read_in_silence():
    data = "a\nполувагон".encode()[:-1]
    assert decode(data, "a", "a consist").guess
    with pytest.raises(InputError, match="line 2: the text does not fit the encoding 'utf-8'"):
        decode(data, "a", "a consist", "utf-8")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \r\n", "is empty"),
        (bytes(range(256)), "a binary file, not a consist"),
        (bytes(100), "a binary file"),
        (b"SQLite format 3\0", "a recording"),
        ("a\nb\nc".encode("utf-16")[:-1], "damaged or cut off"),
        (b"x" * 1001, "larger than"),
    ],
)
def test_unusable_content_gets_one_message(tmp_path, content, message):
    (tmp_path / "a").write_bytes(content)
    with pytest.raises(InputError, match=message) as caught:
        read_text(tmp_path / "a", "a consist", max_bytes=1000)
    assert caught.value.file == tmp_path / "a"


@pytest.mark.parametrize(("name", "message"), [("absent", "no such file"), (".", "a folder")])
def test_what_is_no_file_is_named(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        read_bytes(tmp_path / name, "a map")
