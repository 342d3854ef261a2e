"""Where the program's own files and the office's data are."""

import os
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from platformdirs import user_data_path

_PACKAGE = Path(__file__).resolve().parent

# A checkout has templates/, static/ and locale/ beside the package; a wheel has them inside.
ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent


def data_folder() -> Path:
    """The folder of the SQLite database and the secret key, created if need be."""
    chosen = os.environ.get("TRAGLAST_DATA")
    folder = Path(chosen).expanduser().resolve() if chosen else user_data_path("traglast", appauthor=False)
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            f"{folder} cannot be the data folder (TRAGLAST_DATA or --data): {error.strerror}."
        ) from None
    return folder
