"""`python -m eisviz` is the `eisviz` command."""

from eisviz.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
