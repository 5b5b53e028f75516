"""Store what a release made, for every later version to open: signed_fixture.py [CHECKOUT]

CHECKOUT is the release's source, with its .venv; this one, if left out. The files go to
tests/compatibility/fixtures/VERSION/. What is there already is left as it is, and the keys are thrown away.
"""

import json
import os
import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TESTS = ROOT / "tests" / "compatibility"
CODES = "NSCP 2015", "UBC 97", "ASCE 7-10", "ASCE 7-16", "ASCE 7-22"
pki = runpy.run_path(str(ROOT / "tests" / "records" / "pki.py"))
key_paths = runpy.run_path(str(TESTS / "key_paths.py"))["key_paths"]


def run(checkout: Path, *words: object) -> str:
    program = checkout / ".venv" / ("Scripts" if os.name == "nt" else "bin") / "reportgen"
    environment = os.environ | {"REPORTGEN_PASSPHRASE": pki["PASSPHRASE"]}
    call = [str(program), *map(str, words)]
    return subprocess.run(call, check=True, stdout=subprocess.PIPE, text=True, env=environment).stdout


def projects(checkout: Path, target: Path) -> None:
    """The examples and the starters, and every key of their results."""
    shutil.copytree(checkout / "projects", target)
    for code in CODES:
        run(checkout, "new", target / f"starter-{code.lower().replace(' ', '-')}.yaml", "--code", code)
    (target / "reportgen.schema.json").unlink(missing_ok=True)
    keys = {
        path.name: " ".join(sorted(key_paths(json.loads(run(checkout, "check", path, "--json")))))
        for path in sorted(target.glob("*.yaml"))
    }
    (target / "keys.json").write_text(json.dumps(keys, indent=1) + "\n", encoding="utf-8")


def templates(checkout: Path, target: Path) -> None:
    shutil.copytree(checkout / "templates", target, ignore=shutil.ignore_patterns("__*"))


def records(checkout: Path, target: Path) -> None:
    """One job, signed twice, packaged and filed. The signed PDF lies in the archive."""
    authority = pki["authority"]()
    target.mkdir()
    (target / "authority.pem").write_bytes(authority.pem())
    with tempfile.TemporaryDirectory() as scratch:
        pdf = Path(scratch, "built.pdf")
        key = Path(scratch, "key.p12")
        run(checkout, "build", TESTS / "roof-partitions.yaml", "-o", pdf)
        for role, kind in (("engineer", "rsa"), ("reviewer", "ec")):
            key.write_bytes(pki["identity"](f"Test {role.title()}", authority, kind=kind).p12())
            source = pdf
            pdf = Path(scratch, f"{role}.pdf")
            run(checkout, "sign", source, "--key", key, "--role", role, "-o", pdf)
        run(checkout, "package", pdf, "-o", target / "package.zip")
        run(checkout, "archive", pdf, "--to", target / "archive")


def main() -> None:
    checkout = Path(sys.argv[1]).resolve() if sys.argv[1:] else ROOT
    folder = TESTS / "fixtures" / run(checkout, "--version").split()[-1]
    folder.mkdir(parents=True, exist_ok=True)
    for make in (projects, templates, records):
        if not (target := folder / make.__name__).exists():
            make(checkout, target)
            print(f"Wrote {target}")


if __name__ == "__main__":
    main()
