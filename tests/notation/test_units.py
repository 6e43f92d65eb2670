import math

import pytest

from manivelle_base.notation import Unreadable
from manivelle_base.units import read_quantity, read_unit

UNITS = [
    ("m/s|m.s-1|m·s⁻¹|m s^-1|ms-1|m*s**-1|(m/s)|mètre par seconde", 1, (1, 0, -1)),
    ("km/h|km.h-1|Km/h", 1 / 3.6, (1, 0, -1)),
    ("m/s^2|m/s²|m/s2|m.s-2|m/s/s", 1, (1, 0, -2)),
    ("tr/min|tr.min^-1|tours/min|rpm|RPM|tr/mn|tours par minute", math.tau / 60, (0, 0, -1)),
    ("°|deg|degrés|º", math.pi / 180, (0, 0, 0)),
    ("N.m|Nm|N m|N·m|J|N.m/rad|kg.m^2/s^2", 1, (2, 1, -2)),
    ("kg.m²|kg.m^2|kgm2|kg m2", 1, (2, 1, 0)),
    ("g.cm^2", 1e-7, (2, 1, 0)),
    ("N/mm|kN/m", 1000, (0, 1, -2)),
    ("N.s/m|N/(m/s)|N/(m.s-1)", 1, (0, 1, -1)),
    ("L/min|l/min|dm^3/min", 1e-3 / 60, (3, 0, -1)),
    ("mm/tr", 1e-3 / math.tau, (1, 0, 0)),
    ("µm|μm|um", 1e-6, (1, 0, 0)),
    ("ms", 1e-3, (0, 0, 1)),
    ("bar|bars", 1e5, (-1, 1, -2)),
    ("kW|kw", 1000, (2, 1, -3)),
    ("Hz|s-1|1/s", 1, (0, 0, -1)),
    ("%", 0.01, (0, 0, 0)),
]


@pytest.mark.parametrize(("spellings", "factor", "dimension"), UNITS)
def test_units(spellings, factor, dimension):
    for text in spellings.split("|"):
        unit = read_unit(text)
        assert (unit.factor, unit.dimension) == (pytest.approx(factor), dimension), text
        assert read_unit(unit.latex).factor == pytest.approx(factor), unit.latex
        assert read_quantity(f"2,5 {text}")[0] == pytest.approx(2.5 * factor), text


def test_only_a_pure_angle_is_an_angle():
    assert [read_unit(text).angle for text in ("deg", "rad", "tr", "rad/s", "%", "")] == [True] * 3 + [
        False
    ] * 3


@pytest.mark.parametrize(
    ("text", "value"),
    [("40mm", 0.04), ("2pi rad", math.tau), ("sin(30°) m", 0.5), ("3*10-3 m", 0.003), ("1,2 10^3 N", 1200)],
)
def test_quantities(text, value):
    assert read_quantity(text)[0] == pytest.approx(value)


@pytest.mark.parametrize(
    "text", ["", "mm", "4 pouces", "4 m/", "4 (m", "1/0", "sqrt(-1)", "10^400 m", "4 m 5"]
)
def test_refused(text):
    with pytest.raises(Unreadable):
        read_quantity(text)
