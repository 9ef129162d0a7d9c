"""Automatic picks against their authors', and how reading records scales: `python tests/benchmarks/first_breaks.py`."""

import sys
import tempfile
import time
import timeit
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

import support
from support import authors_picks, record_files

from seismic_bedrock.core.formats.records.reading import read_records


def report(name, gap, error):
    print(
        f"{name:24} {len(gap)} traces, median gap {np.median(np.nan_to_num(np.abs(gap), nan=np.inf)):.2f} ms, "
        f"bias {np.nanmedian(gap):+.2f} ms, within 3 ms {np.mean(np.abs(gap) <= 3):.1%}, "
        f"unpicked {np.isnan(gap).mean():.1%}, "
        f"within two errors {np.mean((np.abs(gap) <= 2 * error)[np.isfinite(gap)]):.0%}"
    )


def lateness(picked, times):
    """Without the picker: the given times less the moment that traces within 10 m pass ten times their noise."""
    record = picked.shot.record
    traces = record.samples[(picked.offset > 1) & (picked.offset < 10) & ~picked.breaks.dead]
    quiet = traces[:, record.times < -0.005]
    loud = np.abs(traces - quiet.mean(axis=1, keepdims=True)) > 10 * quiet.std(axis=1, keepdims=True)
    late = times[(picked.offset > 1) & (picked.offset < 10) & ~picked.breaks.dead] - record.times[loud.argmax(axis=1)]
    return late[np.isfinite(late)]


def main(scratch):
    for name in ("refrapy_ex01", "fontaines_salees", "soda_lakes", "csiro_segy", "graphseg2"):
        pairs = getattr(authors_picks, name)(support.SHARED / "field" / name, scratch)
        gap, error = authors_picks.gaps(pairs)
        report(name, gap, error)
        for fault in (one.fault for one, _ in pairs if one.fault):
            print("   ", fault.message)
        if name == "soda_lakes":
            report("  as published", gap - 1000 * authors_picks.SODA_PRETRIGGER, error)
            late = 1000 * (np.concatenate([lateness(*pair) for pair in pairs]) + authors_picks.SODA_PRETRIGGER)
            print(
                f"    published picks follow {len(late)} plain onsets by",
                np.percentile(late, [25, 50, 75]).round(1),
                "ms",
            )
    for write in (record_files.seg2, record_files.segy, record_files.su, record_files.text_columns):
        seconds = []
        for channels in (24, 240):
            (scratch / "record").write_bytes(write(np.random.default_rng(0).normal(size=(channels, 1000))))
            seconds.append(
                min(
                    timeit.repeat(lambda: read_records(scratch / "record"), timer=time.process_time, number=2, repeat=3)
                )
            )
        print(f"{write.__name__}: ten times the channels take {seconds[1] / seconds[0]:.1f} times as long")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
