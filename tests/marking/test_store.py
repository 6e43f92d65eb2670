import sqlite3
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from grader.submissions.store import AnswerStore, read_store
from manivelle_base.errors import InputError


def test_the_latest_answer_is_kept_whatever_the_threads(tmp_path):
    with AnswerStore(tmp_path / "a.sqlite") as store, ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda code: [store.save(code, {"1.1": str(n)}) for n in range(5)], "ABCDEFGH"))
    with AnswerStore(tmp_path / "a.sqlite") as store:
        assert store.all_answers() == {code: {"1.1": "4"} for code in "ABCDEFGH"}
        assert store.last_saved().keys() == set("ABCDEFGH")


def test_a_setting_closes_the_store_to_answers(tmp_path):
    with AnswerStore(tmp_path / "a.sqlite") as store:
        assert store.setting("closed") is None
        assert store.save("A", {"1.1": "early"}, unless="closed")
        store.set_setting("closed", "yes")
        assert not store.save("A", {"1.1": "late"}, unless="closed")
        assert (store.setting("closed"), store.answers("A")) == ("yes", {"1.1": "early"})


def test_the_one_file_holds_what_a_process_saved_before_it_died(tmp_path):
    script = (
        "import os, sys, pathlib; from grader.submissions.store import AnswerStore;"
        "store = AnswerStore(pathlib.Path(sys.argv[1])); store.save('A', {'1.1': 'x'}); os._exit(9)"
    )
    assert subprocess.run([sys.executable, "-c", script, tmp_path / "a.sqlite"], check=False).returncode == 9
    with AnswerStore((tmp_path / "a.sqlite").rename(tmp_path / "alone.sqlite")) as store:
        assert store.answers("A") == {"1.1": "x"}


def test_a_newer_or_damaged_store_is_refused(tmp_path, write):
    connection = sqlite3.connect(tmp_path / "new.sqlite")
    connection.execute("PRAGMA user_version = 2")
    connection.close()
    with pytest.raises(InputError, match="upgrade"):
        AnswerStore(tmp_path / "new.sqlite")
    with pytest.raises(InputError, match="cannot open"):
        AnswerStore(write("bad.sqlite", "not a database" * 20))


def test_another_program_s_database_is_left_untouched(tmp_path):
    path = tmp_path / "notes.sqlite"
    with closing(sqlite3.connect(path)) as other:
        other.execute("CREATE TABLE notes (text)")
    before = path.read_bytes()
    with pytest.raises(InputError, match="not written by"):
        read_store(path)
    assert path.read_bytes() == before


def test_a_save_that_fails_is_neither_acknowledged_nor_written_later(tmp_path):
    with AnswerStore(tmp_path / "a.sqlite") as store:
        with pytest.raises(sqlite3.IntegrityError):
            store.save(None, {"1.1": "lost"})
        assert store.save("A", {"1.1": "x"})
        assert store.all_answers() == {"A": {"1.1": "x"}}


def test_saves_that_queue_share_one_transaction(tmp_path):
    with AnswerStore(tmp_path / "a.sqlite") as store, ThreadPoolExecutor(10) as pool:
        statements = []
        store._connection.set_trace_callback(statements.append)
        with store._lock:
            saves = [pool.submit(store.save, str(code), {"1.1": "x"}) for code in range(10)]
            while not all(save.running() for save in saves):
                time.sleep(0.01)
            time.sleep(0.2)
        assert all(save.result() for save in saves)
        assert (len(store.all_answers()), statements.count("COMMIT") <= 3) == (10, True)
