"""The course's notation for points, velocities and twists, in LaTeX."""

from manivelle_base.notation import latex_name


def point_label(point: str) -> str:
    return latex_name(point)


def bipoint_label(start: str, end: str) -> str:
    return rf"\overrightarrow{{{point_label(start)}{point_label(end)}}}"


def rotation_label(solid: str, reference: str) -> str:
    return rf"\vec{{\Omega}}({solid}/{reference})"


def velocity_label(point: str, solid: str, reference: str) -> str:
    return rf"\vec{{V}}({point_label(point)} \in {solid}/{reference})"


def acceleration_label(point: str, solid: str, reference: str) -> str:
    return rf"\vec{{\Gamma}}({point_label(point)} \in {solid}/{reference})"


def twist_label(solid: str, reference: str) -> str:
    return rf"\left\{{\mathcal{{V}}({solid}/{reference})\right\}}"


def derivative_label(vector: str, reference: str) -> str:
    return rf"\left.\frac{{\mathrm{{d}}{vector}}}{{\mathrm{{d}}t}}\right|_{{{reference}}}"
