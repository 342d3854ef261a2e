import numpy as np
import pytest

from calculations.inputs.load_cases import MEMBER_FORCES, LoadCases, Source, Stations
from projects.models import LoadCase
from projects.positions.load_store import read_loads, store_loads

pytestmark = pytest.mark.django_db


def table(count, **extras):
    forces = np.random.default_rng(count).normal(0, 100, (2, count))
    forces[0, 0], forces[1, -1] = np.nan, -0.0
    return LoadCases([f"Lk ä{case}" for case in range(count)], {"N": forces[0], "My": forces[1]}, **extras)


STATIONS = Stations(np.array([0, 2, 2]), {key: np.array([0.0, 0.1]) for key in ("x", *MEMBER_FORCES)})


@pytest.mark.parametrize(
    ("loads", "rows"),
    [
        (table(3, source=Source("frame.csv", "ab" * 32, "member 1")), 3),
        (LoadCases(["no forces"]), 1),
        (table(500), 500),
        (table(501), 0),
        (table(2, stations=STATIONS), 0),
    ],
    ids=["with a source", "blank", "500", "501", "stations"],
)
def test_load_cases_come_back_exactly(loads, rows):
    stored = read_loads(store_loads(loads))

    assert (stored.rows(), stored.source, stored.digest) == (loads.rows(), loads.source, loads.digest)
    assert LoadCase.objects.count() == rows


def test_a_known_table_costs_one_query_to_store_and_none_to_read(django_assert_num_queries):
    digest = store_loads(table(10_000))
    loads = read_loads(digest)

    with django_assert_num_queries(1):
        assert store_loads(loads) == digest
        assert read_loads(digest) is loads
