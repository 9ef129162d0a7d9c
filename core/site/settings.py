"""What a user may choose about a site's interpretation and its map."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class MapSettings:
    """Units are m, s and m/s. None leaves a value to the data, and a method ignores the settings of the others.

    method: combined, layered, tomography, intercept_time, plus_minus, grm, time_term or emergence_angle.
    bedrock_velocity: bedrock begins where the ground is this fast; if None, 2,000 m/s, or 800 m/s with `shear_waves`.
    anisotropy, anisotropy_sd: the cover's velocity along its bedding over that across it. If None it is calibrated
        from boreholes, well times and buried shots, or else taken as 1.
    layers: 2 to 4, bedrock included.
    cover_exponent: nu of the top layer's law V0 (1 + mu z)^nu, or 0 for a uniform layer.
    cover_velocity, reciprocal_time: for the textbook methods, in place of the direct waves' velocity and of bedrock's
        time between the end shots.
    xy, use_average_velocity: the GRM's geophone separation, and whether depths come from it and not from the layers.
    smoothing, start_from_layers: tomography's weight of roughness, and a layered start in place of a gradient.
    cell_size, max_distance: the map's cells, and how far from a depth it goes.
    interfaces: whether the interfaces above and below bedrock are mapped too.
    slow_drop, step_height: the least drop in velocity, as a share, and the least throw that mark an anomaly.
    shear_waves: whether the picks are of shear waves.
    """

    method: str = "combined"
    bedrock_velocity: float | None = None
    anisotropy: float | None = None
    anisotropy_sd: float = 0.0
    layers: int | None = None
    cover_exponent: float | None = None
    cover_velocity: float | None = None
    reciprocal_time: float | None = None
    xy: float | None = None
    use_average_velocity: bool = False
    smoothing: float | None = None
    start_from_layers: bool = False
    cell_size: float | None = None
    max_distance: float | None = None
    interfaces: bool = False
    slow_drop: float | None = None
    step_height: float | None = None
    shear_waves: bool = False


DEFAULTS = MapSettings()
