"""The server as a process: whom it answers, what it keeps, and how it stops."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest

from mazeprint import limits
from mazeprint.web import server as serving
from mazeprint.web import uploads
from tests.support.web import Server

sweep = pytest.mark.sweep
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")

HUGE = {"command": "book", "table": {"version": 2, "count": 4000, "level": 9, "seed": 1}}


def descendants(pid):
    found = []
    for children in Path(f"/proc/{pid}/task").glob("*/children"):
        for child in children.read_text().split():
            found += [child, *descendants(child)]
    return found


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def wait_until(condition):
    for _ in range(600):
        if condition():
            return
        time.sleep(0.1)
    pytest.fail("it never happened")


def begin_a_huge_job(server):
    response = server.ask("download", role="main", format="pdf", **HUGE)
    assert "progress" in json.loads(response.readline())
    return response


@sweep
def test_only_its_own_page_is_answered(server):
    own = f"127.0.0.1:{server.port}"
    page = server.send("GET", "/")
    assert page.status == 200
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    assert server.send("GET", "/", Host=f"localhost:{server.port}").status == 200
    assert server.send("POST", "/uploads", b"a", Origin=f"http://{own}").status == 200
    for host in ("other.example", f"other.example:{server.port}", f"{own}.other.example"):
        assert server.send("GET", "/", Host=host).status == 403
    for origin in ("http://other.example", "null", "http://127.0.0.1:1", f"https://{own}"):
        assert server.send("POST", "/uploads", b"a", Origin=origin).status == 403


@sweep
def test_only_the_pages_own_files_are_served(server):
    script = server.send("GET", "/js/main.js")
    assert script.headers["Content-Type"].startswith("text/javascript")
    for path in ("/../app.py", "/%2e%2e/app.py", "/js", "/uploads/unknown"):
        assert server.send("GET", path).status == 404


@sweep
def test_bad_questions_and_large_uploads_are_refused_and_it_goes_on(server):
    for body in (b"", b"[]", b'{"name": 1}', b"\xff"):
        assert server.send("POST", "/ask", body).status == 400
    too_much = str(limits.BINARY_FILE_BYTES + 1)
    assert server.send("POST", "/uploads", b"", Content_Length=too_much).status == 413
    assert b"problem" in server.ask("no such question").read()
    assert b"templates" in server.ask("controls").read()


def test_the_uploads_longest_unused_make_room(monkeypatch):
    monkeypatch.setattr(uploads, "_MOST_BYTES_IN_ALL", 8)
    held = uploads.Uploads()
    first, second = held.add(b"aaaa"), held.add(b"bbbb")
    held.get(first)
    third = held.add(b"cc")
    assert [held.get(key) for key in (first, second, third)] == [b"aaaa", None, b"cc"]


def test_it_listens_on_this_computer_alone_and_passes_over_a_busy_port(monkeypatch, cli):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        monkeypatch.setattr(serving, "_USUAL_PORTS", (port, 0))
        with serving._listening(None) as listener:
            assert listener.getsockname()[0] == "127.0.0.1"
            assert listener.getsockname()[1] != port
        outcome = cli(f"web --no-browser --port {port}")
    assert outcome.code == 1
    assert f"port {port} is in use. Leave out --port" in outcome.err


@sweep
@on_linux
@pytest.mark.parametrize("number", ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])
def test_stopping_in_a_huge_job_leaves_no_process_no_file_and_no_name(tmp_path, number):
    places = {"TMPDIR": str(tmp_path), "XDG_CACHE_HOME": str(tmp_path)}
    with Server(tmp_path, env=os.environ | places) as server:
        table, files = {"version": 2, "roster": "c.txt"}, {"c.txt": b"Zebedee Quill"}
        assert b"Zebedee" in server.ask("pupils", files, command="worksheet", table=table).read()
        assert b"problem" in server.ask("page", files, command="worksheet", table=table).read()
        job, workers = begin_a_huge_job(server), descendants(server.process.pid)
        printed = server.stop(getattr(signal, number))
        job.close()
    assert len(workers) >= 2
    wait_until(lambda: not any(map(is_running, workers)))
    assert server.process.returncode == (-9 if number == "SIGKILL" else 0)
    assert "Zebedee" not in printed
    assert "Traceback" not in printed
    assert list(tmp_path.iterdir()) == []


@sweep
@on_linux
def test_a_job_that_nobody_awaits_is_stopped(tmp_path):
    with Server(tmp_path) as server:
        job = begin_a_huge_job(server)
        assert b"templates" in server.ask("controls").read()
        workers = descendants(server.process.pid)
        job.close()
        wait_until(lambda: sum(map(is_running, workers)) == 2)
        assert b"templates" in server.ask("controls").read()


@sweep
def test_the_launcher_needs_no_console_and_stops_when_no_page_calls():
    script = """
import pathlib, sys, urllib.request, webbrowser
from mazeprint.web import launcher, server

def browse(address):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    question = b'{"name": "controls", "lane": "", "arguments": {}, "files": {}}'
    pathlib.Path("reply").write_bytes(opener.open(address + "ask", question).read())

webbrowser.open, server._USUAL_PORTS, launcher._PATIENCE_SECONDS = browse, (0,), 12
sys.stdout = sys.stderr = sys.stdin = None
launcher.main()
"""
    subprocess.run([sys.executable, "-c", script], check=True, timeout=120)
    assert b"templates" in Path("reply").read_bytes()
