import pytest

from calculations.kinds.position_file import parse
from projects.models import Position
from projects.positions.saving import content_of, create_position
from tests.support.editor import Tab
from tests.support.positions import case, changed


@pytest.fixture
def tab_of(client_of):
    return lambda user, position: Tab(client_of(user), position.get_absolute_url())


@pytest.fixture
def tab(tab_of, engineer, position):
    """On the weld group's example."""
    return tab_of(engineer, position)


@pytest.fixture
def position_of(project, engineer):
    return lambda data, loads=None: create_position(project, engineer, parse(changed(data, loads=loads)))


@pytest.fixture
def joint(position_of):
    return position_of(case("end-plate-joint"))


@pytest.fixture
def saved():
    """What the database holds of a position now."""
    return lambda position: content_of(Position.objects.get(pk=position.pk).revision)
