"""Preparing a round: its roster, settings and deadlines, and its opening."""
