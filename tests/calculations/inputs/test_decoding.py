import codecs

import pytest

from calculations.inputs.decoding import UnclearEncodingError, decode
from calculations.sheet.errors import InputError

TEXT = 'title = "Stütze Süd, Maß 12 mm², Größe"\n'


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_usual_encodings(encoding):
    assert decode(TEXT.encode(encoding)) == TEXT


@pytest.mark.parametrize(
    ("words", "encoding"),
    [("Стойка левая", "cp1251"), ("柱の接合部", "cp932"), ("钢柱节点组合", "gbk"), ("Słup główny", "cp1250")],
)
def test_other_code_pages(words, encoding):
    assert decode(f"name;N\n{words};1\n".encode(encoding)) == f"name;N\n{words};1\n"


def test_a_code_page_that_is_unclear_is_not_guessed():
    data = "name;N\n기둥 접합부;1\n".encode("cp949")
    with pytest.raises(UnclearEncodingError, match="line 2") as caught:
        decode(data)
    assert caught.value.readings["cp949"] == "기둥"
    assert "기둥 접합부" in decode(data, "cp949")


def test_east_asian_text_is_not_taken_for_latin_signs():
    with pytest.raises(UnclearEncodingError):
        decode("纺剧绑钒".encode("gbk"))


def test_a_stray_byte_in_utf8():
    assert decode("Stütze Süd ".encode() + "Träger".encode("cp1252")) == "Stütze Süd Träger"


def test_line_ends_and_accents_are_evened_out():
    assert decode("a\r\nb\rSu\u0308d\n".encode()) == "a\nb\nSüd\n"


def test_a_code_fence_goes_and_line_numbers_stay():
    assert decode(b"```toml\nformat = 1\n```\n") == "\nformat = 1\n"


@pytest.mark.parametrize("data", [bytes(range(256)), codecs.BOM_UTF16_LE + b"abc"])
def test_what_is_no_text_is_refused(data):
    with pytest.raises(InputError, match="not a text file"):
        decode(data)


def test_an_endless_run_of_accents_is_no_text():
    with pytest.raises(InputError):
        decode(("a" + "\u0301\u0316" * 50_000).encode())
