"""Long runs: in the background, interrupted and resumed."""

import json
import os
import signal
import subprocess
import sys
import time
import types
from pathlib import Path

import pytest

import endemic
from endemic import progress
from endemic.process import Process

NETWORK = {"type": "random-regular", "nodes": 500}
ENDLESS = {"lambda": [0.3], "sis.sampling-time": 1e9, "sis.relaxation-time": 10, "replicas": 2}


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def is_gone(group):
    lines = subprocess.check_output(["ps", "-A", "-o", "pgid=,stat="], text=True).splitlines()
    return all(other != group or state[0] == "Z" for other, state in map(str.split, lines))


def status():
    file = Path("out/status.json")
    return json.loads(file.read_bytes()) if file.exists() else {}


def test_a_run_is_polled_stopped_and_resumed(capsys):
    with endemic.start(ENDLESS, NETWORK, out="out", workers=1) as run:
        eventually(lambda: run.status["work"] > 0)
        with pytest.raises(TimeoutError):
            run.wait(0.3, progress=True)
        assert "░" in capsys.readouterr().err
        assert not run.done and 0 <= run.progress < 1
        live = endemic.load("out")
        assert live.status["state"] == "running" and "running" in live._repr_html_()
        stopped = run.stop()
    assert run.done and run.status["state"] == "stopped" and not stopped.finished

    with pytest.warns(endemic.EndemicWarning, match="has stopped and is saved"):
        resumed = endemic.resume("out", max_time=0.5, workers=1, log={"interval": "1m"})
    assert resumed.status["work"] >= stopped.status["work"] > 0
    assert "resuming" in Path("out/run.log").read_text()


@pytest.mark.skipif(os.name == "nt", reason="sends signals")
@pytest.mark.parametrize("how", ["SIGINT", "SIGKILL"])
def test_the_end_of_python_saves_and_leaves_no_process(how):
    script = f"""if True:
        import endemic, signal
        signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
        run = endemic.start({ENDLESS}, {NETWORK}, out="out", workers=1)
        print(run._process._child.pid, flush=True)
        run.wait()
    """
    environment = {**os.environ, "TMPDIR": str(Path.cwd())}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", script], env=environment, **pipes) as python:
        program = python.stdout.readline().strip()
        time.sleep(0.2)
        python.send_signal(getattr(signal, how))
        errors = python.stderr.read()

    if how == "SIGINT":
        assert is_gone(program) and "KeyboardInterrupt" in errors and "endemic.resume(" in errors
    eventually(lambda: is_gone(program))
    assert status()["state"] == "stopped"


@pytest.mark.parametrize("variable", ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "ENDEMIC_JAVA_OPTS"])
def test_java_takes_the_users_collector_and_passes_over_unknown_flags(monkeypatch, variable):
    monkeypatch.setenv(variable, "-XX:+UseParallelGC -XX:+NoSuchFlag")
    monkeypatch.setenv("_JAVA_OPTIONS", "-Xlog:gc:file=gc.log")
    assert Process(["--version"]).finish().startswith("endemic ")
    assert "Using Parallel" in Path("gc.log").read_text()


def test_the_collector_is_otherwise_g1_even_on_one_core(monkeypatch):
    monkeypatch.setenv("ENDEMIC_JAVA_OPTS", "-XX:ActiveProcessorCount=1 -Xlog:gc:stdout")
    assert "Using G1" in Process(["--version"]).finish()


@pytest.mark.parametrize(
    "variable, value", [("ENDEMIC_HEAP", "1k"), ("ENDEMIC_COMMAND", "java -Xmx1k Main")]
)
def test_java_says_why_it_cannot_start(monkeypatch, variable, value):
    monkeypatch.setenv(variable, value)
    with pytest.raises(endemic.EndemicError, match="Too small maximum heap"):
        endemic.scan([(1, 2)])


def test_a_file_reads_only_the_variables_that_the_call_names(monkeypatch):
    monkeypatch.setenv("LEAVES", "7")
    Path("star.conf").write_text("study = sis-theory, network { type = star, leaves = ${LEAVES} }")
    with pytest.raises(endemic.InputError, match=r'star.conf:1: .* add env=\["LEAVES"\]'):
        endemic.run("star.conf")
    assert endemic.run("star.conf", env=["LEAVES"]).tables["thresholds"]["nodes"][0] == 8
    assert endemic.network_info(None, "star.conf", env="LEAVES")["nodes"] == 8


@pytest.mark.skipif(os.name == "nt", reason="needs /dev/stdin")
def test_an_export_keeps_the_file_on_its_standard_input():
    Path("my.txt").write_text("a b 2\n")
    export = [sys.executable, "-m", "endemic", "network", "export", "-", "my.txt", "--force"]
    with open("my.txt") as network:
        assert subprocess.run(export, stdin=network).returncode == 2
    assert Path("my.txt").read_text() == "a b 2\n"


def test_a_notebook_gets_one_bar_that_is_updated(monkeypatch):
    shown = []
    handle = types.SimpleNamespace(update=lambda content, raw: shown.append(content["text/html"]))
    display = types.SimpleNamespace(display=lambda content, **_: handle)
    shell = types.SimpleNamespace(get_ipython=lambda: types.SimpleNamespace(kernel=object()))
    monkeypatch.setitem(sys.modules, "IPython", shell)
    monkeypatch.setitem(sys.modules, "IPython.display", display)
    bar = progress.bar(None)
    bar.show(0.1, "10%")
    bar.show(0.5, "a < b")
    bar.close()
    assert shown == ['<progress value="0.500"></progress> a &lt; b', ""]


def test_load_refuses_what_is_no_result():
    with pytest.raises(endemic.InputError, match="no such result directory"):
        endemic.load("missing")
    with pytest.raises(endemic.InputError, match="not a result directory"):
        endemic.load(".")
