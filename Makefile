# QGIS's Python is the system's; the virtual environment only adds the test tools to it.
PYTHON ?= /usr/bin/python3
OLDEST_PYTHON ?= python3.9
# Paths here are relative or quoted, because the checkout's own may hold spaces.
BIN := .venv/bin
ZIP ?= build/seismic_bedrock.zip
export QT_QPA_PLATFORM := offscreen
# The matrices are small, and the tests already use every core.
export OPENBLAS_NUM_THREADS := 1

.PHONY: test test-ltr test-oldest lint demo zip interface translations system

test: lint
	$(BIN)/python -m pytest -n auto --maxprocesses 4 --dist loadfile

test-ltr:
	bash .ci/test-ltr

# The core, without QGIS, on the oldest Python and packages that pyproject.toml allows.
test-oldest: build/oldest/installed
	build/oldest/bin/python -m pytest tests/core tests/test_scripting.py

# mypy needs the package in a folder that bears its import name.
lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/bandit --quiet --recursive __init__.py plugin.py core processing_provider ui
	here=$$(pwd) && link=$$(mktemp -d) && trap 'rm -r "$$link"' EXIT && ln -s "$$here" "$$link/seismic_bedrock" && \
	cd "$$link" && \
	"$$here/$(BIN)/mypy" --config-file seismic_bedrock/pyproject.toml --cache-dir "$$here/.mypy_cache" -p seismic_bedrock

demo: system
	"$(PYTHON)" tests/demo.py build/demo

# It holds what is committed.
zip:
	mkdir -p "$$(dirname "$(ZIP)")"
	git archive --prefix=seismic_bedrock/ -o "$(ZIP)" HEAD

interface:
	cd tests && $(PYTHON) -m support.interface

# lrelease comes with qttools5-dev-tools.
translations:
	cd tests && "$(PYTHON)" -m support.catalogue
	lrelease -silent i18n/*.ts

system:
	@bash .ci/install-system

.venv/installed: .ci/requirements.txt | system
	"$(PYTHON)" -m venv --system-site-packages .venv
	$(BIN)/python -m pip install --quiet -r .ci/requirements.txt
	touch $@

build/oldest/installed: .ci/oldest.txt
	"$(OLDEST_PYTHON)" -m venv --clear build/oldest
	build/oldest/bin/python -m pip install --quiet --only-binary :all: -r .ci/oldest.txt
	touch $@
