"""Writing from several threads gives the bytes that one gives."""

import subprocess
import sys

from support import NSCP, changed, write

import reportgen

# In a fresh process, so that the threads also meet while the libraries load.
THREADS = """
import os, sys
from concurrent.futures import ThreadPoolExecutor
import reportgen

def build(name):
    reportgen.write(reportgen.calculate(reportgen.load(name.partition(".")[0] + ".yaml")), name)

with ThreadPoolExecutor(8) as pool:
    list(pool.map(build, sys.argv[1:]))
assert "SOURCE_DATE_EPOCH" not in os.environ
"""


def test_each_format_is_the_same_from_threads(tmp_path, monkeypatch):
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    for job, date in (("one", "2026-03-02"), ("two", "2026-04-06")):
        write(changed(NSCP, document={"date": date}), tmp_path).rename(tmp_path / f"{job}.yaml")
    names = [f"{job}.{ending}" for ending in ("pdf", "html", "xlsx", "json") for job in ("one", "two")]
    done = subprocess.run([sys.executable, "-c", THREADS, *names], cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    for path in map(tmp_path.joinpath, names):
        alone = tmp_path / f"alone{path.suffix}"
        reportgen.write(reportgen.calculate(reportgen.load(path.with_suffix(".yaml"))), alone)
        assert path.read_bytes() == alone.read_bytes(), path.name
