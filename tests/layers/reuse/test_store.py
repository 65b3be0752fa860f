import os
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from qanat.layers.reuse.keys import digest_of
from qanat.layers.reuse.store import Store, user_store

A, B, C, D, E = (letter * 64 for letter in "abcde")


def test_contents_that_look_alike_have_their_own_digests():
    zeros = np.zeros((2, 3), np.float32)
    contents = [1, 1.0, "1", b"1", [1], [[1]], None, "None", ["a", "b"], ["ab"], ["a\nb"], "\ud800"]
    contents += [zeros, zeros.T, zeros.view(np.int32), zeros[:0], np.eye(2, 3, dtype=np.float32)]
    assert len({digest_of(each) for each in contents}) == len(contents)
    with pytest.raises(TypeError):
        digest_of(object())


def test_no_damage_gives_a_wrong_answer(tmp_path):
    store, file, copy = Store(tmp_path / "store", 10_000), tmp_path / "file", tmp_path / "copy"
    file.write_bytes(b"scores")
    store.put(A, [1.5], {"f": file})
    entry = store.folder / f"{A}.zip"
    whole = entry.read_bytes()
    assert store.get(A, {"f": copy}) == [1.5]
    for at in range(len(whole)):
        for damaged in (whole[:at], whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :]):
            entry.write_bytes(damaged)
            facts = store.get(A, {"f": copy})
            assert (facts == [1.5] and copy.read_bytes() == b"scores") or (
                facts is None and not copy.exists()
            )
    (store.folder / f"{B}.zip").write_bytes(whole)
    assert store.get(B) is None


def test_the_least_recently_used_go_and_other_files_stay(tmp_path):
    store = Store(tmp_path, 10_000)
    for age, key in enumerate((D, C, B, A)):
        store.put(key, "x" * 2000)
        os.utime(tmp_path / f"{key}.zip", (1e9 - age, 1e9 - age))
    for name in ("study.zip", "qanat-0123.part"):
        (tmp_path / name).write_bytes(bytes(20_000))
        os.utime(tmp_path / name, (1e9, 1e9))
    store.get(A)
    store.put(E, "x" * 2000)
    store.put(B, "x" * 5000)
    assert {file.stem for file in tmp_path.iterdir()} == {A, C, D, E, "study"}


def test_a_store_that_cannot_be_written_is_empty(tmp_path):
    (tmp_path / "file").touch()
    for store in (Store(tmp_path / "file" / "store"), Store(tmp_path / "no room", 10**18)):
        store.put(A, 1)
        assert store.get(A) is None


def test_runs_side_by_side_see_whole_entries(tmp_path):
    store = Store(tmp_path, 10**6)

    def run(number):
        store.put(A, [number] * 5000)
        return store.get(A)

    with ThreadPoolExecutor(4) as pool:
        assert all(found is None or found == found[:1] * 5000 for found in pool.map(run, range(40)))
    assert [file.stem for file in tmp_path.iterdir()] == [A]


def test_it_can_be_turned_off(monkeypatch):
    monkeypatch.setenv("QANAT_REUSE", "0")
    assert user_store() is None
