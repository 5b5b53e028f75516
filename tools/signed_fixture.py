"""Make the signed set that every later version must still verify. Its keys are thrown away.

It is written to tests/records/fixtures/VERSION/. Keep the folders of released versions as they are.
"""

import runpy
import tempfile
from pathlib import Path

import reportgen
from reportgen.files import write_atomically
from reportgen.records.signing.sign import Request, sign

TESTS = Path(__file__).resolve().parent.parent / "tests" / "records"


def main() -> None:
    pki = runpy.run_path(str(TESTS / "pki.py"))
    authority, target = pki["authority"](), TESTS / "fixtures" / reportgen.__version__
    with tempfile.TemporaryDirectory() as scratch:
        pdf, key = Path(scratch, "built.pdf"), Path(scratch, "key.p12")
        reportgen.write(reportgen.calculate(reportgen.load(TESTS / "project" / "office.yaml")), pdf)
        for role, kind in (("engineer", "rsa"), ("reviewer", "ec")):
            key.write_bytes(pki["identity"](f"Test {role.title()}", authority, kind=kind).p12())
            source, pdf = pdf, Path(scratch, f"{role}.pdf")
            sign(source, pdf, Request(key, lambda: pki["PASSPHRASE"], role))
        write_atomically(target / "signed.pdf", pdf.read_bytes())
    write_atomically(target / "authority.pem", authority.pem())
    print(f"Wrote {target}")


if __name__ == "__main__":
    main()
