"""The guide's commands as they are written, in the shell of a new user."""

import contextlib
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="counts processes in /proc")

MOST_PROCESSES = 30
MOST_SECONDS = 600


@pytest.fixture(autouse=True)
def as_in_a_checkout(home, in_empty_directory):
    for folder in ("bin", "tools", "experiments"):
        Path(folder).symlink_to(home / folder)


def processes_in(group):
    count = 0
    for process in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(ProcessLookupError):
            count += os.getpgid(int(process.name)) == group
    return count


def shell(script):
    """What a script prints without JAVA_HOME. It is watched, since no ulimit binds root."""
    unset = ("JAVA_HOME", "ENDEMIC_JAVA_OPTS")
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    deadline = time.monotonic() + MOST_SECONDS
    with open("shell.log", "w") as log:
        command = ["bash", "-exc", script]
        bash = subprocess.Popen(
            command, env=environment, stdout=log, stderr=log, start_new_session=True
        )
    try:
        while bash.poll() is None:
            assert processes_in(bash.pid) <= MOST_PROCESSES and time.monotonic() < deadline
            time.sleep(0.1)
    finally:
        if bash.poll() is None:
            os.killpg(bash.pid, signal.SIGKILL)
            bash.wait()
    output = Path("shell.log").read_text()
    assert bash.returncode == 0, output
    return output


def test_the_commands_of_the_guide_run_and_print_what_it_shows(home):
    guide = (home / "docs/guide.md").read_text()
    script, shown = [], []
    for kind, block in re.findall(r"(?ms)^```(\w+)\n(.*?)^```", guide):
        if kind == "sh":
            script.append(block)
        elif kind == "console":
            command, *lines = block.splitlines()
            script.append(command.removeprefix("$ "))
            shown += [line for line in lines if line != "…"]
        else:
            Path(re.search(r"Save this as `(.+?)`", guide)[1]).write_text(block)
    printed = shell("\n".join(script)).splitlines()
    assert shown and [line for line in shown if line not in printed] == []
    for name in re.findall(r"`(figures/\S+)`", guide):
        assert Path("results/contacts", name).is_file()


def test_the_guide_puts_only_endemic_on_the_path():
    assert os.listdir("bin") == ["endemic"]


def test_the_tools_on_the_path_do_not_hide_java():
    assert "\nendemic " in shell('PATH="$PWD/tools:$PATH"; endemic --version')


@pytest.mark.filterwarnings("ignore::endemic.EndemicWarning")
def test_the_notebook_runs_from_a_graph_to_a_sweep(home):
    names = {}
    for cell in json.loads((home / "experiments/tour.ipynb").read_text())["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), names)
    assert names["scan"].threshold.value > names["scan"].threshold_of("qmf").value
    assert "course" in names["outbreaks"].figures
    thresholds = names["sweep"].thresholds
    assert thresholds[thresholds["quantity"] == "lambda_c"]["value"].is_monotonic_increasing
