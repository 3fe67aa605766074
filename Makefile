PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt

.PHONY: install demo rehearse test lint benchmark

install: .venv/.installed

demo: .venv/.installed
	$(BIN)/labmatch demo

rehearse: .venv/.installed
	$(BIN)/labmatch rehearse

test: lint
	$(BIN)/pytest --numprocesses auto

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: .venv/.dev
	$(INSTALL) --editable '.[benchmark]'
	$(BIN)/python -m tests.benchmarks.matching
	$(BIN)/python -m tests.benchmarks.load

.venv/.installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) --editable .
	touch $@

.venv/.dev: .venv/.installed
	$(INSTALL) --editable '.[dev]'
	touch $@
