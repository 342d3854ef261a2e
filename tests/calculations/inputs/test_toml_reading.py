import gzip
import tomllib

import pytest

from calculations.inputs.toml_reading import packed, read_toml
from calculations.sheet.errors import InputError

DEEP = ".".join("a" * 10_000)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{DEEP} = 1", "line 1 has more than 8 parts"),
        (f"\n[{DEEP}]", "line 2 has more than 8 parts"),
        (f"x = {{{DEEP} = 1}}", "8 parts"),
        ("'a' . \"b\"\xa0." * 5000 + "c = 1", "8 parts"),
        (f'''x = "\\\\" # \'\'\'\ny = """\\"""""\n{DEEP} = 1''', "line 3"),
        ("".join(f"[t{n}]\n" for n in range(1000)), "far more keys"),
        ("".join(f"'k{n}' = []\n" for n in range(1000)), "far more keys"),
        ("x = [" + "{a.a.a.a=1}," * 3000 + "]", "far more keys"),
        ("x = [" + "{}," * 3_000_000 + "]", "far more keys"),
    ],
    ids=range(9),
)
def test_what_costs_far_more_than_its_size_is_refused_unparsed(text, cause, monkeypatch):
    monkeypatch.delattr(tomllib, "loads")
    with pytest.raises(InputError, match=cause):
        read_toml(text.encode())


def test_dots_in_texts_and_any_number_of_load_cases_are_fine():
    cases = "".join(
        f'[[load_cases]]\nname = "{n}.a = b"\n[[load_cases.stations]]\nx = 1.5\n' for n in range(3000)
    )
    text = f"# {DEEP}\na = \"\\\"{DEEP}\"\nb = '''\n{DEEP} = 1'''\nc.d = [\n[1.5, 2]]\n{cases}"
    assert read_toml(text.encode()) == tomllib.loads(text)


def test_gzip_is_read_unless_it_is_a_bomb_or_damaged():
    file = b"a = 1" + b" " * 100_000
    assert read_toml(packed(file)) == {"a": 1}
    for faulty in (gzip.compress(file), packed(file)[:50]):
        with pytest.raises(InputError, match="gzip"):
            read_toml(faulty)
