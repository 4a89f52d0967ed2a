"""The Explorer, its built front end and the stand-alone page."""
