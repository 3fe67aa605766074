"""The rehearsal's chat page and its server."""
