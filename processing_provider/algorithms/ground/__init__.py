"""The Ground group: downhole tests, H/V and ground classes."""
