"""Times the web page's preview, from a click to its pages on the screen. Run it with `make bench`.

It drives the real page in the chromium on the PATH. On Linux it also gives the CPU time of the
busiest of the server's processes, which is about the wait on a machine that has nothing else to do.
With --edits it times only the edits to one page.
"""

import os
import re
import shutil
import signal
import statistics
import subprocess
import sys
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

REPEATS = 5
PATIENCE_MS = 120_000
QUIET_MS = 800
BOOKS = {
    "ocean, ages 4-6, 40 mazes": 'topic = "ocean"\nage = "4-6"\ncover = true',
    "dinosaurs, age 8, 40 mazes": 'topic = "dinosaurs"\nage = 8\ncover = true',
    "the classic template, 40 mazes": 'template = "classic"',
    "the kdp template, 100 mazes": 'template = "kdp"',
}
EDITED = 'topic = "ocean"\nage = "6-8"\ncount = 60\ncover = true\nprinter = "kdp"'
EDITED_MAZES = (5, 18, 31, 44, 57)
SHOWN = """async () => {
  const done = () => [...document.querySelectorAll("#stage [aria-busy=false]")];
  const frame = () => new Promise(requestAnimationFrame);
  let pages;
  while (!(pages = done().find((each) => each.checkVisibility()))) await frame();
  await Promise.all([...pages.querySelectorAll("img[src]")].map((image) =>
    image.decode().catch(() => {})));  // it may have been replaced meanwhile
  await frame();
  return document.getElementById("trouble").textContent;
}"""


def cpu_seconds(server):
    """Of each worker, by its process's number."""
    files = Path(f"/proc/{server.pid}/task").glob("*/children")
    workers = [pid for file in files for pid in file.read_text().split()]
    stats = {pid: Path(f"/proc/{pid}/stat").read_text().split(")")[-1].split() for pid in workers}
    return {pid: (int(s[11]) + int(s[12])) / os.sysconf("SC_CLK_TCK") for pid, s in stats.items()}


class Visit:
    def __init__(self, page, server):
        self.page, self.server, self.asking, self.asked = page, server, 0, 0
        page.set_default_timeout(PATIENCE_MS)
        page.on("request", lambda _: self._count(1))
        page.on("requestfinished", lambda _: self._count(-1))
        page.on("requestfailed", lambda _: self._count(-1))

    def _count(self, step):
        self.asking, self.asked = self.asking + step, self.asked + 1

    def timed(self, act, *arguments):
        """The seconds until the pages are shown, and those of the busiest worker."""
        before, began = cpu_seconds(self.server), time.perf_counter()
        act(*arguments)
        if trouble := self.page.evaluate(SHOWN):
            sys.exit(f"failed: {trouble}")
        waited = time.perf_counter() - began
        used = [now - before.get(pid, 0) for pid, now in cpu_seconds(self.server).items()]
        return waited, max(used, default=0)

    def click(self, label):
        return self.timed(self.button(label).dispatch_event, "click")

    def button(self, label):
        """Found beforehand, so that the search is not timed."""
        return self.page.get_by_role("button", name=re.compile(f"^{label}(,|$)")).element_handle()

    def open(self, book):
        text = f"version = 3\nseed = 1\n{book}".encode()
        with self.page.expect_file_chooser() as chooser:
            self.page.click("#open")
        chooser.value.set_files({"name": "b.toml", "mimeType": "text/plain", "buffer": text})
        self.page.get_by_text("Opened b.toml").first.wait_for()

    def look_for_a_while(self):
        asked = None
        while self.asking or asked != self.asked:
            asked = self.asked
            self.page.wait_for_timeout(QUIET_MS)

    def round(self):
        self.click("First look")
        times = {"shuffle at the first look": self.click("Shuffle")}
        times["to the answers at once"] = self.click("Answers")
        times["shuffle at the answers"] = self.click("Shuffle")
        self.click("Mazes")
        times["shuffle at the mazes"] = self.click("Shuffle")
        self.look_for_a_while()
        times["to the answers after a while"] = self.click("Answers")
        return times

    def edits(self, maze):
        page, times = self.page, {}
        self.button(f"Maze {maze}").scroll_into_view_if_needed()
        self.look_for_a_while()
        self.click(f"Maze {maze}")
        times["another maze, at once"] = self.click("Choice 6")
        self.look_for_a_while()
        times["another maze, after a look"] = self.click("Choice 2")
        line = page.get_by_label("Story line").element_handle()
        line.fill(f"A line for maze {maze}.")
        times["a story line"] = self.timed(line.press, "Enter")
        self.click("Swap the picture at the start")
        page.get_by_label("Find a picture").fill("castle")
        self.look_for_a_while()
        times["a picture"] = self.click("castle")
        level = page.locator(f"#page-tools [data-option=level] [value='{3 + maze // 15}']")
        times["a level"] = self.timed(level.element_handle().dispatch_event, "click")
        times["undo"] = self.click("Undo")
        self.click("All pages")
        self.look_for_a_while()
        times["a move"] = self.timed(page.keyboard.press, "Shift+ArrowRight")
        return times


def report_rounds(label, rounds):
    for step in rounds[0]:
        report(f"{step}: {label}", [times[step] for times in rounds])


def report(label, times):
    waits, cpu = zip(*times, strict=True)
    busiest = (
        f"{statistics.median(cpu):5.2f} s CPU, {max(cpu):5.2f} worst"
        if sys.platform == "linux"
        else ""
    )
    figures = f"{statistics.median(waits):7.2f} s median {max(waits):5.2f} s worst {busiest:24}"
    print(f"{figures}  {label}", flush=True)


def measure(page):
    command = [sys.executable, "-m", "mazeprint", "web", "--port", "0", "--no-browser"]
    server = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
    try:
        visit = Visit(page, server)
        opening = visit.timed(lambda: page.goto(re.search(r"http\S+", server.stderr.readline())[0]))
        report("from starting the server to the first pages", [opening])
        visit.open(EDITED)
        report_rounds("ocean, ages 6-8, 60 mazes", [visit.edits(maze) for maze in EDITED_MAZES])
        if "--edits" in sys.argv:
            return
        visit.click("Turn pages")
        for label, book in BOOKS.items():
            visit.open(book)
            report_rounds(label, [visit.round() for _ in range(REPEATS)])
    finally:
        server.send_signal(signal.SIGINT)
        server.wait()


def main():
    if not (chromium := shutil.which("chromium")):
        print("The preview was not timed: that needs chromium on the PATH.")
        return
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu"])
        measure(browser.new_page())


if __name__ == "__main__":
    main()
