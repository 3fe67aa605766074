"""Tables, transactions, locks and migrations."""
