"""The job's folder, and the ways into it."""
