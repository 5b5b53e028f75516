import pickle
import shutil
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import bagit
import pytest

from reportgen.errors import ReportgenError
from reportgen.records.archive import archive_index, bags, condition, places
from reportgen.records.verifying import calc_set

# Files a set, but dies without any tidying at the given renaming. Every write ends in one.
KILLED = """
import os, pickle, sys
from pathlib import Path
from reportgen.records.archive import bags
from reportgen.records.verifying import calc_set

source, folder, found, left = sys.argv[1:]
calc_set.proven = lambda *_: (pickle.loads(Path(found).read_bytes()), [])
left = [int(left)]

def hook(event, arguments):
    if event == "os.rename":
        left[0] -= 1
        if not left[0]:
            os._exit(9)

sys.dont_write_bytecode = True
sys.addaudithook(hook)
bags.file(Path(source), Path(folder))
"""


@pytest.fixture(scope="module")
def found(signed):
    return calc_set.proven(signed.read_bytes(), "set.pdf", "archived")[0]


@pytest.fixture(scope="module")
def filed(shared, signed):
    bags.file(signed, shared / "archive")
    return shared / "archive"


@pytest.fixture
def folder(filed, tmp_path):
    return shutil.copytree(filed, tmp_path / "archive")


def state(folder):
    return {
        path: (path.read_bytes(), path.stat().st_mtime_ns) for path in folder.rglob("*") if path.is_file()
    }


def test_a_set_is_filed_once_and_never_replaced(folder, built, signed, keys, run, tmp_path):
    bagit.Bag(str(folder / "2026-014" / "A")).validate()
    assert "Sample Office,A,2026-12-20" in (folder / "index.csv").read_text(encoding="utf-8")
    before = state(folder)
    said = run("archive", signed, "--to", folder)
    assert said.status == 0 and "already filed" in said.err
    assert "unsigned" in run("archive", built, "--to", folder).err
    run("sign", built, "--key", keys / "checker.p12", "-o", tmp_path / "other.pdf")
    said = run("archive", tmp_path / "other.pdf", "--to", folder)
    assert said.status == 2 and "never replaced" in said.err and state(folder) == before

    # A lost bag keeps its place, for the same set only.
    shutil.rmtree(folder / "2026-014")
    assert run("archive", tmp_path / "other.pdf", "--to", folder).status == 2
    assert run("archive", signed, "--to", folder).status == run("verify", folder).status == 0
    assert run("verify", folder / "2026-014" / "A").status == 0


@pytest.mark.parametrize(
    ("harm", "words"),
    [
        (lambda bag: shutil.rmtree(bag), "2026-014/A is in the index, and is missing"),
        (lambda bag: (bag / "data" / "calc-set.pdf").unlink(), "2026-014/A is damaged"),
        (lambda bag: (bag / "data" / "results.json").write_text("{}"), "2026-014/A is damaged"),
        (lambda bag: (bag / "bag-info.txt").write_text("Job: 1"), "2026-014/A is damaged"),
        (lambda bag: (bag / "bagit.txt").unlink(), "2026-014/A is damaged"),
        (lambda bag: shutil.copytree(bag, bag.with_name("B")), "belongs in 2026-014/A"),
        (lambda bag: (bag.parent.parent / "index.csv").unlink(), "index.csv is missing"),
        (lambda bag: (bag.parent.parent / "index.csv").write_text("other"), "index is damaged"),
    ],
)
def test_damage_is_reported(folder, run, harm, words):
    harm(folder / "2026-014" / "A")
    said = run("verify", folder)
    assert (said.status, said.err) == (1, "") and words in said.out


def test_an_empty_folder_is_no_archive(run, tmp_path):
    assert run("verify", tmp_path).status == 2


@pytest.mark.parametrize(
    "text", ["../..", "a/b", "CON", "nul.txt", "A.", ".hidden", "東京", "x" * 300, "index.csv"]
)
def test_any_job_number_gives_a_plain_folder_name(text):
    name = places.plain_name(text)
    assert name != places.plain_name(text + "?") and name != text
    assert len(name) < 60 and name.isascii() and not set(name) & set("./\\:")


# The empty index, a file of the payload, the bag itself, and the index with its line.
@pytest.mark.parametrize("renaming", [1, 3, 10, 11])
def test_killed_part_way(found, signed, run, tmp_path, renaming):
    (tmp_path / "found").write_bytes(pickle.dumps(replace(found, calculation=None)))
    folder = tmp_path / "archive"
    call = [sys.executable, "-c", KILLED, signed, folder, tmp_path / "found", str(renaming)]
    assert subprocess.run(call).returncode == 9
    assert places.survey(folder).bags == (["2026-014/A"] if renaming == 11 else [])
    assert run("verify", folder).status == (2 if renaming == 1 else 0)
    assert run("archive", signed, "--to", folder).status == run("verify", folder).status == 0
    assert list(archive_index.read(folder)) == ["2026-014/A"]


def test_run_many_times_at_once(found, tmp_path, monkeypatch):
    """Two copies of one set, a rival for its place, and five other revisions."""
    sets = [("A", b"one"), ("A", b"one"), ("A", b"rival"), *((str(n), b"%d" % n) for n in range(5))]
    start = threading.Barrier(len(sets))

    def proven(data, name, purpose):
        title = replace(found.title, revision=sets[int(name[-1])][0])
        start.wait()
        return replace(found, pdf=replace(found.pdf, data=data), title=title), []

    def attempt(number, folder):
        (tmp_path / str(number)).write_bytes(sets[number][1])
        try:
            return bags.file(tmp_path / str(number), folder)[1]
        except ReportgenError as error:
            assert "never replaced" in str(error)
            return None

    monkeypatch.setattr(calc_set, "proven", proven)
    for folder in (tmp_path / f"archive-{n}" for n in range(5)):
        with ThreadPoolExecutor(len(sets)) as pool:
            outcomes = list(pool.map(attempt, range(len(sets)), [folder] * len(sets)))
        assert outcomes[:3] in ([True, False, None], [False, True, None], [None, None, True])
        assert all(outcomes[3:])
        listed = archive_index.read(folder)
        assert sorted(listed) == places.survey(folder).bags and len(listed) == 6
        assert not any(
            condition.of(folder / name, entry["Set-SHA256"]).damage for name, entry in listed.items()
        )
        assert sorted(path.name for path in folder.iterdir()) == ["2026-014", "index.csv"]
