import pytest

from gorka.formats.files.text import read_bytes, read_text
from gorka.model.errors import InputError

UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
RUSSIAN = ["Орёл", "ПВ", "кр", "Юг", "APEHДA", "№ вагона;Род;Тара", "Нижний Новгород"]
WESTERN = ["Köln", "Zürich Genève", "Århus", "São Paulo", "gradient ‰", "12\xa0345", "Gießen"]


@pytest.mark.parametrize(
    ("encoding", "words"),
    [*((name, RUSSIAN) for name in [*UNICODE, "cp1251", "cp866"]), ("cp1252", WESTERN)],
)
def test_one_word_is_enough_to_tell_the_encoding(tmp_path, encoding, words):
    for word in words:
        (tmp_path / "a").write_bytes(f"number\r\n1,{word}\r2\n".encode(encoding))
        assert read_text(tmp_path / "a", "a consist") == f"number\n1,{word}\n2\n"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \r\n", "is empty"),
        (bytes(range(256)), "a binary file, not a consist"),
        (bytes(100), "a binary file"),
        (b"SQLite format 3\0", "a recording"),
        ("a\nполувагон".encode()[:-1], "line 2: the UTF-8 text is damaged or cut off"),
        ("a\nb\nc".encode("utf-16")[:-1], "line 3: the UTF-16"),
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
