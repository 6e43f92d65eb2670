import pytest
import yaml

from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant

TEETH = {"from": 15, "to": 60}


@pytest.fixture
def described(tmp_path):
    """Draws a variant of a transmission; `pivots` maps pairs of solids, such as 2/4, to their axis."""

    def draw(pivots, meshes, questions, *, data=None, solids=None, joints=(), **more):
        counts = [size for mesh in meshes for size in mesh.get("teeth", ())]
        spec = {
            "format": 1,
            "id": "trial",
            "title": "Trial",
            "data": {**dict.fromkeys(counts, TEETH), "N": "1500 tr/min", **(data or {})},
            "solids": {"0": "frame", **dict.fromkeys((pair.split("/")[0] for pair in pivots), "shaft")},
            "joints": [*({"pivot": pair, "axis": axis} for pair, axis in pivots.items()), *joints],
            "meshes": meshes,
            "questions": [{"id": f"q{n}", **question} for n, question in enumerate(questions, 1)],
            **more,
        }
        spec["solids"] |= solids or {}
        path = tmp_path / f"trial-{len(list(tmp_path.iterdir()))}.yaml"
        path.write_text(yaml.safe_dump(spec, sort_keys=False), encoding="utf-8")
        return draw_variant(read_exercise(path), 1, "Alice Exemple", "en")

    return draw
