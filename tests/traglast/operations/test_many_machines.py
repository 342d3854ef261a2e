import subprocess
from contextlib import ExitStack

import pytest

from tests.support.main_job import first_visit, order_pdf
from tests.support.office import POSTGRES, Office, Server, postgresql_database
from tests.support.visitor import Visitor


@pytest.mark.skipif(not POSTGRES, reason="TRAGLAST_TEST_POSTGRES names no server")
def test_web_processes_and_a_worker_share_only_the_database(tmp_path):
    with postgresql_database() as url, ExitStack() as stack:
        machines = [Office(tmp_path / name, url) for name in ("web-1", "web-2", "worker")]
        for machine in machines:
            machine.environment["TRAGLAST_SECRET_KEY"] = (
                "the same on every machine of this test, and long enough"
            )
        # Both find the database empty at the same moment.
        one, other = servers = [Server(machine, ["--no-worker"]) for machine in machines[:2]]
        for server in servers:
            stack.callback(server.kill)
        for server in servers:
            server.wait_for_address()
        worker = stack.enter_context(
            subprocess.Popen(machines[2].command("worker"), env=machines[2].environment)
        )
        stack.callback(worker.kill)

        visitor = Visitor(one.url)
        position_id = first_visit(visitor)
        visitor.url = other.url
        assert order_pdf(visitor, position_id).startswith(b"%PDF")
    assert [file for machine in machines for file in machine.data.iterdir()] == []
