import http.client
import re
import shutil
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from reportgen.cli import main

FLAGS = "--disable-quic --disable-background-networking --disable-component-update --disable-sync"


@pytest.fixture
def served(tmp_path):
    path = tmp_path / "job.yaml"
    main(["new", str(path)])
    command = [sys.executable, "-m", "reportgen", "preview", path, "--no-browser"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            yield path, re.search(r"http://\S+", process.stderr.readline())[0]
        finally:
            process.kill()


def test_only_the_report_is_served_and_only_to_this_machine(served):
    address = urlsplit(served[1])
    assert address.hostname == "127.0.0.1"

    def status(path, **headers):
        connection = http.client.HTTPConnection(address.hostname, address.port, timeout=30)
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status

    assert [status("/"), status("/job.yaml"), status("/", Host="other.invalid")] == [200, 404, 403]


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_the_page_follows_each_save_and_shows_errors(served):
    path, address = served
    starter, patient = path.read_text(), {"timeout": 60_000}
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=FLAGS.split()
        ).new_page()
        page.goto(address)
        assert set(page.evaluate("[...document.images].map(image => image.naturalWidth > 0)")) == {True}
        expect(page.locator("#summary")).to_contain_text("11,200")  # 4200 + 4100 + 2900

        path.write_text(starter.replace("4200 kN", "4200 <b>"))
        expect(page.locator("#error")).to_contain_text(re.compile(r"job\.yaml:\d+.*<b>"), **patient)

        path.write_text(starter.replace("4200 kN", "5200 kN"))
        expect(page.locator("#summary")).to_contain_text("12,200", **patient)
