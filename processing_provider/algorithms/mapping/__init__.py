"""The Mapping group: surfaces and sections."""
