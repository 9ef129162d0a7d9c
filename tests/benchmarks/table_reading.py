"""Times the reading of a table of picks against one a tenth as long: `python tests/benchmarks/table_reading.py`."""

import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import support  # noqa: F401 (loads the plugin under its import name)

from seismic_bedrock.core.formats.picks.reading import read_picks

LAYOUTS = {
    "a row a pick": lambda shots: (
        ["shot_x;geophone_x;time_ms"]
        + [f"{s + 0.5};{2 * g};{abs(2 * g - s - 0.5) / 1.7:.2f}" for s in range(shots) for g in range(200)]
    ),
    "a column a shot": lambda shots: (
        ["x;" + ";".join(f"{s + 0.5} m" for s in range(shots))]
        + [f"{2 * g};" + ";".join(f"{abs(2 * g - s - 0.5) / 1.7:.2f}" for s in range(shots)) for g in range(200)]
    ),
}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "picks.csv"
        for name, lines in LAYOUTS.items():
            seconds = []
            for shots in (40, 400):
                path.write_text("\n".join(lines(shots)).replace(".", ","))
                start = time.process_time()
                read_picks(path)
                seconds.append(time.process_time() - start)
            print(f"{name}: 80 000 picks take {seconds[1]:.1f} s, {seconds[1] / seconds[0]:.1f} times as long as 8000")
