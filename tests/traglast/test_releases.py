"""What earlier releases wrote must still open. Never rewrite the folder of a release that is out."""

import hashlib
import shutil
import sqlite3
import subprocess
from contextlib import closing
from importlib.metadata import version
from pathlib import Path
from uuid import UUID

import pytest
from django.urls import reverse

import traglast
from tests.support.editor import Tab
from tests.support.interface import interface
from tests.support.office import CHECKOUT, OWNER, wait_until
from tests.support.visitor import Visitor

RELEASES = CHECKOUT / "tests" / "releases"
VERSIONS = "SELECT number, state, version FROM projects_position"


def rows(file, sql):
    with closing(sqlite3.connect(f"{file.as_uri()}?mode=ro", uri=True)) as database:
        return database.execute(sql).fetchall()


def take_over(office, file):
    if office.database_url:
        office.run("restore", file)
    else:
        office.adopt(file)


def test_this_release_is_kept():
    assert (RELEASES / version("traglast") / "office.sqlite3").exists(), "run scripts/freeze_release.py"


@pytest.mark.parametrize(
    "file", sorted(RELEASES.glob("*/*.toml")), ids=lambda file: f"{file.parent.name}-{file.stem}"
)
def test_its_position_files_still_verify(file):
    assert traglast.check(file).verdict == "pass"


@pytest.mark.parametrize("file", sorted(RELEASES.glob("*/interface.txt")), ids=lambda file: file.parent.name)
def test_its_routes_options_api_and_keys_are_all_still_there(file):
    assert set(file.read_text("utf-8").splitlines()) - set(interface()) == set()


@pytest.mark.parametrize("file", sorted(RELEASES.glob("*/office.sqlite3")), ids=lambda file: file.parent.name)
def test_its_database_opens_with_the_same_pdfs(file, office):
    take_over(office, file)
    with office.serving("--no-worker") as server:
        visitor = Visitor(server.url)
        assert visitor.sign_in(OWNER)
        for position_id, project_id, title in rows(
            file, "SELECT id, project_id, title FROM projects_position"
        ):
            position = [UUID(position_id)]
            assert title in visitor.page(reverse("project", args=[UUID(project_id)])).text_content()
            # Sending the form as it stands, with the keys that were added since, is no edit.
            assert Tab(visitor, reverse("editor", args=position)).type({}).verdict == "pass"
            assert title in visitor.page(reverse("position-history", args=position)).text_content()
        assert sorted(office.query(VERSIONS)) == sorted(rows(file, VERSIONS))
        ((position_id, signer),) = rows(file, "SELECT position_id, signer_name FROM projects_submission")
        assert signer in visitor.page(reverse("position-review", args=[UUID(position_id)])).text_content()

        ((*report, report_hash),) = rows(file, "SELECT position_id, id, pdf_id FROM projects_storedreport")
        ((*dossier, dossier_hash),) = rows(file, "SELECT project_id, id, pdf_id FROM projects_dossier")
        ((token,),) = rows(file, "SELECT token FROM projects_sharelink")
        visitor.page(reverse("report", args=[*map(UUID, report)]))
        pdfs = {
            reverse("report-pdf", args=[*map(UUID, report)]): report_hash,
            reverse("dossier-pdf", args=[*map(UUID, dossier)]): dossier_hash,
            reverse("shared-pdf", args=[token]): report_hash,
        }
        for path, sha256 in pdfs.items():
            assert hashlib.sha256(visitor.get(path).content).hexdigest() == sha256, path


def test_an_approval_of_the_first_release_that_fails_today_is_told(office, tmp_path):
    file = Path(shutil.copy(RELEASES / "0.1.0" / "office.sqlite3", tmp_path))
    with closing(sqlite3.connect(file)) as database, database:
        # Stands in for a corrected rule: the approval and its report still say 0.49.
        database.execute(
            "UPDATE projects_revision SET inputs = json_set(inputs, '$.factors.gamma_M2', 3) "
            "WHERE id = (SELECT revision_id FROM projects_approval)"
        )
    ((position, project, token),) = rows(
        file,
        "SELECT position_id, project_id, token FROM projects_approval, projects_sharelink",
    )
    position, project = UUID(position), UUID(project)
    take_over(office, file)
    with office.serving() as server:
        visitor = Visitor(server.url)
        told = "a utilisation of 1.16 in place of 0.49"  # 0.4811 · 3 / 1.25 = 1.155
        assert told in visitor.get(reverse("shared", args=[token])).text
        assert visitor.sign_in(OWNER)
        assert told in visitor.get(reverse("position-review", args=[position])).text

        order = {"positions": position, "language": "en", "depth": "short", "unapproved": "omit"}
        dossier = UUID(visitor.post(reverse("project-dossier", args=[project]), order).url.split("/")[-2])
        pdf = wait_until(lambda: visitor.get(reverse("dossier-pdf", args=[project, dossier]))).content
        text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True).stdout
        assert told in text.decode().split("\f")[-2]

        (tmp_path / "project.zip").write_bytes(visitor.get(reverse("project-export", args=[project])).content)
        assert server.faults() == []
    assert "is imported" in office.run("import-project", tmp_path / "project.zip", "--user", OWNER)
