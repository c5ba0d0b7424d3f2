PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint system system-test

demo: .venv/installed | system
	$(BIN)/ilpmorph demo

# The tests start the command hundreds of times, and Python may be set to keep no bytecode.
test: .venv/installed-dev | system-test
	$(BIN)/python -m compileall -q ilpmorph
	swipl -q -f none -g run_tests -t halt prolog/tests/all.pl
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

system:
	@PYTHON=$(PYTHON) sh .ci/install-system

system-test: | system
	@PYTHON=$(PYTHON) sh .ci/install-system test || echo "Going on without some test tools."

$(BIN)/pip: | system
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@ .venv/installed
