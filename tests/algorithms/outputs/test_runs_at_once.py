"""Runs that write to one GeoPackage take turns, so every table that was asked for is there."""

import sqlite3
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from groundwave.algorithms.outputs import layer_files, locks
from groundwave.core.log import Log
from osgeo import ogr
from support.process import Profile
from support.qgis import Log as Feedback
from support.qgis import refusal, run


def case(path, table):
    return {"OUTPUT": f"ogr:dbname='{path}' table=\"{table}\""}


def tables(path):
    dataset = ogr.Open(str(path))
    return {one.GetName() for one in dataset if one.GetFeatureCount()} - {"layer_styles"}


def after_each_draft(monkeypatch, action):
    write = layer_files.write_table_in_file
    monkeypatch.setattr(
        layer_files, "write_table_in_file", lambda *given: (write(*given), action())
    )


@pytest.mark.parametrize("earlier", [[], ["old"]])
def test_threads(tmp_path, monkeypatch, earlier):
    path, both = tmp_path / "a.gpkg", threading.Barrier(2)
    for table in earlier:
        run("groundconstants", **case(path, table))

    def wait_for_the_other():
        """Without turns, both would now hold a draft that lacks the other's table."""
        with pytest.raises(threading.BrokenBarrierError):
            both.wait(1)

    after_each_draft(monkeypatch, wait_for_the_other)
    with ThreadPoolExecutor(2) as pool:
        logs = list(pool.map(lambda table: run("groundconstants", **case(path, table)).log, "ab"))
    assert tables(path) == {"a", "b", *earlier}
    assert "Waiting for another run" in "".join(logs)
    assert not list(tmp_path.glob(".*"))


def test_processes(tmp_path):
    profile, path = Profile.with_checkout(tmp_path / "profile"), tmp_path / "a.gpkg"
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda t: profile.run("groundwave:groundconstants", **case(path, t)), "abcd"))
    assert tables(path) == set("abcd")


def test_the_lock_of_a_run_that_died_is_taken_over(tmp_path):
    path = tmp_path / "a.gpkg"
    script = (
        "import os, sys; from qgis.PyQt.QtCore import QLockFile; "
        "lock = QLockFile(sys.argv[1]); lock.lock(); os._exit(0)"
    )
    subprocess.run([sys.executable, "-c", script, locks.lock_path(path)], check=True)
    assert locks.lock_path(path).exists()
    run("groundconstants", **case(path, "a"))
    assert (tables(path), list(tmp_path.glob(".*"))) == ({"a"}, [])


def test_the_wait_can_be_cancelled_and_has_an_end(tmp_path, monkeypatch):
    path, feedback = tmp_path / "a.gpkg", Feedback()
    with locks.locked([path], Log()):
        threading.Timer(0.5, feedback.cancel).start()
        assert "Cancelled" in refusal("groundconstants", feedback=feedback, **case(path, "a"))
        monkeypatch.setattr(locks, "MOST_WAIT_S", 0.1)
        assert "another run" in refusal("groundconstants", **case(path, "a"))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("earlier", [[], ["old"]])
def test_what_another_program_writes_meanwhile_is_kept(tmp_path, monkeypatch, earlier):
    path = tmp_path / "a.gpkg"
    for table in earlier:
        run("groundconstants", **case(path, table))

    def write(statement="CREATE TABLE theirs (x)"):
        with closing(sqlite3.connect(path)) as database, database:
            return database.execute(statement).fetchall()

    after_each_draft(monkeypatch, write)
    assert "another program changed it" in refusal("groundconstants", **case(path, "a"))
    assert write("SELECT name FROM sqlite_master WHERE name IN ('a', 'theirs')") == [("theirs",)]
