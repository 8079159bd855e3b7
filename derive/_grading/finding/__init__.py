"""Which of the things that a copy states is its answer to a question."""
