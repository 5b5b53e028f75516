"""An editor of our own on a temporary folder, and a browser to drive it."""

import http.client
import json
import shutil
import threading
from urllib.parse import urlencode, urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from reportgen.cli import starters
from reportgen.editor.folder import Folder
from reportgen.editor.web.actions import Actions
from reportgen.editor.web.app import application
from reportgen.editor.web.server import Server

FLAGS = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


class Editor:
    def __init__(self, folder):
        self.folder = folder
        self.job = folder / "job.yaml"
        self.addresses = []

    def start(self, token="the-token", port=0):
        self._server = Server(application(Actions(Folder(self.folder), starters)), port, token)
        self._thread = threading.Thread(target=self._server.run)
        self._thread.start()
        self.address = self._server.address
        self.addresses.append(self.address)

    def stop(self):
        self._server.stop()
        self._thread.join()

    def request(self, action, body=None, headers=None, prefix=None, **asks):
        """The status and the content. With a body, it is a POST from the editor's own page."""
        place = urlsplit(self.address)
        connection = http.client.HTTPConnection(place.hostname, place.port, timeout=120)
        data = body if isinstance(body, bytes | None) else json.dumps(body)
        path = f"{prefix or place.path}{action}?{urlencode({'file': 'job.yaml'} | asks)}"
        headers = {"Origin": f"http://{place.netloc}"} if headers is None else headers
        connection.request("GET" if body is None else "POST", path, data, headers)
        reply = connection.getresponse()
        content = reply.read()
        connection.close()
        return reply.status, json.loads(content) if "json" in reply.getheader("Content-Type", "") else content

    def ask(self, action, body=None, **asks):
        status, content = self.request(action, body, **asks)
        assert status == 200, content
        return content

    def change(self, *changes):
        return self.ask("change", {"version": self.ask("state")["version"], "changes": changes})


@pytest.fixture
def empty(tmp_path):
    folder = tmp_path / "Jobs año"
    folder.mkdir()
    editor = Editor(folder)
    editor.start()
    yield editor
    editor.stop()


@pytest.fixture
def editor(empty):
    """With the NSCP starter as job.yaml: W = 11,200 kN, and V = 2.5 × 0.44 × 1.08 / 8.5 W = 0.13976 W."""
    empty.job.write_text(starters.starter("NSCP 2015"), encoding="utf-8", newline="")
    return empty


@pytest.fixture(scope="module")
def browser():
    if not shutil.which("chromium"):
        pytest.skip("Chromium is not installed")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS.split())


@pytest.fixture
def page(browser, empty):
    """It fails the test on any script error, or any request to another server."""
    context = browser.new_context(
        viewport={"width": 1366, "height": 768}, permissions=["clipboard-read", "clipboard-write"]
    )
    faults = []
    context.set_default_timeout(60_000)
    context.on("weberror", lambda report: faults.append(report.error))
    context.on("request", lambda sent: sent.url.startswith(tuple(empty.addresses)) or faults.append(sent.url))
    yield context.new_page()
    context.close()
    assert not faults


@pytest.fixture
def form(page):
    """The page without its live sheets, which take most of a test's time."""
    page.context.route("**/sheets?*", lambda route: route.fulfill(body=""))
    return page
