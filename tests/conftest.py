import pytest

from solarlib._base import language


@pytest.fixture
def in_spanish():
    with language.using("es"):
        yield
