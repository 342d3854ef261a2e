"""Words for users, in both languages at once.

The language is chosen when a text is shown, so one result serves a German report on an English screen.
"""

from typing import Literal

from calculations.sheet.numbers import plain

Language = Literal["en", "de"]
LANGUAGES: tuple[Language, ...] = ("en", "de")


class Text:
    __slots__ = ("de", "en")

    def __init__(self, en: str, de: str) -> None:
        self.en = en
        self.de = de

    @classmethod
    def same(cls, words: str) -> "Text":
        """A name or symbol that needs no translation."""
        return cls(words, words)

    def __getitem__(self, language: str) -> str:
        return self.de if language == "de" else self.en

    def format(self, **values: object) -> "Text":
        """Fill in `{names}`. A Text goes in in the right language, a float with its decimal mark."""
        return _Filled(self, values)

    def __add__(self, other: "Text | str") -> "Text":
        return _Filled(_JOINED, {"first": self, "second": other})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.en, self.de) == (other.en, other.de)

    def __hash__(self) -> int:
        return hash((self.en, self.de))

    def __str__(self) -> str:
        return self.en

    def __repr__(self) -> str:
        return f"Text({self.en!r}, {self.de!r})"


class _Filled(Text):
    """Filled in when it is first read: most captions of a calculation are never shown."""

    __slots__ = ("_template", "_values")

    def __init__(self, template: Text, values: dict[str, object]) -> None:
        self._template = template
        self._values = values

    def __getattr__(self, language: str) -> str:
        if language not in LANGUAGES:
            raise AttributeError(language)
        shown = {name: _shown(value, language) for name, value in self._values.items()}
        setattr(self, language, words := self._template[language].format_map(shown))
        return words


_JOINED = Text.same("{first}{second}")


def _shown(value: object, language: str) -> object:
    if isinstance(value, Text):
        return value[language]
    if isinstance(value, float):
        return plain(value, language, digits=5)
    return value
