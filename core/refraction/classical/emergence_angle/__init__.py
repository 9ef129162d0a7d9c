"""Contini's emergence-angle method."""
