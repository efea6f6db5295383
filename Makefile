PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: book web test test-all lint bench docs clean

book: $(VENV)/.installed
	$(BIN)/mazeprint book --template under-the-sea

web: $(VENV)/.installed
	$(BIN)/mazeprint web

test: $(VENV)/.installed-dev
	$(BIN)/pytest -q -n auto -m "not sweep"

test-all: test
	$(BIN)/pytest -q -n auto -m sweep

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.installed .venv-peer/.installed
	$(BIN)/python benchmarks/speed.py .venv-peer/bin/ctrlgrid
	$(BIN)/python benchmarks/preview.py

docs: $(VENV)/.installed
	$(BIN)/python docs/make_pictures.py
	$(BIN)/python docs/make_reference.py

clean:
	rm -rf $(VENV) .venv-peer .pytest_cache .mypy_cache .ruff_cache .hypothesis

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	$(BIN)/python -m compileall -q mazeprint
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

.venv-peer/.installed:
	$(PYTHON) -m venv .venv-peer
	.venv-peer/bin/pip install --quiet ctrlgrid==0.12.0
	touch $@
