"""The order of things along an axis, such that no solid has to pass through another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, islice, permutations, product
from typing import Literal

from generator.figures.transmissions.train import Planets, ShaftLine, TrainPart

KEPT = (32, 600)
"""Partial orders carried from one insertion to the next: few, then many if all those were dead ends."""
MOST_BLOCKS = 120
"""Every order of an arm and four planes."""

# Costs. In all of a train's layout, 1 is worth 4 mm of height (see `arrangement`).
HOLLOW_LENGTH = 0.3
"""A hollow shaft costs 1 for each shaft in it, and this share more for each station that it spans."""
BRACKET_LENGTH = 0.25
"""For each station under a ring's bracket: a little less than under a hollow shaft."""
BEARING_IN_RING = 4
"""The housing cannot reach inside a ring that turns: better two hollow shafts."""
ARM_BETWEEN_WHEELS = 0.4
"""A carrier goes beside a double planet rather than through it, if no shaft must be hollow for that."""
BULKY_PART_INSIDE = 3
"""A ring, a bevel or a load needs the end of its shaft, at the price of a hollow one."""
WRONG_SOLID_AT_END = 8
"""The input comes first and the output last, whatever hollow shafts that takes."""
WRONG_START, WRONG_END = 2, 1.5
"""A wheel or a bearing out of its usual end: about one hollow shaft."""


@dataclass(frozen=True)
class Station:
    """A place on the axis.

    An `anchor` fixes a solid to the housing, a `web` joins a ring to its shaft, an `arm` is a carrier's,
    a `plane` holds wheels of a planetary train that mesh together, and a `pin` is a bevel planet's axis.
    """

    kind: Literal["bearing", "part", "anchor", "web", "arm", "plane", "pin"]
    solid: str | None
    """The one that reaches the axis here."""
    parts: tuple[TrainPart, ...] = ()
    planets: Planets | None = None

    @property
    def ring(self) -> TrainPart | None:
        return next((part for part in self.parts if part.form == "ring" and self.kind == "plane"), None)


Order = tuple[Station, ...]
Block = tuple[Station, ...]
"""Stations that nothing may come between."""


def spans(owners: Sequence[str | None]) -> dict[str, tuple[int, int]]:
    found: dict[str, tuple[int, int]] = {}
    for rank, owner in enumerate(owners):
        if owner is not None:
            found[owner] = found.get(owner, (rank,))[0], rank
    return found


def nesting(owners: Sequence[str | None]) -> dict[str, int] | None:
    """How many others each owner lies within; None if two alternate, as in a, b, a, b."""
    reach, depths = spans(owners), {}
    opened: list[str] = []
    for rank, owner in enumerate(owners):
        if owner is None:
            continue
        if owner not in depths:
            depths[owner] = len(opened)
            opened.append(owner)
        if opened[-1] != owner:
            return None
        if rank == reach[owner][1]:
            opened.pop()
    return depths


def _bracket_owner(station: Station, housing: str) -> str | None:
    if station.ring:
        return station.ring.solid if station.ring.solid != housing else None
    return station.solid if station.kind == "web" else None


def brackets(order: Order, housing: str) -> list[str | None]:
    """For each station, the ring whose bracket ends above it. A ring of the housing has none."""
    return [_bracket_owner(station, housing) for station in order]


def _needs_sky(station: Station, housing: str) -> bool:
    """Whether no bracket may pass over it."""
    return station.kind in ("part", "pin") or bool(station.ring and station.ring.solid == housing)


def _planes(planets: Planets) -> list[Station]:
    groups: list[list[TrainPart]] = []
    for stage in planets.stages:
        touching = [group for group in groups if {*group} & {*stage.parts}]
        merged = list(dict.fromkeys([*(part for group in touching for part in group), *stage.parts]))
        groups = [*(group for group in groups if group not in touching), merged]
    suns = [part for part in planets.central if part.form != "ring"]
    owners = (next((part.solid for part in group if part in suns), None) for group in groups)
    return [Station("plane", sun, (*group,), planets) for sun, group in zip(owners, groups, strict=True)]


def _unobstructed(block: Block) -> bool:
    """Whether each planet's shaft reaches the arm without passing through another planet's plane."""
    for planet in block[0].planets.pivots if block[0].planets else ():
        met = [s.kind == "arm" or any(part.solid == planet for part in s.parts) for s in block]
        if sum(own for own, _ in groupby(met)) > 1:
            return False
    return True


def _parallel_blocks(planets: Planets, arm: Station) -> Iterator[Block]:
    """None if two suns or two rings share a plane."""
    planes = _planes(planets)
    rings = ([part.form == "ring" for part in plane.parts if part in planets.central] for plane in planes)
    apart = all(len(kinds) == len({*kinds}) for kinds in rings)
    if apart and all(stage.kind != "bevel" for stage in planets.stages):
        yield from filter(_unobstructed, islice(permutations([*planes, arm]), MOST_BLOCKS))


def _bevel_blocks(planets: Planets, arm: Station) -> Iterator[Block]:
    """Two suns of one sign are on one side of the planet, which then needs a wheel for each."""
    signs = [stage.sign for stage in planets.stages if stage.sign]
    same_side = len({*signs}) < len(signs)
    if len(planets.stages) > 2 or len(planets.pivots) > 1 or (same_side and len(planets.wheels) == 1):
        return
    first, *second = (Station("plane", sun.solid, (sun,), planets) for sun in planets.central)
    pin = Station("pin", None, (*planets.wheels,), planets)
    block = (*second, first, pin) if same_side else (first, pin, *second)
    # On this side, the first sun agrees with its sign when the planet's axis points away from the main one.
    block = block[::-1] if planets.stages[0].sign < 0 else block
    yield from ((arm, *block), (*block, arm))


def _blocks(planets: Planets) -> Iterator[Block]:
    """Every way to line up one carrier's wheels and its arm."""
    arm = Station("arm", planets.carrier, (), planets)
    return _bevel_blocks(planets, arm) if planets.bevel else _parallel_blocks(planets, arm)


@dataclass(frozen=True)
class Wishes:
    """The motion should come in on the left and leave on the right."""

    entry: TrainPart | None
    entering: tuple[str, ...]
    leaving: tuple[str, ...]


def _cost(order: Order, housing: str, wishes: Wishes) -> float | None:
    """Hollow shafts, long brackets and unusual ends cost; None if one solid would cross another."""
    owners, rings = [station.solid for station in order], brackets(order, housing)
    hollow = nesting(owners)
    if hollow is None or nesting(rings) is None:
        return None
    bracketed = spans(rings).values()
    covered = [s for rank, s in enumerate(order) if any(start < rank < end for start, end in bracketed)]
    if any(_needs_sky(station, housing) for station in covered):
        return None
    cost = sum(
        hollow[solid] * (1 + HOLLOW_LENGTH * (last - first)) for solid, (first, last) in spans(owners).items()
    )
    cost += sum(BRACKET_LENGTH * (last - first) for first, last in bracketed)
    cost += BEARING_IN_RING * sum(station.kind == "bearing" for station in covered)
    cost += _ends_cost(order, wishes)
    for before, station, after in zip(order, order[1:], order[2:], strict=False):
        cost += ARM_BETWEEN_WHEELS * (station.kind == "arm" and before.planets is after.planets)
        cost += BULKY_PART_INSIDE * (
            station.kind == "part" and station.parts[0].form in ("ring", "bevel", "load")
        )
    return cost


def _ends_cost(order: Order, wishes: Wishes) -> float:
    """A line should start with the wheel that drives it, or a bearing, and end likewise."""
    reaching = [station for station in order if station.solid]
    first, last = reaching[0], reaching[-1]
    cost = WRONG_SOLID_AT_END * bool(wishes.entering and first.solid not in wishes.entering)
    cost += WRONG_SOLID_AT_END * bool(wishes.leaving and last.solid not in wishes.leaving)
    cost += WRONG_START * (wishes.entry not in first.parts if wishes.entry else first.kind != "bearing")
    onward = any(station.kind == "part" and wishes.entry not in station.parts for station in order)
    return cost + WRONG_END * (last.kind != ("part" if onward else "bearing"))


@lru_cache(maxsize=512)
def orders(
    line: ShaftLine, parts: tuple[TrainPart, ...], whole: bool, frame: str, housing: str, wishes: Wishes
) -> list[tuple[float, Order]]:
    """The best orders first. Unless `whole`, the line shows only these parts and the solids that own them."""
    sets = line.planets if whole else ()
    solids = list(line.guides) if whole else list(dict.fromkeys(part.solid for part in parts))
    solids.sort(key=lambda solid: solid not in (*wishes.entering, *wishes.leaving))
    rings = {part.solid for planets in sets for part in planets.central if part.form == "ring"}
    insertions: list[list[Block]] = [list(_blocks(planets)) for planets in sets]
    insertions += [[(Station("web", solid),)] for solid in solids if solid in rings]
    insertions += [[(Station("bearing", solid),)] for solid in solids]
    insertions += [[(Station("part", part.solid, (part,)),)] for part in parts]
    fixed = [housing] if any(p.solid == housing and p.form != "ring" for s in sets for p in s.central) else []
    fixed += [frame] if frame in solids and not any(part.form == "road" for part in parts) else []
    insertions += [[(Station("anchor", solid),)] for solid in fixed]
    return next(filter(None, (_inserted(insertions, housing, wishes, most) for most in KEPT)), [])


def _inserted(
    insertions: list[list[Block]], housing: str, wishes: Wishes, most: int
) -> list[tuple[float, Order]]:
    kept: list[tuple[float, tuple[Block, ...]]] = [(0, ())]
    for choices in insertions:
        grown = (
            (*blocks[:rank], block, *blocks[rank:])
            for (_, blocks), block in product(kept, choices)
            for rank in range(len(blocks), -1, -1)
        )
        priced = ((_cost(sum(blocks, ()), housing, wishes), blocks) for blocks in grown)
        possible = [(cost, blocks) for cost, blocks in priced if cost is not None]
        kept = sorted(possible, key=lambda entry: entry[0])[:most]
    return [(cost - kept[0][0], sum(blocks, ())) for cost, blocks in kept]
