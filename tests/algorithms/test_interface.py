"""The released interface, against its snapshot. `make reference` adds to the snapshot, and never takes away.

The snapshot is the product's own record, and no check of its accuracy. To correct a wrong result or to
reword an option, edit that line of tests/data/interface.json by hand.
"""

import json
import os

import pytest
from support import DATA, ROOT, interface, reference

SNAPSHOT, PAGE = DATA / "interface.json", ROOT / "docs" / "algorithms.md"
UPDATING = "GROUNDWAVE_UPDATE" in os.environ


@pytest.fixture(scope="module")
def facts():
    return interface.describe()


def released():
    return json.loads(SNAPSHOT.read_text(encoding="utf-8"))


def breaks(old, new):
    def holds(key):
        if key.endswith("/sample"):  # Each QGIS has its own world map.
            return new.get(key) == pytest.approx(old[key], rel=0.1, abs=0.02)
        return key in new and new[key] == old[key]

    def is_demand(key):
        """A script cannot give what did not exist when it was written."""
        owner, kind, name = [*key.split("/"), "", ""][:3]
        if owner == "core":
            is_known = any(known.startswith(f"core/{kind}/") for known in old)
            return is_known and name == "argument" and not set(new[key]) & set("=*")
        is_known = any(known.startswith(f"{owner}/") for known in old)
        is_required = key.replace("/default", "/optional") not in new and new[key] is None
        return is_known and key.endswith("/default") and is_required

    return [key for key in old if not holds(key)] + [
        k for k in new if k not in old and is_demand(k)
    ]


def test_nothing_has_gone_or_changed_its_meaning(facts):
    old = released()
    assert {key: (old.get(key), facts.get(key)) for key in breaks(old, facts)} == {}


def test_the_snapshot_lacks_nothing(facts):
    if UPDATING:
        merged = json.dumps({**facts, **released()}, indent=0, ensure_ascii=False, sort_keys=True)
        SNAPSHOT.write_text(merged + "\n", encoding="utf-8")
    assert set(facts) - set(released()) == set(), "Run 'make reference'."


@pytest.mark.parametrize(
    ("change", "is_break"),
    [
        ({"curves/parameter/GROUND/option/1": "land"}, True),
        ({"mixedpath/field/OUTPUT/dist_km/sample": 335_800.0}, True),
        ({"curves/parameter/NEW/default": None}, True),
        ({"core/predict_path/argument/3": "needed"}, True),
        ({"core/predict_path/argument/3": "extra=0"}, False),
        ({"curves/parameter/NEW/default": 1, "curves/parameter/GROUND/option/11": "mud"}, False),
    ],
)
def test_what_counts_as_a_break(change, is_break):
    assert bool(breaks(released(), {**released(), **change})) == is_break


def test_field_names_survive_a_shapefile(facts):
    assert max(len(key.split("/")[3]) for key in facts if "/field/" in key) <= 10


def test_the_reference_page_is_up_to_date(facts):
    if UPDATING:
        PAGE.write_text(reference.page(facts), encoding="utf-8")
    assert PAGE.read_text(encoding="utf-8") == reference.page(facts), "Run 'make reference'."
