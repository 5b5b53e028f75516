"""A set from start to archive, and the editor, with an installed reportgen on Windows.

`make windows` runs this under Wine. On Windows itself: python tools/windows_trial.py
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests" / "records"))
import pki

COMMAND = [sys.executable, "-m", "reportgen"]
JOB = "Parañaque office.yaml"


def reportgen(*arguments: str, status: int = 0) -> str:
    """What it printed, in the code page that a Windows pipe has."""
    done = subprocess.run([*COMMAND, *arguments], input=b"", capture_output=True, timeout=300)
    said = (done.stdout + done.stderr).decode("cp1252")
    assert done.returncode == status and "Traceback" not in said, f"{arguments}: {done.returncode}\n{said}"
    print("ok:", ascii(" ".join(arguments)), flush=True)
    return said


def from_start_to_archive() -> None:
    reportgen("new", JOB)
    Path(JOB).write_text(Path(JOB).read_text("utf-8").replace("status: draft", "status: issued"), "utf-8")
    # Na = 1.08 at 8 km, so V = 2.5 × 0.44 × 1.08 / 8.5 × 11,200 kN. The code page has no ρ.
    said = reportgen("check", JOB)
    assert "V = 1,565 kN" in said and "rho" in said, said
    reportgen("build", JOB, "-o", "set é.pdf")

    built = Path("set é.pdf").read_bytes()
    with Path("set é.pdf").open("rb"):  # as a viewer holds it
        assert "open in another program" in reportgen("build", JOB, "-o", "set é.pdf", status=2)
    assert Path("set é.pdf").read_bytes() == built and not list(Path().glob("*.tmp"))

    authority = pki.authority()
    Path("authority.pem").write_bytes(authority.pem())
    Path("key é.p12").write_bytes(pki.identity("Name of Engineer", authority).p12())
    os.environ["REPORTGEN_PASSPHRASE"] = pki.PASSPHRASE
    reportgen("sign", "set é.pdf", "--key", "key é.p12", "-o", "signed é.pdf")
    reportgen("verify", "signed é.pdf", "--trust", "authority.pem")
    reportgen("archive", "signed é.pdf", "--to", "archive é")
    reportgen("verify", "archive é", "--trust", "authority.pem")


def in_the_editor() -> None:
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "edit", JOB, "--no-browser"], **pipes) as editor:
        try:
            said = editor.stderr.readline()
            address = re.search(r"((http://[^/]+)/\S+/)(\?\S+)", said.decode("cp1252"))
            assert address, said + editor.stderr.read()
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))

            def ask(action: str, body: object = None, more: str = "") -> bytes:
                data = None if body is None else json.dumps(body).encode()
                url = address[1] + action + address[3] + more
                with direct.open(urllib.request.Request(url, data, {"Origin": address[2]})) as reply:
                    return reply.read()

            assert b"main.js" in ask("") and b"import" in ask("static/main.js")
            change = [["storeys", 0, "weight"], "5200 kN"]
            state = json.loads(
                ask("change", {"version": json.loads(ask("state"))["version"], "changes": [change]})
            )
            assert state["results"]["shears"][0]["value"] == "1,705 kN"  # as above, with 12,200 kN
            assert b"<svg" in ask(re.search(r"figure/\w+\.svg", ask("sheets").decode())[0])
            progress = json.loads(ask("export", {}, "&kind=pdf"))
            while "step" in progress:
                time.sleep(0.5)
                progress = json.loads(ask("progress"))
            assert "done" in progress and ask("download").startswith(b"%PDF"), progress
            print("ok: the editor saves, calculates, draws and builds")
        finally:
            editor.kill()


if __name__ == "__main__":
    assert sys.platform == "win32", "This is for Windows, or Wine."
    folder = tempfile.mkdtemp(prefix="Jobs año ")
    os.environ.update(TEMP=folder, TMP=folder)  # the fonts pass through it
    os.chdir(folder)
    try:
        from_start_to_archive()
        in_the_editor()
    finally:
        os.chdir("..")
        shutil.rmtree(folder, ignore_errors=True)
