"""Imports run one way, and the heavy libraries load only where they are used."""

import ast
import subprocess
import sys

import pytest
from support import ROOT

BASE = {"errors", "files", "units", "version"}
MAY_IMPORT = {
    "project": set(),
    "calc": {"project"},  # a Calculation carries its Project
    "mechanics": {"calc"},
    "codes": {"project", "calc", "mechanics"},
    "render": {"project", "calc"},
    "records": {"project", "calc", "codes", "render"},
    "editor": {"project", "calc", "codes", "render", "records"},
    "cli": {"project", "calc", "codes", "render", "records", "editor"},
}
#: Within a layer: the folders that each folder may import, besides the layer's own files.
FOLDERS = {
    "project": {
        "values": set(),
        "model": {"values"},
        "tree": {"values", "model"},
        "tables": {"values", "model", "tree"},
        "rules": {"values", "model", "tree"},
        "imports": {"values", "model", "tree", "tables"},
    },
    "codes": {"building": set(), "facts": set(), "seismic": {"building"}, "wind": {"building", "seismic"}},
    "render": {"figures": set(), "workbook": set(), "html": {"figures"}, "pdf": {"figures", "html"}},
    "editor": {"saving": set(), "form": {"saving"}, "web": {"saving", "form"}},
}


def imported(files):
    for file in files:
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{file}: a relative import"
                yield from (f"{node.module}.{alias.name}" for alias in node.names)
            elif isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_those_below_it(layer):
    ours = [
        name.split(".")
        for name in imported((ROOT / "reportgen" / layer).rglob("*.py"))
        if name.startswith("reportgen.")
    ]
    assert {parts[1] for parts in ours} & MAY_IMPORT.keys() <= MAY_IMPORT[layer] | {layer}


@pytest.mark.parametrize("layer", FOLDERS)
def test_a_folder_imports_only_those_before_it(layer):
    home, allowed = ROOT / "reportgen" / layer, FOLDERS[layer]
    assert {path.parent.name for path in home.glob("*/__init__.py")} == allowed.keys()
    for folder in allowed:
        names = imported((home / folder).rglob("*.py"))
        used = {name.split(".")[2] for name in names if name.startswith(f"reportgen.{layer}.")}
        assert used & allowed.keys() <= allowed[folder] | {folder}, folder


def test_the_tests_mirror_the_source():
    folders = {path.parent.relative_to(ROOT / "tests") for path in (ROOT / "tests").rglob("test_*.py")}
    assert {str(each) for each in folders if not (ROOT / "reportgen" / each).is_dir()} == {"compatibility"}


def test_every_package_is_a_known_layer():
    assert {path.parent.name for path in (ROOT / "reportgen").glob("*/__init__.py")} == MAY_IMPORT.keys()


@pytest.mark.parametrize("module", sorted(BASE))
def test_the_base_modules_import_no_layer(module):
    text = (ROOT / "reportgen" / f"{module}.py").read_text(encoding="utf-8")
    assert not any(f"reportgen.{layer}" in text for layer in MAY_IMPORT)


def test_only_a_family_imports_its_own_provisions():
    codes = ROOT / "reportgen" / "codes"
    for family in ("ubc", "asce7"):
        others = [file for file in codes.rglob("*.py") if family not in file.parts]
        assert not [name for name in imported(others) if f".{family}." in f"{name}."]


@pytest.mark.parametrize(
    ("arguments", "absent"),
    [
        (["--version"], {"pint", "pydantic", "yaml"}),
        (
            ["check", "projects/nscp-office.yaml"],
            {"weasyprint", "matplotlib", "jinja2", "openpyxl", "pyhanko", "rich", "starlette"},
        ),
    ],
)
def test_light_commands_load_nothing_heavy(arguments, absent):
    command = [sys.executable, "-X", "importtime", "-m", "reportgen", *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "reportgen.cli" in loaded
    assert not loaded & absent
