PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt

.PHONY: course test test-real test-browser test-install lint export refresh html hooks

course: $(VENV)/.course  ## open the lessons in JupyterLab
	$(BIN)/fall-course lessons $(ARGS)

test: $(VENV)/.course  ## run every notebook with nbdev_test, on simulated data
	$(BIN)/python tools/test.py

test-real test-browser test-install: test-%: $(VENV)/.dev
	$(BIN)/python tools/test.py $*

lint: $(VENV)/.dev  ## ruff, mypy, and a check that what is generated is up to date
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python tools/export.py --check

export: $(VENV)/.dev  ## format and clean the notebooks; write the modules and the API reference
	$(BIN)/ruff format --quiet .
	$(BIN)/python tools/export.py

refresh: $(VENV)/.dev  ## store the lessons' outputs from a run on real SisFall
	$(BIN)/python tools/refresh.py $(ARGS)

html: $(VENV)/.course  ## build the course as static pages in site/
	$(BIN)/python tools/build_html.py site

hooks: $(VENV)/.dev  ## refuse commits with stale modules or unclean notebooks
	git config core.hooksPath .githooks

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.course: settings.ini constraints.txt | $(BIN)/python
	@echo "Installing into $(VENV). The first time, this takes a few minutes."
	$(INSTALL) -e ".[test]"
	touch $@

$(VENV)/.dev: $(VENV)/.course
	$(INSTALL) -e ".[dev]"
	touch $@
