"""Fixtures that several test files share."""

import pytest
from offline import chromium


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser
