"""The web page's server as a process, and a user's ways with the page."""

import http.client
import json
import re
import shlex
import signal
import subprocess
from base64 import b64encode
from mimetypes import guess_type
from pathlib import Path

from mazeprint.cli import run
from tests.support.making import PROGRAM

PATIENCE_MS = 90_000


class Server:
    def __init__(self, folder, command=(*PROGRAM, "web", "--port", "0", "--no-browser"), env=None):
        self.process = subprocess.Popen(
            command,
            cwd=folder,
            env=env,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        self.address = re.search(r"http://127\.0\.0\.1:\d+/", self.process.stdout.readline())[0]
        self.port = int(self.address.rpartition(":")[2][:-1])

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if self.process.returncode is None:
            self.stop()

    def stop(self, number=signal.SIGINT):
        """All that it printed after its address."""
        self.process.send_signal(number)
        return self.process.communicate(timeout=60)[0]

    def send(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        connection.request(method, path, body, {k.replace("_", "-"): v for k, v in headers.items()})
        return connection.getresponse()

    def ask(self, name, files=None, **arguments):
        """The response, still to be read."""
        keys = {
            n: self.send("POST", "/uploads", d).read().decode() for n, d in (files or {}).items()
        }
        question = {"name": name, "lane": "", "arguments": arguments, "files": keys}
        return self.send("POST", "/ask", json.dumps(question))


def bytes_from_command(line):
    """What a command that the page has shown writes, in the present folder."""
    words = shlex.split(line)
    assert words[0] == "mazeprint"
    assert run(words[1:]) == 0
    return Path(words[-1]).read_bytes()


class Visitor:
    def __init__(self, page, address):
        from playwright.sync_api import expect

        expect.set_options(timeout=PATIENCE_MS)
        page.set_default_timeout(PATIENCE_MS)
        self._open, self._begun = set(), []
        page.on("request", lambda request: (self._open.add(request), self._begun.append(request)))
        for ending in ("requestfinished", "requestfailed"):
            page.on(ending, lambda request: self._open.discard(request))
        page.goto(address)
        self.page, self.expect = page, expect
        self.previews = page.get_by_role("img", name=re.compile("^Preview"))
        self.alert = page.get_by_role("alert")

    def the(self, role, name):
        return self.page.get_by_role(role, name=name, exact=isinstance(name, str))

    def click(self, role, name):
        self.the(role, name).click()

    def type(self, name, text):
        self.the("textbox", name).fill(text)

    def unfold(self, heading):
        self.page.locator("summary", has_text=heading).first.click()

    def sees(self, text):
        self.expect(self.page.get_by_text(text).first).to_be_visible()

    def has(self, amount):
        """Such as "3 sheets", by the line over the preview."""
        self.expect(self.page.locator("#summary")).to_contain_text(re.compile(f"^{amount}"))

    def waits(self):
        """Until the pages in sight are those of the work as it stands."""
        busy = self.page.locator("#pages:visible, #sheet:visible, #editor:visible")
        self.expect(busy).to_have_attribute("aria-busy", "false")

    def drop(self, target, *files):
        dropped = self.page.evaluate_handle(
            "files => { const held = new DataTransfer();"
            " const bytes = text => Uint8Array.from(atob(text), each => each.charCodeAt());"
            " for (const [name, type, text] of files)"
            "   held.items.add(new File([bytes(text)], name, {type}));"
            " return held; }",
            [
                [str(file), guess_type(file)[0], b64encode(Path(file).read_bytes()).decode()]
                for file in files
            ],
        )
        target.dispatch_event("drop", {"dataTransfer": dropped})

    def drawn(self):
        """Once the preview is still: a mark of each picture in it, which changes when it does."""
        self.waits()
        return self.previews.evaluate_all(
            "images => Promise.all(images.map(async image => {"
            "  await image.decode();"
            "  const canvas = Object.assign(document.createElement('canvas'), {height: 300});"
            "  canvas.getContext('2d').drawImage(image, 0, 0, 300, 300);"
            "  return canvas.toDataURL();"
            "}))"
        )

    def until_nothing_is_asked(self):
        begun = None
        while self._open or begun != len(self._begun):
            begun = len(self._begun)
            self.page.wait_for_timeout(2000)

    def choose(self, button, *files):
        with self.page.expect_file_chooser() as chooser:
            self.click("button", button)
        chooser.value.set_files(files)

    def download(self, button="Download PDF"):
        with self.page.expect_download() as download:
            self.click("button", button)
        path = Path("downloads", download.value.suggested_filename)
        download.value.save_as(path)
        return path

    def download_other(self, name):
        self.click("button", "Other downloads")
        return self.download(name)

    def command(self):
        self.click("button", "Command")
        line = self.page.locator("pre").inner_text()
        self.click("button", "Close")
        return line
