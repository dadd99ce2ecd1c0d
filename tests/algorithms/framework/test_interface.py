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
        if key.endswith("/sample"):  # Releases differ in their methods.
            return new.get(key) == pytest.approx(old[key], rel=0.1, abs=0.02)
        return key in new and new[key] == old[key]

    return [key for key in old if not holds(key)] + demands(old, new)


def demands(old, new):
    """New inputs that are not optional. The modeler refuses a model that lacks one, default or not."""

    def is_demand(key):
        owner, kind, name = [*key.split("/"), "", ""][:3]
        if owner == "core":
            is_known = any(known.startswith(f"core/{kind}/") for known in old)
            return is_known and name == "argument" and not set(new[key]) & set("=*")
        parameter = f"{owner}/parameter/{name}"
        is_added = kind == "parameter" and parameter not in old
        is_known = is_added and any(known.startswith(f"{owner}/") for known in old)
        return is_known and f"{parameter}/optional" not in new

    return [key for key in new if key not in old and is_demand(key)]


def updated(old, new):
    """The snapshot never takes in a demand, which would pass for released from then on."""
    refused = demands(old, new)
    return {**{key: fact for key, fact in new.items() if key not in refused}, **old}


def test_nothing_has_gone_or_changed_its_meaning(facts):
    old = released()
    assert {key: (old.get(key), facts.get(key)) for key in breaks(old, facts)} == {}


def test_the_snapshot_lacks_nothing(facts):
    if UPDATING:
        merged = json.dumps(
            updated(released(), facts), indent=0, ensure_ascii=False, sort_keys=True
        )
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
        ({"curves/parameter/NEW": "number", "curves/parameter/NEW/default": 1}, True),
        ({"curves/parameter/NEW/default": 1, "curves/parameter/NEW/optional": True}, False),
        ({"curves/parameter/GROUND/option/11": "mud"}, False),
        ({"new/parameter/INPUT": "source", "new/parameter/INPUT/default": None}, False),
    ],
)
def test_what_counts_as_a_break(change, is_break):
    new = {**released(), **change}
    assert bool(breaks(released(), new)) == is_break
    # 'make reference' hides nothing.
    assert bool(breaks(updated(released(), new), new)) == is_break


def test_field_names_survive_a_shapefile(facts):
    assert max(len(key.split("/")[3]) for key in facts if "/field/" in key) <= 10


def test_the_reference_page_is_up_to_date(facts):
    if UPDATING:
        PAGE.write_text(reference.page(), encoding="utf-8")
    assert PAGE.read_text(encoding="utf-8") == reference.page(), "Run 'make reference'."
