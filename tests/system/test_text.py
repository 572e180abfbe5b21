import codecs

import pytest

from ftgrid.errors import InputError
from ftgrid.system.text import read_text_file

TEXT = "name: Lüscher\nsum: ε·I1\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
    ],
)
def test_all_encodings_and_line_ends_give_one_text(tmp_path, mark, encoding, ending):
    (tmp_path / "a").write_bytes(mark + TEXT.replace("\n", ending).encode(encoding))
    assert read_text_file(tmp_path / "a", 1000) == TEXT


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("a\r\nb²".encode("cp1252"), "line 2: byte 0xb2 is not UTF-8"),
        (TEXT.encode("utf-16")[:-1], "line 2: .* is not UTF-16"),
        (b"\x89HDF\r\n\x1a\n\0\0\x08\x08", "not a text file"),
        (b"a" * 101, "limit of 100 bytes"),
    ],
)
def test_what_is_no_text_is_refused(tmp_path, data, message):
    (tmp_path / "a").write_bytes(data)
    with pytest.raises(InputError, match=message):
        read_text_file(tmp_path / "a", 100)


@pytest.mark.parametrize(
    ("name", "message"), [("none", "no such file"), (".", "folder"), ("a\0", "cannot be read")]
)
def test_what_is_no_file_is_refused(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        read_text_file(tmp_path / name, 100)
