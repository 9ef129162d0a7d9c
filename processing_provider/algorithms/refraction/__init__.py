"""The Refraction group: one algorithm a method."""
