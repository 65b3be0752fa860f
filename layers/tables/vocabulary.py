"""The quantities that the tables of several subjects share."""

from __future__ import annotations

from .quantities import Quantity
from .units import BORE, FLOW, HAZEN_WILLIAMS, LENGTH, PRESSURE, PRICE_OF_LENGTH

DEMAND_NAMES = (
    "demand, water demand, base demand, mean demand, average demand, avg demand, consumption, "
    "تقاضا, نیاز, نیاز آبی, مصرف"
)
FLOW_NAMES = "flow, flow rate, discharge, q, debit, caudal, durchfluss, دبی, جریان"
DIAMETER_NAMES = "diameter, dia, diam, pipe diameter, nominal diameter, dn, nps, diametre, durchmesser, قطر"
PRICE_NAMES = "cost, price, unit cost, unit price, rate, هزینه, قیمت, قیمت واحد, بها"

NAME = Quantity("name", "نام, nom, nombre")
FROM_NAME = Quantity("from_name", "from, from node, start node, node1, از, مبدا")
TO_NAME = Quantity("to_name", "to, to node, end node, node2, به, مقصد")
DIAMETER = Quantity("diameter_mm", DIAMETER_NAMES, BORE, "mm", "size, pipe size, d")
ROUGHNESS = Quantity(
    "roughness",
    "c, c factor, c value, hw, hazen williams, roughness coefficient, زبری, ضریب زبری, ضریب هیزن",
    HAZEN_WILLIAMS,
)
ROUGHNESS_MM = Quantity("roughness_mm", "", LENGTH, "mm", "roughness, absolute roughness, ks, k, زبری")
PIPE_LENGTH = Quantity("length_m", "length, pipe length, طول", LENGTH, "m", "len, l")
PRICE_A_METRE = Quantity("cost_per_m", PRICE_NAMES, PRICE_OF_LENGTH, "/m")
ELEVATION = Quantity(
    "elevation_m",
    "elevation, elev, ground level, ground elevation, altitude, ارتفاع, تراز زمین",
    LENGTH,
    "m",
    "z",
)
DEMAND = Quantity("demand_ls", "", FLOW, "L/s", f"{DEMAND_NAMES}, {FLOW_NAMES}")
MIN_PRESSURE = Quantity(
    "min_pressure_m",
    "",
    PRESSURE,
    "m",
    "min pressure, minimum pressure, least pressure, pressure min, required pressure, pmin, حداقل فشار",
)
MAX_PRESSURE = Quantity(
    "max_pressure_m", "", PRESSURE, "m", "max pressure, maximum pressure, pressure max, pmax, حداکثر فشار"
)
NODE = Quantity("node", "node id, node name, junction, junction id, گره")
