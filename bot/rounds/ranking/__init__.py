"""Students' lists and labs' rankings."""
