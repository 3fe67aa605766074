"""What the operator can find out about a bot and its database, without changing either."""
