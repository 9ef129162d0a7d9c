"""The Survey group: importing, picking and checking."""
