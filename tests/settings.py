"""The product's settings, with a data folder and a database that belong to this run alone.

The tests use PostgreSQL if TRAGLAST_TEST_POSTGRES names a server, and never an office's DATABASE_URL.
"""

import atexit
import gc
import os
import shutil
import tempfile

_folder = tempfile.mkdtemp(prefix="traglast-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
for _name in [name for name in os.environ if name.startswith("TRAGLAST_") and "_TEST_" not in name]:
    del os.environ[_name]
os.environ["TRAGLAST_DATA"] = _folder
os.environ["DATABASE_URL"] = os.environ.get("TRAGLAST_TEST_POSTGRES", "")
# Our matrices are small: further BLAS threads would only spin on the other test processes' cores.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
gc.set_threshold(1_000_000)  # conftest.py collects between tests. By default it takes a sixth of the run.

from traglast.settings import *  # noqa: E402, F403
from traglast.settings import DATABASES  # noqa: E402

_database = DATABASES["default"]
_database["CONN_MAX_AGE"] = 0
if os.environ["DATABASE_URL"]:
    _database["TEST"] = {"NAME": f"traglast_test_{os.getpid()}"}
else:
    # A file, since threads cannot share a database in memory.
    _database["TEST"] = {"NAME": f"{_folder}/test.sqlite3"}
    _database["OPTIONS"]["init_command"] += "PRAGMA synchronous=OFF;"

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # Spares every test client a scan of the static files.
