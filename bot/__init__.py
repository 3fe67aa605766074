"""The labmatch bot: chat, storage, files and reports around the matching engine."""
