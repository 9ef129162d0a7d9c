"""Dispersion curves from ambient noise: autocorrelation, beamforming and ReMi."""
