"""The Planning group: volumes, piles and further work."""
