"""What goes wrong when a description is not a working mechanism."""

Place = tuple[str | int, ...]


class MechanismError(Exception):
    """`place` names the part of the description at fault, such as `("joints", 2)`."""

    def __init__(self, problem: str, fix: str | None = None, place: Place = ()) -> None:
        super().__init__(problem)
        self.problem = problem
        self.fix = fix
        self.place = place


class GeometryMismatch(MechanismError):
    """The joints and the geometry describe different motions."""
