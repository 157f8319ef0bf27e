"""The atlas: twelve modelled monthly means for any point on land, and the names of towns."""

__all__ = ["climate", "comparing", "naming", "places", "regions", "store", "towns"]
