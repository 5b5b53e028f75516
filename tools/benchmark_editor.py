"""Time an edit of the office example in a real browser: to its new base shear, and to its new sheets."""

import argparse
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

OFFICE = Path(__file__).resolve().parent.parent / "projects" / "nscp-office.yaml"
FLAGS = "--disable-quic --disable-background-networking --disable-component-update --disable-sync"
TARGETS = {"numbers": 0.3, "sheets": 1.0, "sheets, with a figure in view": 1.0}

# By the page's own clock, from the field's change to the frame that shows its effect.
TIMED_EDIT = """async ([stiffness, withFigure]) => {
  const sheets = document.querySelector("iframe").contentDocument;
  const shear = () => document.querySelector("#results output").textContent;
  const stamp = () => sheets.documentElement.dataset.stamp;
  const deadline = performance.now() + 30000;
  const until = async done => {
    do await new Promise(requestAnimationFrame); while (!done() && performance.now() < deadline);
    if (!done()) throw new Error(`Waited in vain for ${done}`);
  };
  const figure = () => [...sheets.querySelectorAll("figure")].find(f => /storey shear/i.test(f.textContent));
  const drawn = () => !withFigure || figure().querySelector("img").complete;
  await until(stamp);
  (withFigure ? figure() : sheets.getElementById("summary")).scrollIntoView();
  await until(drawn);

  const before = [shear(), stamp()], start = performance.now();
  const field = document.querySelector('[data-path="storeys/0/stiffness/x"]');
  field.value = stiffness;
  field.dispatchEvent(new Event("change"));
  await until(() => shear() !== before[0]);
  const numbers = performance.now() - start;
  await until(() => stamp() !== before[1] && drawn());
  return [numbers / 1000, (performance.now() - start) / 1000];
}"""


def edits(page: Page, rounds: int) -> dict[str, list[float]]:
    page.frame_locator("iframe").locator("#summary").wait_for()
    page.get_by_role("navigation").get_by_role("button", name="Storeys").click()
    times: dict[str, list[float]] = {name: [] for name in TARGETS}
    for number in range(2 * rounds):
        with_figure = number >= rounds
        # A new stiffness each time, so that no figure of the building is one that was drawn before.
        numbers, sheets = page.evaluate(TIMED_EDIT, [str(830 + 10 * number), with_figure])
        times["numbers"].append(numbers)
        times["sheets, with a figure in view" if with_figure else "sheets"].append(sheets)
        page.wait_for_timeout(1000)  # as a person pauses
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    rounds = parser.parse_known_args()[0].rounds
    if not (chromium := shutil.which("chromium")):
        print("The editor is not timed, because Chromium is not installed.")
        return
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        command = [sys.executable, "-m", "reportgen", "edit", shutil.copy(OFFICE, folder), "--no-browser"]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as editor:
            try:
                browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS.split())
                page = browser.new_page(viewport={"width": 1366, "height": 768})
                page.goto(re.search(r"http://\S+", editor.stderr.readline())[0])
                times = edits(page, rounds)
            finally:
                editor.kill()
    print(f"{'From an edit to its':42}{'median s':>9}{'worst s':>9}{'target':>7}")
    for name, target in TARGETS.items():
        print(f"{name:42}{statistics.median(times[name]):9.3f}{max(times[name]):9.3f}{target:7.1f}")


if __name__ == "__main__":
    main()
