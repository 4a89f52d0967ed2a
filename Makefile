PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint

demo: .venv/lab-installed
	$(BIN)/eisviz lab $(ARGS)

test: .venv/dev-installed node_modules/.package-lock.json
	$(BIN)/pytest -n 2 $(ARGS)

# The front end's checks need Node, and the tests take Pyodide from npm. Nothing else does.
lint: .venv/dev-installed node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npm run check

.venv/%-installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable ".[$*]"
	touch $@

node_modules/.package-lock.json: package-lock.json
	npm ci
