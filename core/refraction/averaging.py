"""Model averaging: the mean of several models' bedrock, and what their spread adds to its error."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..error_budget import Term
from ..numerics import Floats
from ..section import Candidate, Section
from .adjust import bedrock_widened, widened
from .bedrock import Contrast

LEAST_FOUND = 0.4  # empirical: the weight of the models that must find rock for there to be a depth


@dataclass(frozen=True, eq=False)
class Ensemble:
    """Several models of the same lines: `sections` by model and then by line, and the models' `weights`."""

    sections: Sequence[Sequence[Section]]
    weights: Floats

    def of_line(self, line: int) -> list[Section]:
        """Return each model's section of one line."""
        return [sections[line] for sections in self.sections]

    def mean(self, values: Sequence[Floats] | Floats) -> Floats:
        """Return the weighted mean of a quantity, given for each model, over the models that have it."""
        table = np.array(values, float)
        total = self.weights @ np.isfinite(table)
        return np.divide(self.weights @ np.nan_to_num(table), total, out=total * np.nan, where=total > 0)

    def mean_depth(self, line: int) -> Floats:
        """Return bedrock's depth in m under each geophone, or NaN where most models do not reach it."""
        depths = [section.bedrock.depth for section in self.of_line(line)]
        found = np.where(self.weights @ np.isfinite(depths) >= LEAST_FOUND, self.mean(depths), np.nan)
        return self.mean(self._depths(line, found)) + 0 * found

    def some(self, models: Sequence[int]) -> Ensemble:
        """Return some of the models, with all the weight."""
        weights = self.weights[list(models)]
        return Ensemble([self.sections[model] for model in models], weights / weights.sum())

    def top_of_rock(self, line: int) -> tuple[float, float]:
        """Return the means of layered models' `Contrast.crossing`, in m/s and NaN without rock, and `sharpness`."""
        contrasts = [
            Contrast.at(one.bedrock.depth, one.columns) for one in self.of_line(line) if one.columns is not None
        ]
        crossing, sharpness = self.mean([np.array([np.log(one.crossing), one.sharpness]) for one in contrasts])
        return float(np.exp(crossing)), float(sharpness)

    def candidate(self, line: int, depth: Floats) -> Candidate:
        """Return, of layered models' mean shallow and deep readings of a doubtful layer, the farther from a depth."""
        pairs = [(one.bedrock.depth, one.candidate) for one in self.of_line(line) if one.candidate is not None]
        weights = self.weights[:, None] * [other.doubt for _, other in pairs]
        depths, doubt = np.array([(own, other.depth) for own, other in pairs]), weights.sum(axis=0)
        shares = weights / np.where(doubt > 0, doubt, np.nan)
        top, base = (np.sum(shares * np.nan_to_num(end.reduce(depths, axis=1)), axis=0) for end in (np.fmin, np.fmax))
        return Candidate(np.where(np.abs(base - depth) > np.abs(top - depth), base, top), doubt)

    def widen(self, sections: Sequence[Section], share: float = 1.0) -> list[Section]:
        """Return the lines' sections with the models' spread about them as two errors.

        Model m departs from the sections' depths z by s_m z + e_m, s_m being one factor for all the lines, by least
        squares. With the weights w, sum w s^2 z^2 is a variance that all stations share, and sum w e^2 a local one.
        Only a `share` of the former's root is taken, for sections that lie nearer the truth than one model does.
        """
        depths = [section.bedrock.depth for section in sections]
        departures = [self._depths(line, depth) - depth for line, depth in enumerate(depths)]
        everywhere = np.concatenate(depths)
        factors = np.nansum(np.hstack(departures) * everywhere, axis=1) / max(np.nansum(everywhere**2), 1e-9)
        shared, result = share * float(np.sqrt(self.weights @ factors**2)), []
        for section, depth, departure in zip(sections, depths, departures):
            local = np.sqrt(self.weights @ (departure - factors[:, None] * depth) ** 2)
            result.append(bedrock_widened(widened(section, Term.MODEL, shared), Term.SHAPE, local))
        return result

    def _depths(self, line: int, others: Floats) -> Floats:
        """Each model's depths in m. Where it finds no rock, it agrees with the `others` unless its rays saw deeper."""
        return np.array(
            [
                np.where(np.isnan(one.bedrock.depth), np.fmax(one.min_depth, others), one.bedrock.depth)
                for one in self.of_line(line)
            ]
        )
