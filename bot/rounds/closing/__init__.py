"""The close: freezing, matching, reviewing and publishing."""
