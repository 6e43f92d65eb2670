"""More browsers connect than the system lets the server open files, as under macOS's limit of 256."""

import re
import socket
import subprocess
import sys
from contextlib import ExitStack
from urllib.request import ProxyHandler, build_opener

import pytest

resource = pytest.importorskip("resource")

SERVER = """
import resource, sys
from manivelle.cli import main
resource.setrlimit(resource.RLIMIT_NOFILE, (96, int(sys.argv.pop())))
main()
"""


@pytest.mark.parametrize(("hard_limit", "lines_logged"), [(96, 1), (256, 0)])
def test_the_server_still_answers_and_stays_quiet(hard_limit, lines_logged, tmp_path):
    command = [sys.executable, "-c", SERVER, "serve", "--port", "0", str(hard_limit)]
    with ExitStack() as stack:
        log = stack.enter_context((tmp_path / "log").open("w"))
        server = stack.enter_context(
            subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, encoding="utf-8")
        )
        stack.callback(server.kill)
        page = re.search(r"http://127\.0\.0\.1:(\d+)\S*", server.stdout.readline())
        for _ in range(110):
            stack.enter_context(socket.create_connection(("127.0.0.1", int(page[1]))))
        assert build_opener(ProxyHandler({})).open(page[0], timeout=60).status == 200
    assert len((tmp_path / "log").read_text().splitlines()) == lines_logged
