"""Files and other input, turned into networkx graphs."""
