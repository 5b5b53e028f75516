"""Runs that are stopped, killed, or out of room."""

import errno
import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest
from support import NSCP, write

from reportgen.cli import main
from reportgen.files import write_atomically

# Sends the signal to its own processes once the layout has put the fonts in a temporary folder.
STOPPED = """
import multiprocessing, os, sys
from reportgen import cli
from reportgen.render.pdf import pango

number = int(sys.argv.pop(1))
multiprocessing.set_start_method("fork")
pango.weasyprint().HTML.render = lambda *_, **__: os.killpg(0, number)
sys.exit(cli.run())
"""


@pytest.fixture
def jobs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return [write(NSCP, tmp_path).rename(name).name for name in ("one.yaml", "two.yaml")]


@pytest.mark.skipif(sys.platform != "linux", reason="needs signals and fork")
@pytest.mark.parametrize(("name", "count"), [("SIGTERM", 1), ("SIGHUP", 1), ("SIGTERM", 2)])
def test_a_run_that_is_told_to_stop_leaves_nothing(jobs, tmp_path, name, count):
    (temporary := tmp_path / "temporary").mkdir()
    number = getattr(signal, name)
    done = subprocess.run(
        [sys.executable, "-c", STOPPED, str(int(number)), "build", *jobs[:count]],
        env=os.environ | {"TMPDIR": str(temporary)},
        start_new_session=True,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stderr) == (130, "Stopped.\n")
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["one.yaml", "temporary", "two.yaml"]


def full(*_, **__):
    raise OSError(errno.ENOSPC, "No space left on device")


@pytest.mark.parametrize("output", ["out.pdf", "out.xlsx"])
def test_a_full_temporary_folder_is_named(jobs, monkeypatch, capsys, output):
    folder = tempfile.gettempdir()
    monkeypatch.setattr(tempfile, "_get_candidate_names", full)
    assert main(["build", jobs[0], "-o", output]) == 2
    assert capsys.readouterr().err.startswith(f"{folder}: this temporary folder is full.")
    assert not Path(output).exists()


def test_a_full_temporary_folder_is_no_verdict_on_a_set(jobs, monkeypatch, capsys):
    main(["build", jobs[0]])
    monkeypatch.setattr(os, "fsync", full)
    assert main(["verify", "one.pdf"]) == 2
    said = capsys.readouterr()
    assert said.out == "" and "this temporary folder is full" in said.err


def test_the_next_write_clears_what_a_killed_run_left(tmp_path):
    old = [".reportgen-0123456789ab.tmp", ".reportgen-notes.tmp", "job.tmp"]
    for name in (*old, ".reportgen-ba9876543210.tmp"):
        (tmp_path / name).write_bytes(b"half")
    for name in old:
        os.utime(tmp_path / name, (time.time() - 3600,) * 2)
    write_atomically(tmp_path / "job.pdf", b"whole")
    assert {path.name for path in tmp_path.iterdir()} == {*old[1:], ".reportgen-ba9876543210.tmp", "job.pdf"}
