"""The Surface waves group: dispersion curves and Vs profiles."""
