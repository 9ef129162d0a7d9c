"""Noise of plane Rayleigh waves whose dispersion is known in closed form."""

import numpy as np

from seismic_bedrock.core.surface_waves.passive.array_noise import ArrayNoise

from .noise_files import RATE

ANGLES = np.radians([0, 120, 240, 60, 180, 300, 0, 120, 240])
RADII = np.repeat([6.0, 14.0, 32.0], 3)
TRIANGLES = np.vstack([[0, 0], np.column_stack([RADII * np.sin(ANGLES), RADII * np.cos(ANGLES)])])
LINE = np.column_stack([4.0 * np.arange(24), np.zeros(24)])


def true_velocity(frequency):
    return 180 + 420 / (1 + (frequency / 5) ** 2.5)


def wave_field(positions, seconds=300, bearings=(0, 360), local=0.3, seed=0, velocity=true_velocity):
    """Every spectral line holds three waves from random `bearings`. `local` is noise that no two stations share."""
    generator, frequency = np.random.default_rng(seed), np.fft.rfftfreq(seconds * RATE, 1 / RATE)
    spectra = 0
    for _ in range(3):
        bearing = np.radians(generator.uniform(*bearings, len(frequency)))
        ahead = positions @ np.array([np.sin(bearing), np.cos(bearing)])
        amplitude = generator.normal(size=len(frequency)) + 1j * generator.normal(size=len(frequency))
        spectra = spectra + amplitude * np.exp(2j * np.pi * frequency / velocity(frequency) * ahead)
    samples = np.fft.irfft(spectra)
    return samples / samples.std() + local * generator.normal(size=samples.shape)


def array_of(positions, samples):
    names = tuple(f"S{index}" for index in range(len(positions)))
    return ArrayNoise(names, positions, (samples,), 1 / RATE, np.zeros(len(positions)))
