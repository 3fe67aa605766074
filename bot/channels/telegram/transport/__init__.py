"""The connection to the Bot API, and the checks of it that `labmatch doctor` makes."""
