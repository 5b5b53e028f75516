"""Build, sign, file and verify one set with the lowest version that pyproject.toml allows of each library."""

import os
import runpy
import subprocess
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TESTS = ROOT / "tests"


def main() -> None:
    pki = runpy.run_path(str(TESTS / "records" / "pki.py"))
    with tempfile.TemporaryDirectory() as folder:
        venv.create(Path(folder, "venv"), with_pip=True)
        programs = Path(folder, "venv", "Scripts" if os.name == "nt" else "bin")
        environment = os.environ | {"REPORTGEN_PASSPHRASE": pki["PASSPHRASE"]}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # or each command compiles every library anew

        def run(*words: object) -> None:
            call = [programs / "python", "-m", *map(str, words)]
            subprocess.run(call, check=True, cwd=folder, env=environment)

        run("pip", "install", "-q", "uv")
        run("uv", "pip", "install", "-q", "--resolution", "lowest-direct", "-e", ROOT)
        Path(folder, "key.p12").write_bytes(pki["identity"]("Test Engineer").p12())
        run("reportgen", "build", TESTS / "records" / "project" / "office.yaml", "-o", "built.pdf")
        run("reportgen", "sign", "built.pdf", "--key", "key.p12", "-o", "signed.pdf")
        run("reportgen", "package", "signed.pdf", "-o", "package.zip")
        run("reportgen", "archive", "signed.pdf", "--to", "archive")
        run("reportgen", "verify", "archive")
        run("reportgen", "verify", TESTS / "compatibility" / "fixtures" / "1.0.0" / "signed.pdf")


if __name__ == "__main__":
    main()
