"""Fixtures that several folders of tests share."""

import pytest


@pytest.fixture
def ops():
    try:
        from openseespy import opensees
    except (ImportError, RuntimeError) as error:  # RuntimeError, where its system libraries are missing
        pytest.skip(f"OpenSeesPy cannot be imported: {error}")
    opensees.wipe()
    return opensees
