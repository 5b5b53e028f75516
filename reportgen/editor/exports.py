"""The PDF, the workbook and the review package, each made in a process of its own so that editing goes on."""

import json
import logging
import re
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

import reportgen
from reportgen.editor.outputs import ChangedMeanwhile, Maker
from reportgen.errors import ReportgenError


class Export:
    """Starts at once. `progress` holds `step` and `share`, and at the end `done` or `error`."""

    def __init__(self, project: Path, kind: str) -> None:
        self._project = project
        self.progress: dict[str, Any] = {"step": "Starting", "share": 0.03}
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, project, kind],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._follower = threading.Thread(target=self._follow, daemon=True)
        self._follower.start()

    @property
    def running(self) -> bool:
        return self._follower.is_alive()

    @property
    def made(self) -> Path | None:
        name = self.progress.get("done")
        return self._project.with_name(name) if name else None

    def _follow(self) -> None:
        last = {"error": "The build stopped. The window that started the editor may say why."}
        with self._process as process:
            for line in process.stdout or ():
                report = json.loads(line) if line.startswith(b"{") else {}
                if "step" in report:
                    self.progress = report
                elif report:
                    last = report
        self.progress = last


def _tell(**report: Any) -> None:
    print(json.dumps(report), flush=True)


class _Progress(logging.Handler):
    """Passes on WeasyPrint's steps. It lays the sheets out twice, the second time with their numbers."""

    share = 0.2

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if sheet := re.fullmatch(r"Step 5 .* Page (\d+)", message):
            self.share += (0.85 - self.share) / 16
            _tell(step=f"Laying out sheet {sheet[1]}", share=self.share)
        elif message.startswith("Step 6"):
            _tell(step="Writing the PDF", share=0.88)


def _make(project: Path, kind: str) -> None:
    logger = logging.getLogger("weasyprint.progress")
    logger.setLevel(logging.INFO)
    logger.addHandler(_Progress())
    try:
        _tell(step="Calculating", share=0.08)
        maker = Maker(project, reportgen.calculate(reportgen.load(project)))
        _tell(step="Setting out the calculation", share=0.2)
        made = {"pdf": maker.pdf, "workbook": maker.workbook, "package": maker.package}[kind]()
    except ReportgenError as error:
        _tell(error=str(error), is_outdated=isinstance(error, ChangedMeanwhile))
    except OSError as error:
        _tell(error=f"{error.filename or project.parent}: {error.strerror or error}.")
    else:
        _tell(done=made.path.name, fails=made.fails, said=made.said, warnings=made.warnings)


if __name__ == "__main__":
    with suppress(KeyboardInterrupt, BrokenPipeError):  # the editor was stopped
        _make(Path(sys.argv[1]), sys.argv[2])
