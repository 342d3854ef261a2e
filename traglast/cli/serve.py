"""Run the web application, and a worker that starts and stops with it."""

import signal
import socket
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import nullcontext
from importlib import import_module

import waitress
from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connections

from traglast.cli.errors import CommandError
from traglast.cli.office import add_data_argument, django_started
from traglast.database.moved import retire_sqlite_if_moved
from traglast.database.upgrade import upgrade
from traglast.supervisor import supervised_worker

LOOPBACK = ("127.0.0.1", "localhost", "::1")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--port", type=_port, default=8000, metavar="N", help="default: 8000; 0 takes a free one"
    )
    parser.add_argument("--host", default=LOOPBACK[0], help="the address to listen on (default: 127.0.0.1)")
    parser.add_argument("--no-worker", action="store_true", help="leave the jobs to `traglast worker`")
    add_data_argument(parser)


def run(arguments: Namespace) -> int:
    with django_started(arguments):
        if arguments.host not in LOOPBACK and not settings.PUBLIC_URL:
            raise CommandError("To serve other machines, set TRAGLAST_URL to the address that they will use.")
        listener = _listen(arguments.host, arguments.port)
        if backup := upgrade():
            print(f"The database was upgraded. Its earlier state is in {backup}")
        retire_sqlite_if_moved()
        connections.close_all()
        import_module(settings.ROOT_URLCONF)  # Now, so that the first visitor does not wait for it.
    server = waitress.create_server(
        get_wsgi_application(),
        sockets=[listener],
        threads=8,
        connection_limit=500,
        ident="",
        # Up to this size the application explains the refusal; beyond it, the body is not read.
        max_request_body_size=2 * settings.MAX_REQUEST_BYTES,
        **_proxy_options(),
    )
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with nullcontext() if arguments.no_worker else supervised_worker():
        print(f"Traglast is running at {_address(listener)}/ (stop it with Ctrl+C)")
        print(f"Data folder: {settings.DATA_FOLDER}", flush=True)
        server.run()
    return 0


def _proxy_options() -> dict[str, object]:
    if not settings.PUBLIC_URL:
        # The headers are not trusted then, but they tell the first-account page that there is a proxy.
        return {"clear_untrusted_proxy_headers": False}
    return {
        "trusted_proxy": settings.TRUSTED_PROXY,
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) < 65536):
        raise ArgumentTypeError(f"{text!r} is not a port number")
    return int(text)


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise CommandError(f"Cannot listen: {error.strerror}. Choose another --port or --host.") from error


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    local = f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
    return f"{settings.PUBLIC_URL}/ by way of {local}" if settings.PUBLIC_URL else local
