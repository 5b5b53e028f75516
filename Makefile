# Each target makes its own virtual environment in .venv and sees to Pango.
PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
# Formats and lints the editor's JavaScript and CSS. It needs Node.js; the editor itself does not.
BIOME := npx --yes @biomejs/biome@2.6.11

.PHONY: report test lowest windows lint format docs benchmark

report: .venv/user
	$(BIN)/python tools/pango.py
	$(BIN)/reportgen build projects/nscp-office.yaml -o out/

test: .venv/developer
	$(BIN)/python tools/pango.py
	$(BIN)/python -m pytest -q -n auto --dist loadfile

lowest: .venv/user
	$(BIN)/python tools/lowest_versions.py

windows: .venv/developer
	$(BIN)/python tools/windows.py

lint: .venv/developer
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIOME) ci --error-on-warnings

format: .venv/developer
	$(BIN)/ruff format .
	$(BIOME) check --write

docs: .venv/developer
	$(BIN)/python tools/input_reference.py
	$(BIN)/python tools/claims.py
	$(BIN)/python tools/verification.py

benchmark: .venv/developer
	$(BIN)/python tools/benchmark.py $(ARGS)
	$(BIN)/python tools/benchmark_release.py
	$(BIN)/python tools/benchmark_editor.py
	$(BIN)/python tools/benchmark_imports.py
	$(BIN)/python tools/benchmark_facts.py

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

.venv/user: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install -q -e .
	touch $@

.venv/developer: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install -q -e ".[dev]"
	touch $@ .venv/user
