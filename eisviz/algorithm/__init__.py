"""The paper: order, run-length rows, undo records, the enumerator; listing and counting."""
