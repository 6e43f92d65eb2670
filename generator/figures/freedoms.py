"""What a layout needs to know of a joint's motion, read from the table of joints."""

from generator.mechanics.mechanism import Joint


def only_turns(joint: Joint) -> bool:
    """About its axis, as a pivot does."""
    return joint.type.axial and not joint.type.slides


def only_slides(joint: Joint) -> bool:
    """Along its axis, as a slider does."""
    return joint.type.axial and not joint.type.turns


def runs_on_shaft(joint: Joint) -> bool:
    """It slides along its axis, turning or not."""
    return joint.type.axial and bool(joint.type.slides)
