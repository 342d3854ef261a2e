from calculations.engine.verify import verify
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from calculations.report.load_cases import LoadSummary


def test_a_load_case_with_stations_is_listed_with_its_largest_forces():
    stations = [{"x": 0, "N": -100, "My": 20}, {"x": 5000, "N": -90, "My": -60}]
    cases = [{"name": "Stations", "stations": stations}, {"name": "Ends", "N": -30}]
    summary = LoadSummary(verify(parse(KINDS["member"].example() | {"load_cases": cases})), "en", most=40)

    assert [row.forces[-2:] for row in summary.rows] == [["100", "60"], ["–", "–"]]
    assert len(summary.headers) == len(summary.rows[0].forces) == len(summary.maxima)
