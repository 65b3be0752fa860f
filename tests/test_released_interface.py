import copy
import json
import runpy
from pathlib import Path

import pytest

SCRIPT = runpy.run_path(str(Path(__file__).resolve().parent.parent / "scripts" / "interface.py"))
RELEASED = json.loads(SCRIPT["FILE"].read_text(encoding="utf-8"))
breaks = SCRIPT["breaks"]


def released(*kinds):
    return {key: entry for key, entry in RELEASED.items() if key.split()[0] in kinds}


def test_algorithms_keep_their_parameters_and_outputs(provider):
    assert not breaks(released("algorithm", "parameter", "output"), SCRIPT["algorithm_entries"](provider))


def test_layers_keep_their_fields(provider, tmp_path):
    assert not breaks(released("fields"), SCRIPT["field_entries"](provider, tmp_path))


def test_the_engine_keeps_its_names_and_arguments():
    assert not breaks(released("engine"), SCRIPT["engine_entries"](RELEASED))


BEFORE = {
    "algorithm a": {},
    "parameter a.P": {"kind": "enum", "need": "has a default", "options": ["x", "y"]},
    "fields a.O": {"fields": {"name": "String", "cost": "Real"}},
    "engine f": {"positional": ["a", "b"], "arguments": ["a", "b", "seed"], "required": ["a"]},
    "engine E": {"values": {"ONE": 0, "TWO": 1}},
}


@pytest.mark.parametrize(
    ("key", "change", "is_harmless"),
    [
        ("parameter a.P", {"options": ["x", "y", "z"], "need": "optional"}, True),
        ("parameter a.P", {"options": ["x", "z", "y"]}, False),
        ("parameter a.P", {"need": "required"}, False),
        ("parameter a.P", {"kind": "number"}, False),
        ("parameter a.NEW", {"need": "optional"}, True),
        ("parameter a.NEW", {"need": "has a default"}, False),
        ("parameter new.P", {"need": "required"}, True),
        ("fields a.O", {"fields": {"name": "String", "kind": "String", "cost": "Real"}}, True),
        ("fields a.O", {"fields": {"cost": "Real", "name": "String"}}, False),
        ("fields a.O", {"fields": {"name": "String", "cost": "String"}}, False),
        ("fields a.O", {"fields": {"name": "String"}}, False),
        ("engine f", {"positional": ["a", "b", "c"], "required": []}, True),
        ("engine f", {"positional": ["a", "c", "b"]}, False),
        ("engine f", {"arguments": ["a", "b"]}, False),
        ("engine f", {"required": ["a", "b"]}, False),
        ("engine E", {"values": {"ONE": 0, "NEW": 1, "TWO": 2}}, False),
    ],
)
def test_only_additions_pass(key, change, is_harmless):
    after = copy.deepcopy(BEFORE)
    after.setdefault(key, {}).update(change)
    assert (not breaks(BEFORE, after)) is is_harmless


def test_whatever_goes_missing_is_named():
    assert breaks(BEFORE, {}) == [f"{key} is missing" for key in BEFORE]
