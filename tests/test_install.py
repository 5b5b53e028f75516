"""Installed outside the checkout, the program has all its data and builds a report."""

import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT

PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    folder = tmp_path / "source"
    for name in ("reportgen", "templates"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "setup.py", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, folder)
    return folder


def wheel(source):
    run(*PIP, "wheel", *OFFLINE, "-w", source / "dist", source)
    return next((source / "dist").glob("seismic_reportgen-*.whl"))


def git_address(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    identity = ["-c", "user.name=Tester", "-c", "user.email=tester@example.invalid"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "All"]):
        run("git", *command, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize(("route", "code"), [(wheel, "NSCP 2015"), (git_address, "ASCE 7-22")])
def test_an_installed_copy_builds_a_report(route, code, source, tmp_path):
    site, work = tmp_path / "site", tmp_path / "work"
    work.mkdir()
    run(*PIP, "install", *OFFLINE, "--target", site, route(source))

    def files(folder):
        return {p.relative_to(folder) for p in folder.rglob("*") if p.is_file() and p.suffix != ".pyc"}

    assert files(source / "reportgen") <= files(site / "reportgen")
    assert files(source / "templates") == files(site / "reportgen" / "templates")

    there = {"cwd": work, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert str(site) in run(sys.executable, "-c", "import reportgen.templates as t; print(t)", **there)
    run(sys.executable, "-m", "reportgen", "new", "job.yaml", "--code", code, **there)
    run(sys.executable, "-m", "reportgen", "build", "job.yaml", **there)
    assert (work / "job.pdf").read_bytes().startswith(b"%PDF-1.7")
