"""A real installation for tests: its own data folder and database, driven through the command line."""

import json
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import time
import uuid
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import psycopg

from tests.support.accounts import PASSWORD

CHECKOUT = Path(__file__).resolve().parents[2]
STARTUP = str(Path(__file__).with_name("startup"))
POSTGRES = os.environ.get("TRAGLAST_TEST_POSTGRES", "")
OWNER, ENGINEER = "owner@example.org", "engineer@example.org"


def wait_until(condition, seconds=90):
    """Returns the condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return value


@contextmanager
def postgresql_database():
    """The URL of a new, empty database on the tests' server."""
    name = f"traglast_test_{uuid.uuid4().hex}"
    server = urlsplit(POSTGRES)
    with psycopg.connect(POSTGRES, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        try:
            yield f"{server.scheme}://{server.netloc}/{name}?{server.query}"
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def new_office(folder, postgresql=bool(POSTGRES)):
    if postgresql:
        with postgresql_database() as url:
            yield Office(folder, url)
    else:
        yield Office(folder)


class Office:
    def __init__(self, folder, database_url=""):
        self.folder = Path(folder)
        self.folder.mkdir(parents=True, exist_ok=True)
        self.data = self.folder / "data"
        self.sqlite_file = self.data / "traglast.sqlite3"
        self.database_url = database_url
        self.program = [sys.executable, "-m", "traglast"]
        self.environment = {**os.environ, "TRAGLAST_DATA": str(self.data), "DATABASE_URL": database_url}
        self.environment.pop("DJANGO_SETTINGS_MODULE", None)
        self.environment.pop("DJANGO_ALLOW_ASYNC_UNSAFE", None)  # the browser fixture sets it
        self.environment["PYTHONPATH"] = os.pathsep.join(filter(None, [os.getenv("PYTHONPATH"), STARTUP]))

    def command(self, *words):
        return [str(word) for word in (*self.program, *words)]

    def attempt(self, *words, typed=""):
        return self._finish(self.command(*words), typed)

    def run(self, *words, typed=""):
        finished = self.attempt(*words, typed=typed)
        assert finished.returncode == 0, finished.stderr
        return finished.stdout

    def manage(self, *words):
        return self._finish([sys.executable, CHECKOUT / "manage.py", *words], "")

    def seed(self, name, *arguments):
        """Calls a function of tests.support.seeds on this database, and returns what it returns."""
        code = f"from tests.support import seeds; seeds.run(seeds.{name}, *{arguments!r})"
        finished = self.manage("shell", "--verbosity=0", "--command", code)
        assert finished.returncode == 0, finished.stderr
        return json.loads(finished.stdout)

    def create_owner(self):
        self.run("create-owner", "--office=Office", "--name=Owner", f"--email={OWNER}", typed=PASSWORD)

    def adopt(self, backup):
        """Takes a backup as its SQLite database, as it is, without migrating it."""
        self.data.mkdir(exist_ok=True)
        shutil.copy(backup, self.sqlite_file)

    def query(self, sql):
        connection = (
            psycopg.connect(self.database_url) if self.database_url else sqlite3.connect(self.sqlite_file)
        )
        with closing(connection):
            cursor = connection.execute(sql)
            rows = cursor.fetchall() if cursor.description else []
            connection.commit()
            return rows

    @contextmanager
    def serving(self, *options):
        server = Server(self, options)
        try:
            server.wait_for_address()
            yield server
        finally:
            server.kill()

    def _finish(self, command, typed):
        return subprocess.run(
            command,
            input=typed,
            capture_output=True,
            text=True,
            env=self.environment,
            cwd=self.folder,
            timeout=300,
        )


class Server:
    """`traglast serve` on a free loopback port."""

    def __init__(self, office, options):
        self.log_file = office.folder / f"server-{uuid.uuid4().hex}.log"
        self.url = ""
        with self.log_file.open("w") as log:
            command = office.command("serve", "--port", "0", *options)
            self.process = psutil.Popen(
                command, stdout=log, stderr=log, env=office.environment, cwd=office.folder
            )

    @property
    def log(self):
        return self.log_file.read_text()

    def wait_for_address(self):
        wait_until(lambda: "Data folder" in self.log or self.process.poll() is not None)
        assert self.process.poll() is None, self.log
        self.url = re.search(r"http://127\.0\.0\.1:\d+", self.log)[0]

    def workers(self):
        return [child for child in self.process.children() if is_alive(child)]

    def faults(self):
        return [line for line in self.log.splitlines() if " ERROR " in line or "Traceback" in line]

    def kill(self):
        """Like a power cut: neither the server nor its worker gets to tidy up."""
        if self.process.poll() is None:
            for process in [*self.process.children(), self.process]:
                with suppress(psutil.NoSuchProcess):
                    process.kill()
            self.process.wait()


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
