"""Dispersion curves from shot records: MASW, SASW and FTAN."""
