"""The public interface as a list of lines: routes, commands, API, Python and position-file keys."""

import argparse
import inspect
import re
from importlib import import_module

from django.urls import URLResolver, get_resolver

import traglast
from calculations.inputs import describe
from calculations.kinds import KINDS
from projects.api.root import api
from traglast.cli import COMMANDS


def _routes(patterns, prefix=""):
    for each in patterns:
        if isinstance(each, URLResolver):
            yield from _routes(each.url_patterns, prefix + str(each.pattern))
        else:
            yield "route /" + re.sub(r"<(\w+):\w+>", r"<\1>", prefix + str(each.pattern))


def _commands():
    for name in COMMANDS:
        parser = argparse.ArgumentParser(add_help=False)
        import_module(f"traglast.cli.{name.replace('-', '_')}").add_arguments(parser)
        yield f"command {name}"
        for action in parser._actions:
            for option in action.option_strings:
                yield f"command {name} {option}"
                yield from (f"command {name} {option} {choice}" for choice in action.choices or ())


def _api():
    schema = api.get_openapi_schema()
    for path, operations in schema["paths"].items():
        for method, operation in operations.items():
            yield f"api {method} {path}"
            yield from (f"api {method} {path} {each['name']}" for each in operation["parameters"])
    for name, model in schema["components"]["schemas"].items():
        yield from (f"api {name}.{key}" for key in model.get("properties", ()))


def _python():
    yield from (f"python traglast.{name}" for name in traglast.__all__)
    yield from (f"python traglast.check({name})" for name in inspect.signature(traglast.check).parameters)
    result = traglast.check(KINDS["weld-group"].example())
    yield from (f"python Verification.{name}" for name in dir(result) if not name.startswith("_"))
    yield from (f"json {key}" for key in result.to_dict())


def _keys(table, prefix):
    for field in describe(table):
        yield prefix + field.key
        yield from (f"{prefix}{field.key} = {choice}" for choice in field.spec.choices)
        if field.table:
            yield from _keys(field.table, f"{prefix}{field.key}.")


def interface():
    lines = {*_routes(get_resolver().url_patterns), *_commands(), *_api(), *_python()}
    for kind in KINDS.values():
        lines |= {*_keys(kind.schema, f"key {kind.id} ")}
        lines |= {f"key {kind.id} load_cases.{force}" for force in kind.known_forces()}
    return sorted(lines)
