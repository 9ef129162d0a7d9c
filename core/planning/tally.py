"""Adds up the prisms of one excavation by material, as mapped and in realisations of the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..numerics import Floats, Integers
from ..progress import Progress
from .cuts import Prisms, Slopes
from .quadrature import lattice
from .rippability import Rippability
from .shapes import Shape
from .terrain import ErrorField, Sampler, spread
from .velocities import COMMON_SHARE, GroundVelocity, Lookup, grades

SOIL, ROCK, FIRST_CLASS = 0, 1, 2
# For the floor and for the slopes: the m² to a prism that is realised, and the fewest.
AREA_OF_REALISED, FEWEST_REALISED, MOST_REALISED = (0.7, 8.0), (48, 96), 2000
COMPARED = (2000, 400)  # the fewest prisms in which overlaps are measured
VALUES_PER_STEP = 160_000  # keeps the working arrays near the processor's cache
DEPTH_SAMPLES, MOST_IN_A_PRISM = 30_000, 64


@dataclass(frozen=True)
class ExcavationMethod:
    """How to dig and how to count.

    Rock is split into `classes` if the `velocity` in m/s of its top is given, and all that is dug is if the velocity
    of the `ground` is. Rock may be `shallower` by that share of its depth, beyond the `errors`.
    """

    slopes: Slopes
    errors: ErrorField
    classes: Rippability
    velocity: Sampler | None = None
    ground: GroundVelocity | None = None
    shallower: float = 0.0

    @property
    def materials(self) -> int:
        """How many volumes there are: soil, rock, each class of rock, and with a `ground` each class of all of it."""
        return FIRST_CLASS + len(self.classes.names) * (1 if self.ground is None else 2)


class Tally:
    """The `prisms` of a cut, all on the map, and the `ray` of each. A `sample` of them is realised.

    Its volumes are (2, materials, ...): all that the cut holds, and what is left of that after the earlier cuts.
    """

    def __init__(self, prisms: Prisms, ray: Integers, method: ExcavationMethod) -> None:
        self.prisms, self.ray, self._method = prisms, ray, method
        self.soil, self.rock = (each[:, 0] for each in prisms.thicknesses(method.slopes))
        self.velocity = np.full(len(ray), np.nan) if method.velocity is None else method.velocity(*prisms.points.T)
        self._member = method.classes.classify(self.velocity) == np.arange(len(method.classes.names))[:, None]
        self.lookups = () if method.ground is None or not len(ray) else method.ground.at(prisms.points)
        self.sample, self._sample_area = self._thinned(FEWEST_REALISED)
        self.earlier: list[tuple[Integers, Prisms]] = []

    def dig_first(self, other: Shape) -> float:
        """Leave what another cut digs out of the net volumes, and return the m³ that the two share as mapped."""
        probes, area, prisms = self._probes
        near, theirs = other.at(prisms.points, prisms.ground, prisms.rock)
        if not len(near):
            return 0.0
        self.earlier.append((probes[near], theirs))
        return float(area[near] @ np.fmin((self.soil + self.rock)[probes[near]], theirs.thickness(other.slopes)))

    def mapped(self) -> Floats:
        """Return the m³ under the surface as mapped. Velocity is read at depths that differ from prism to prism."""

        def volumes(chosen: Integers, area: Floats, is_net: bool) -> Floats:
            samples = int(np.clip(DEPTH_SAMPLES // len(chosen), 1, MOST_IN_A_PRISM)) if self.lookups else 1
            within = (np.arange(samples) + spread(len(chosen))[:, None]) / samples
            return self._add_up(chosen, area, np.zeros((1, 1)), within, is_net=is_net)[..., 0]

        self._mapped = volumes(np.arange(len(self.ray)), self.prisms.area, False)
        if self.earlier:
            whole, net = volumes(*self._probes[:2], True)
            self._mapped[1] *= np.divide(net, whole, out=np.ones(len(net)), where=whole > 0)
            self._balance(self._mapped[1])
        return self._folded(self._mapped)

    @cached_property
    def _probes(self) -> tuple[Integers, Floats, Prisms]:
        """The prisms that are compared with other cuts, in order, and the m² of each. The `sample` has none extra."""
        chosen, area = self._thinned(COMPARED, 4 * MOST_REALISED)
        probes, place = np.unique(np.concatenate([chosen, self.sample]), return_inverse=True)
        return probes, np.bincount(place[: len(chosen)], area, len(probes)), self.prisms.take(probes)

    @cached_property
    def _all_earlier(self) -> tuple[Integers, Prisms]:
        """The `earlier` prisms in one table, in the order of their indices."""
        indices = np.concatenate([one for one, _ in self.earlier])
        order = np.argsort(indices, kind="stable")
        return indices[order], Prisms.joined([one for _, one in self.earlier]).take(order)

    def _thinned(self, fewest: tuple[int, int], most: int = MOST_REALISED) -> tuple[Integers, Floats]:
        """Some prisms of the floor and of the slopes, and the m² that each then stands for."""
        prisms, found = self.prisms, [(np.empty(0, int), np.empty(0))]
        floor = prisms.area[self.ray < 0].sum() / AREA_OF_REALISED[0]
        for group, each, least in zip(
            (np.flatnonzero(self.ray < 0), np.flatnonzero(self.ray >= 0)), AREA_OF_REALISED, fewest
        ):
            if len(group):
                area, distance = prisms.area[group], prisms.distance[group]
                count = int(np.clip(max(area.sum() / each, floor), least, most))
                # On a slope, most of the rock is near the foot.
                density = 1 / (distance + 0.1 * distance.max() + 1e-9)
                first, second = (distance, self.ray[group]) if distance.any() else prisms.points[group].T[::-1]
                chosen, weight = lattice(first, second, area * density, count)
                found.append((group[chosen], weight / density[chosen]))
        return np.concatenate([one[0] for one in found]), np.concatenate([one[1] for one in found])

    def realised(self, sd: Floats, progress: Progress) -> Floats:
        """Return the m³ in each realisation, given the error `sd` in m of the rock at each prism of the `sample`.

        Call `mapped` first. Each realisation reads the velocity at one depth in a prism's cover and one in its rock.
        """
        errors, chosen, area = self._method.errors, self.sample, self._sample_area
        velocity_errors = replace(errors, shared=COMMON_SHARE, stream=1)
        realised, turn = np.zeros((*self._mapped.shape, errors.count)), spread(errors.count).astype(np.float32)
        start = (np.arange(len(chosen)) * math.sqrt(2) % 1).astype(np.float32)[:, None]
        steps = np.array_split(
            np.arange(len(chosen)), min(math.ceil(len(chosen) * errors.count / VALUES_PER_STEP), len(chosen))
        )
        for step in progress.each(steps):
            points = self.prisms.points[chosen[step]]
            rise = errors.at(points) * sd[step, None].astype(np.float32)
            within = wrong = None
            if self.lookups:
                within = start[step] + turn
                within -= within >= 1
                wrong = velocity_errors.at(points) if any(one.sd.any() for one in self.lookups) else None
            realised += self._add_up(chosen[step], area[step], rise, within, wrong)

        # Take out what the fewer prisms cost in accuracy, in such a way that no rock stays no rock.
        plain = FIRST_CLASS + len(self._member)
        rough, before = self._add_up(chosen, area, np.zeros((1, 1)), None)[:, :plain], realised[:, :plain].copy()
        scale = np.where(before < rough, before / np.maximum(rough, 1e-12), 1)
        realised[:, :plain] = np.maximum(before + (self._mapped[:, :plain, None] - rough) * scale, 0)
        for volumes in realised:
            self._balance(volumes)
        return self._folded(realised)

    def _balance(self, volumes: Floats) -> None:
        """Scale the classes, in place, so that they add up to the soil or the rock that they divide."""
        count = len(self._member)
        for start, material in zip(range(FIRST_CLASS, len(volumes), count), (ROCK, SOIL, ROCK)):
            part = volumes[start : start + count]
            part *= volumes[material] / np.maximum(part.sum(axis=0), 1e-12)

    def _folded(self, volumes: Floats) -> Floats:
        """Join the classes of the cover and of the rock, and blank what cannot be known."""
        plain = FIRST_CLASS + len(self._member)
        volumes = np.concatenate([volumes[:, :plain], sum(np.split(volumes[:, plain:], 2, axis=1))], axis=1)
        if self._method.velocity is None:
            volumes[:, FIRST_CLASS:plain] = np.nan
        return volumes

    def _add_up(
        self,
        chosen: Integers,
        area: Floats,
        rise: Floats,
        within: Floats | None,
        wrong: Floats | None = None,
        is_net: bool = True,
    ) -> Floats:
        """The m³ of soil, of rock, of each class of rock, and of each class in the cover and then in the rock.

        Rock lies `rise` m higher. The velocity is read at the shares `within` of what is dug, and is `wrong` by so
        many standard deviations. The last axis is that of `rise`.
        """
        prisms, slopes, classes = self.prisms.take(chosen), self._method.slopes, len(self._member)
        dug, area = prisms.thicknesses(slopes, rise), area.astype(rise.dtype)

        lift = np.broadcast_to(rise, dug[0].shape)

        def volumes(rows: Integers | slice, soil: Floats, rock: Floats) -> Floats:
            weights = area[rows]
            parts = [weights @ soil, weights @ rock, (self._member[:, chosen[rows]] * weights) @ rock]
            if within is None or not self.lookups:
                return np.vstack(
                    [*parts, np.zeros((2 * (self._method.materials - FIRST_CLASS - classes), soil.shape[1]))]
                )
            cover = np.maximum((prisms.ground - prisms.rock)[rows, None].astype(rise.dtype) - lift[rows], 1e-6)
            # The cover's error is that of the realisation before, so that it is not the rock's.
            errors = (None, None) if wrong is None else (np.roll(wrong[rows], 1, axis=1), wrong[rows])
            for lookup, thickness, depth, error in zip(self.lookups, (soil, rock), (soil / cover, rock), errors):
                parts.append(self._by_class(lookup.take(chosen[rows]), weights, thickness, depth * within[rows], error))
            return np.vstack(parts)

        whole = volumes(slice(None), *dug).astype(float)
        if not (is_net and self.earlier):
            return np.array([whole, whole])
        indices, others = self._all_earlier
        row_of = np.full(len(self.ray), -1)
        row_of[chosen] = np.arange(len(chosen))
        found = np.flatnonzero(row_of[indices] >= 0)
        if not len(found):
            return np.array([whole, whole])
        rows = row_of[indices[found]]
        theirs = others.take(found).thicknesses(slopes, lift[rows])
        # Each prism keeps the deepest of the cuts that reach it.
        is_first = np.diff(rows, prepend=-1) != 0
        first, owner = np.flatnonzero(is_first), np.cumsum(is_first) - 1
        rank, gone = np.arange(len(rows)) - first[owner], [np.zeros_like(one[first]) for one in theirs]
        for turn in range(rank.max() + 1):
            some = np.flatnonzero(rank == turn)
            for deepest, one in zip(gone, theirs):
                deepest[owner[some]] = np.fmax(deepest[owner[some]], one[some])
        twice = volumes(rows[first], *(np.minimum(one[rows[first]], other) for one, other in zip(dug, gone)))
        return np.array([whole, np.maximum(whole - twice, 0)])

    def _by_class(self, lookup: Lookup, area: Floats, thickness: Floats, depth: Floats, wrong: Floats | None) -> Floats:
        logs = lookup.logs(depth, None if wrong is None else grades(wrong.shape[1]))
        if wrong is not None:
            logs += lookup.sd[:, None] * wrong
        lowest, highest = logs.min(), logs.max()
        # What is at least as fast as the start of each class.
        harder = np.zeros((len(self._member) + 1, thickness.shape[1]))
        harder[0] = area @ thickness
        for index, limit in enumerate(np.log(self._method.classes.starts[1:]).astype(np.float32), 1):
            if limit <= lowest:
                harder[index] = harder[0]
            elif limit <= highest:
                is_harder = logs >= limit
                share = is_harder if logs.shape == thickness.shape else is_harder.mean(axis=1, keepdims=True)
                harder[index] = area @ (thickness * share)
        return np.maximum(harder[:-1] - harder[1:], 0)
