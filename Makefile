PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: build demo test test-plain test-slow coverage fuzz lint schema bench clean

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@

# Installs on first use, and afterwards compiles the kernels that changed.
build: $(VENV)/.installed
	@$(BIN)/python -c 'import certify' 2>/dev/null || $(BIN)/python setup.py --quiet build_ext --inplace
	@$(BIN)/python -m compileall -q certify checkers

demo: build
	$(BIN)/certify classify examples/data/florentine.edges -o build/demo
	$(BIN)/certify-check build/demo/*.json --graph examples/data/florentine.edges

test: build
	$(BIN)/python -m pytest

# The checker's tests again, on its Python source.
test-plain: build
	$(BIN)/python -m pytest --plain tests/checkers

test-slow: build
	$(BIN)/python -m pytest -m slow

# The examples and the command's tests alone must take every branch of the checker.
coverage: build
	$(BIN)/python -m pytest --plain --cov=checkers --cov-branch --cov-fail-under=100 \
		--cov-report=term-missing:skip-covered \
		$(addprefix tests/checkers/test_,examples.py identity.py command.py standalone.py \
		binary.py buffers.py computing.py scratch.py)

fuzz: build
	$(BIN)/python -m pytest -m hypothesis --hypothesis-profile long

lint: build
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo

schema: build
	$(BIN)/python -m certify.result.schema certificates/schema.json

bench: build
	$(BIN)/python -m pip install --quiet --editable '.[bench]'
	$(BIN)/python -m benchmarks $(ARGS)

clean:
	rm -rf build certify/.built
	find certify checkers \( -name '*.so' -o -name '*.c' \) -delete
