"""Accounts, their conversations, and the queues of what comes in and goes out."""
