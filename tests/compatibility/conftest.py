from pathlib import Path

import pytest
from records.conftest import example_pdf, keys, run, shared  # noqa: F401

RELEASES = sorted((Path(__file__).parent / "fixtures").iterdir())


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    """The folder of files that one released version made."""
    return request.param
