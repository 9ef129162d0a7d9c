"""MASW, SASW and FTAN against references and true models: `python tests/benchmarks/active_dispersion.py`."""

import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

import support
from support.shot_gathers import gaps, reference_cases, true_modes

from seismic_bedrock.core.picking.batch import read_blows
from seismic_bedrock.core.picking.geometry import Geometry
from seismic_bedrock.core.picking.shots import stack_blows
from seismic_bedrock.core.surface_waves.active.ftan import ftan
from seismic_bedrock.core.surface_waves.active.gathers import LONGEST_RECORD, gathers_of
from seismic_bedrock.core.surface_waves.active.masw import masw
from seismic_bedrock.core.surface_waves.active.sasw import sasw


def compare(result, reference):
    curve = result.curve.only(result.curve.fundamental)
    gap = gaps(curve.frequency, curve.velocity, reference)
    return f"{np.median(gap):.1%} ({curve.frequency[0]:.0f}-{curve.frequency[-1]:.0f} Hz)"


if __name__ == "__main__":
    for site in ("masw_wghs", "masw_pac", "masw_fe_synthetic"):
        folder = support.SHARED / "field" / site
        for name, (files, picked) in reference_cases(folder).items():
            blows, _ = read_blows([Path(file) for file in files], Geometry(latest=LONGEST_RECORD))
            single, stacked = (
                [one for blow in some for one in gathers_of(blow)] for some in (blows, stack_blows(blows)[0])
            )
            reference = true_modes(folder, name)[0] if "synthetic" in site else picked
            results = {"phase shift": masw(stacked), "f-k": masw(stacked, fk=True), "SASW": sasw(single)}
            print(
                site, name, *(f"{method} {compare(result, reference)}" for method, result in results.items()), sep=", "
            )
            if "synthetic" in site:
                frequency, phase = reference
                group = phase / (1 - np.gradient(np.log(phase), np.log(frequency)))
                print("    FTAN", compare(ftan(stacked), (frequency, group)))
