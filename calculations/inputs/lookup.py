"""The catalogue's errors in users' words, and a bolt's size and class as inputs."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

from pydantic import BeforeValidator

from calculations.inputs.values import quoted
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from catalog.bolts import BOLT_CLASSES, BOLT_SIZES, find_bolt_class, find_bolt_size
from catalog.errors import NotInEditionError, OtherSteelError, TooThickError, UnknownNameError

_UNKNOWN = Text(
    "“{name}” is not in the catalogue. The nearest are: {nearest}.",
    "„{name}“ steht nicht im Katalog. Am nächsten liegen: {nearest}.",
)
_OTHER_STEEL = Text(
    "“{name}” is not in the catalogue, and a grade with a similar name may be stronger. Give its own fy and "
    "fu, with the catalogue's grade of the same kind and yield strength.",
    "„{name}“ steht nicht im Katalog; eine Sorte mit ähnlichem Namen kann fester sein. Geben Sie fy und fu "
    "dieses Stahls an, zusammen mit der Katalogsorte gleicher Art und Streckgrenze.",
)
_TOO_THICK = Text(
    "{grade} has tabulated strengths up to {limit} mm here, but the part is {thickness} mm thick. "
    "Choose a thinner part or another product form, or give both fy and fu.",
    "Für {grade} sind hier Festigkeiten bis {limit} mm tabelliert; das Teil ist {thickness} mm dick. "
    "Wählen Sie ein dünneres Teil oder eine andere Erzeugnisform, oder geben Sie fy und fu an.",
)
_NOT_IN_EDITION = Text(
    "{grade} is not covered by EN 1993-1-4:{edition}. Choose the rules of A1:2015.",
    "{grade} ist in EN 1993-1-4:{edition} nicht geregelt. Wählen Sie die Regeln nach A1:2015.",
)


@contextmanager
def looking_up(key: str = "") -> Iterator[None]:
    """A failed look-up becomes an input error at `key`."""
    try:
        yield
    except OtherSteelError as error:
        raise InputError.at(key, _OTHER_STEEL.format(name=quoted(error.name))) from None
    except UnknownNameError as error:
        message = _UNKNOWN.format(name=quoted(error.name), nearest=", ".join(error.nearest))
        raise InputError.at(key, message) from None
    except TooThickError as error:
        raise InputError.at(key, _TOO_THICK.format(**vars(error))) from None
    except NotInEditionError as error:
        raise InputError.at(key, _NOT_IN_EDITION.format(**vars(error))) from None


def _size(value: object) -> str:
    with looking_up():
        return find_bolt_size(str(value))


def _class(value: object) -> str:
    with looking_up():
        return find_bolt_class(str(value))


BoltSize = Annotated[str, BeforeValidator(_size)]
BoltClass = Annotated[str, BeforeValidator(_class)]
SIZE_CHOICES = {size: Text.same(size) for size in BOLT_SIZES}
CLASS_CHOICES = {grade: Text.same(grade) for grade in BOLT_CLASSES}
