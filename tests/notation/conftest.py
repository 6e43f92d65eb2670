import pytest

from manivelle_base.notation import Vocabulary

SCALARS = (
    "R r l a b c e h p t E I N S Cm Jeq Z1 Z2a Z2b lambda lambda' mu phi gamma beta theta theta' theta'' "
    "theta21 theta21' theta_an omega omega20 omega20' omega_21_0"
)


@pytest.fixture(scope="session")
def vocabulary():
    return Vocabulary(
        SCALARS.split(),
        [axis + base for axis in "xyz" for base in ("0", "1", "41")] + ["AB", "OA3"],
        ["A", "B", "A3"],
        aliases={"y12": "y1"},
        angles=["theta", "beta", "phi", "theta21"],
        bases={"0": ("x0", "y0", "z0")},
    )
