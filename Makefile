PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
OLDEST := .venv-oldest

.PHONY: book web test test-all test-oldest lint lint-js bench docs clean

book: $(VENV)/.installed
	$(BIN)/mazeprint book --template under-the-sea

web: $(VENV)/.installed
	$(BIN)/mazeprint web

test: $(VENV)/.installed-dev
	$(BIN)/pytest -q -n auto -m "not sweep"

test-all: test
	$(BIN)/pytest -q -n auto -m sweep

test-oldest: $(OLDEST)/.installed
	$(OLDEST)/bin/pytest -q -n auto -m "not sweep"

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
ifneq ($(shell command -v npm 2> /dev/null)$(MAZEPRINT_NEEDS_NODE),)
	$(MAKE) lint-js
else
	@echo "The JavaScript was not checked: that needs node and npm."
endif

lint-js: node_modules/.installed
	npm run --silent lint

bench: $(VENV)/.installed .venv-peer/.installed
	$(BIN)/python benchmarks/speed.py .venv-peer/bin/ctrlgrid
	$(BIN)/python benchmarks/preview.py

docs: $(VENV)/.installed
	$(BIN)/python docs/make_pictures.py
	$(BIN)/python docs/make_reference.py

clean:
	rm -rf $(VENV) $(OLDEST) .venv-peer node_modules .pytest_cache .mypy_cache .ruff_cache .hypothesis

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	$(BIN)/python -m compileall -q mazeprint
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

# The lowest version of each dependency that has a wheel, then the newest tools that fit them.
$(OLDEST)/.installed: $(VENV)/.installed-dev
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(OLDEST)
	$(BIN)/uv pip install --quiet --python $(OLDEST) --resolution lowest-direct --only-binary :all: -r pyproject.toml
	$(BIN)/uv pip freeze --quiet --python $(OLDEST) > $(OLDEST)/lowest.txt
	$(BIN)/uv pip install --quiet --python $(OLDEST) --compile-bytecode -c $(OLDEST)/lowest.txt --editable '.[dev]'
	touch $@

node_modules/.installed: package.json
	npm install --silent --no-package-lock --no-audit --no-fund
	touch $@

.venv-peer/.installed:
	$(PYTHON) -m venv .venv-peer
	.venv-peer/bin/pip install --quiet ctrlgrid==0.12.0
	touch $@
