"""The labmatch bot: chat, storage, files and reports around the matching engine."""

__version__ = "1.1.0"
