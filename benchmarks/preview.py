"""Times the web page's preview, from a change to its pages' arrival. Run it with `make bench`.

It starts the real server and asks what the page would: the plan, then the pages in view at once.
The browser's painting of them is not counted.
"""

import json
import re
import signal
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from urllib.request import ProxyHandler, build_opener

REPEATS = 9
BOOKS = {
    "ocean, ages 4-6, 40 mazes": {"topic": "ocean", "age": "4-6", "cover": True},
    "dinosaurs, age 8, 40 mazes": {"topic": "dinosaurs", "age": 8, "cover": True},
    "the classic template, 40 mazes": "classic",
    "the kdp template, 100 mazes": "kdp",
}


def ask(address, name, lane="side", **arguments):
    question = {"name": name, "lane": lane, "arguments": arguments, "files": {}}
    with build_opener(ProxyHandler({})).open(
        f"{address}ask", json.dumps(question).encode()
    ) as sent:
        facts = json.loads(sent.readline())["facts"]
        sent.read()
    if "problem" in facts:
        sys.exit(f"failed: {facts['problem']['message']}")
    return facts


def views(plans):
    """The pages that are seen together at three of the page's stops."""
    puzzles, answers = (
        [("main", number) for number, each in enumerate(plans["main"], 1) if each == kind]
        for kind in ("puzzles", "answers")
    )
    middle = len(puzzles) // 2
    return {
        "first look": [("cover" if "cover" in plans else "main", 1), puzzles[0]],
        "mazes": puzzles[middle : middle + 2],
        "answers": answers[:2],
    }


def seconds_to_show(address, table, view):
    work, began = {"command": "book", "table": table}, time.perf_counter()
    pages = views(ask(address, "plan", "page 0", **work)["plans"])[view]
    with ThreadPoolExecutor() as threads:
        asked = [
            threads.submit(ask, address, "page", f"page {place}", role=role, number=number, **work)
            for place, (role, number) in enumerate(pages)
        ]
    for each in asked:
        each.result()
    return time.perf_counter() - began


def report(label, times):
    print(
        f"{statistics.median(times):7.2f} s median {max(times):5.2f} s worst  {label}", flush=True
    )


def main():
    command = [sys.executable, "-m", "mazeprint", "web", "--port", "0", "--no-browser"]
    began = time.perf_counter()
    server = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
    try:
        address = re.search(r"http\S+", server.stderr.readline())[0]
        seconds_to_show(
            address, {"version": 2, "seed": 0, **next(iter(BOOKS.values()))}, "first look"
        )
        print(f"{time.perf_counter() - began:7.2f} s from starting the server to the first pages")
        seeds = iter(range(1, 10**6))
        for label, book in BOOKS.items():
            is_template = isinstance(book, str)
            table = ask(address, "open", template=book)["table"] if is_template else book
            for view in ("first look", "mazes", "answers"):
                tables = [{"version": 2, **table, "seed": next(seeds)} for _ in range(REPEATS)]
                times = [seconds_to_show(address, each, view) for each in tables]
                report(f"shuffle, {view}: {label}", times)
    finally:
        server.send_signal(signal.SIGINT)
        server.wait()


if __name__ == "__main__":
    main()
