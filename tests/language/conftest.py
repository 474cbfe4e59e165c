import pytest

from support.russian import speaking_russian


@pytest.fixture
def russian():
    with speaking_russian():
        yield
