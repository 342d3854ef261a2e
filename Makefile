PYTHON ?= python3
PORT ?= 8000
export PYTHON

BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
LOCK := $(BIN)/uv pip compile --quiet --universal --python-version 3.11 --generate-hashes --no-header \
	--no-annotate pyproject.toml --group build

.PHONY: run test test-all lint bench lock messages pages for-running for-testing

run: for-running
	@$(BIN)/traglast serve --port $(PORT)

# Without bytecode, each worker would compile the tests and pytest's plugins anew.
test test-all: export PYTHONDONTWRITEBYTECODE :=

test: for-testing
	$(BIN)/pytest -n auto -m "not slow"

test-all: for-testing
	$(BIN)/pytest -n auto

lint: for-testing
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/lint-imports --no-logo
	TRAGLAST_DATA=build/lint $(BIN)/mypy
	TRAGLAST_DATA=build/lint DATABASE_URL= $(BIN)/python manage.py makemigrations --check --dry-run

bench: for-testing
	@# metku pins old releases of packages that we use, so it comes without its dependencies.
	@$(PIP) ezweld==0.2.1 colorama scipy && $(PIP) --no-deps metku==0.1.35 \
		|| echo "The peers could not be installed; the comparisons with them are left out."
	$(BIN)/python -m benchmarks

lock:
	$(LOCK) --output-file requirements.txt
	$(LOCK) --group dev --output-file requirements-dev.txt

messages: for-testing
	$(BIN)/django-admin makemessages --locale de --add-location file --no-obsolete \
		--ignore benchmarks --ignore build --ignore static --ignore tests
	$(BIN)/django-admin compilemessages --ignore .venv

pages: for-testing
	$(BIN)/python -m tests.support.verification_page
	$(BIN)/python -m tests.support.clause_index

for-running:
	@scripts/system-packages run
	@$(MAKE) --silent --no-print-directory .venv/requirements.installed

for-testing:
	@scripts/system-packages test
	@$(MAKE) --silent --no-print-directory .venv/requirements-dev.installed
	@# The tests start many processes, which would each compile the source where Python may not keep bytecode.
	@$(BIN)/python -m compileall -q calculations catalog projects traglast
	@! grep -qsi ubuntu /etc/os-release && command -v chromium >/dev/null || [ -n "$$TRAGLAST_TEST_CHROMIUM" ] \
		|| $(BIN)/playwright install --with-deps chromium

.venv/%.installed: %.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Traglast needs Python 3.11 or newer: make run PYTHON=python3.11")'
	@echo "Installing the Python packages into .venv"
	[ -x $(BIN)/pip ] || $(PYTHON) -m venv .venv
	$(PIP) --require-hashes --requirement $<
	$(PIP) --no-deps --no-build-isolation --editable .
	touch $@
