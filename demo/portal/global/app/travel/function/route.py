# faasConfig:
#   env:
#     LONGEST_TRAIN_RIDE_KM: 700
import os
from math import asin, cos, radians, sin, sqrt

EARTH_RADIUS_KM = 6371
OFFICES = {
    "Amsterdam": (52.37, 4.90),
    "Lisbon": (38.72, -9.14),
    "Munich": (48.14, 11.58),
    "Paris": (48.86, 2.35),
    "Warsaw": (52.23, 21.01),
}


def kilometres(origin, destination):
    lat1, lon1, lat2, lon2 = map(radians, OFFICES[origin] + OFFICES[destination])
    haversine = sin((lat2 - lat1) / 2) ** 2 + cos(lat1) * cos(lat2) * sin((lon2 - lon1) / 2) ** 2
    return round(2 * EARTH_RADIUS_KM * asin(sqrt(haversine)))


def estimate(distance=None, transport=None, **trip):
    """The trip as the form holds it, with a new distance and transport in place of the old."""
    if "origin" not in trip or "destination" not in trip:
        return trip
    distance = kilometres(trip["origin"], trip["destination"])
    if distance == 0:
        transport = "Foot"
    elif distance <= int(os.environ["LONGEST_TRAIN_RIDE_KM"]):
        transport = "Train"
    else:
        transport = "Plane"
    return {**trip, "distance": distance, "transport": transport}
