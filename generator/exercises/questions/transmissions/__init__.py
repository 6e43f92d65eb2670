"""Questions on gears, belts and screws."""
