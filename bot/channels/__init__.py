"""The ways in which people reach the bot and are reached by it. No channel imports another."""
