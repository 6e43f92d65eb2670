import json
import signal
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from grader.submissions.store import read_store


@pytest.mark.skipif(not hasattr(signal, "SIGHUP"), reason="Windows has no such signals")
@pytest.mark.parametrize("name", ["SIGHUP", "SIGKILL"])
def test_the_one_file_holds_every_answer_however_the_server_ends(start, folder, name):
    server = start(folder)
    link = urlsplit(server.links[0])
    with closing(HTTPConnection(link.netloc)) as connection:
        connection.request("POST", f"{link.path}/answers", json.dumps({"label": "1.4", "text": "2R"}))
        assert connection.getresponse().status == 200
    server.process.send_signal(getattr(signal, name))
    # Under `nohup`, the server outlives its terminal.
    server.process.terminate()
    server.process.communicate()
    [store] = folder.glob("answers.sqlite*")
    assert [submission.answers for submission in read_store(store)] == [[("1.4", "2R")]]
