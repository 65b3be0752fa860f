"""The colours that maps and reports share."""

# Paul Tol's and Okabe and Ito's hues, which stay apart for colour-blind readers and on a pale cost raster.
# Blue comes late, since pipes are blue.
_ROUTES = ("#cc3311", "#009e73", "#aa3377", "#e69f00", "#7a5c00", "#555555", "#332288", "#56b4e9", "#0072b2")


def route_colour(number: int) -> str:
    """The `#rrggbb` colour of route `number`, counted from 1. Only the first route is red."""
    return _ROUTES[0] if number <= 1 else _ROUTES[1 + (number - 2) % (len(_ROUTES) - 1)]


_PARTS = (
    *("#77aadd", "#ee8866", "#eedd88", "#44bb99", "#ffaabb", "#99ddff"),
    *("#aaaa00", "#b39ddb", "#bbcc33", "#a1887f", "#dddddd", "#607d8b"),
)


def part_colour(index: int) -> str:
    """The colour of a criterion or a class, counted from 0. These are paler than the routes'."""
    return _PARTS[index % len(_PARTS)]


SHARE_RAMP = ("#dadaeb", "#9e9ac8", "#6a51a3", "#3f007d")
"""From seldom to always."""

CONSUMER_COLOURS = {"over pressure": "#e69f00", "too high": "#cc3311", "not connected": "#555555"}
"""By a consumer's status in a town."""
