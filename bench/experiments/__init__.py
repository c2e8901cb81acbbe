"""The classic experiments of a SAT course. They count steps, so a busy machine changes nothing."""
