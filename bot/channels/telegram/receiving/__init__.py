"""Takes updates from Telegram into the inbox, and hands them to the router."""
