"""Dispersion and ellipticity of flat elastic layers."""
