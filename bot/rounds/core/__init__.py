"""What every use case builds on: the locked round, permissions, queries and messages."""
