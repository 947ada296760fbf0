PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
LAKE := bash build_support/lake.sh

.PHONY: core build demo test test-plain test-slow proofs test-proofs forgeries coverage notebook fuzz lint docs schema trust bench wheel clean

$(VENV)/pyvenv.cfg:
	@echo "Making a virtual environment in $(VENV)"
	@$(PYTHON) -m venv $(VENV)

$(VENV)/.core: pyproject.toml | $(VENV)/pyvenv.cfg
	@rm -rf certify_graphs.egg-info  # an old one would hide the entry points
	@echo "Installing Cython and setuptools"
	@$(INSTALL) --no-compile 'setuptools>=77' 'Cython>=3.3,<4'
	@echo "Compiling the kernels and installing the dependencies: about a minute on two cores"
	@$(INSTALL) --no-compile --no-build-isolation --editable .
	@touch $@

# By name, pip finds the project installed, and adds the extra without compiling it again.
$(VENV)/.dev: $(VENV)/.core
	@echo "Installing the tools for tests, linting and docs"
	@$(INSTALL) 'certify-graphs[dev]'
	@touch $@

# Installs on first use, and afterwards compiles the kernels that changed.
core: $(VENV)/.core
	@$(BIN)/python -c 'import certify' 2>/dev/null || \
		{ echo "Compiling the kernels that changed"; $(BIN)/python setup.py --quiet build_ext --inplace; }

build: core $(VENV)/.dev
	@$(BIN)/python -m compileall -q certify checkers

demo: core
	@echo "Ranking the weak points of the backbone of BICS, with a report in build/backbone.html"
	@mkdir -p build
	$(BIN)/certify weak-points examples/data/Bics.json --label name --top 5 \
		--report build/backbone.html -o build/backbone.json
	$(BIN)/certify-check build/backbone.json --graph examples/data/Bics.json
	@echo "Classifying the marriages of 15 Florentine families, and saving the certificates"
	$(BIN)/certify classify examples/data/florentine.edges --all -o build/demo
	@echo "Checking them with the standalone checker"
	$(BIN)/certify-check build/demo/*.json --graph examples/data/florentine.edges

test: build
	$(BIN)/python -m pytest --numprocesses auto

# The checker's tests again, on its Python source.
test-plain: build
	$(BIN)/python -m pytest --numprocesses auto --plain tests/checkers

test-slow: build
	$(BIN)/python -m pytest -m slow

# The checker that is proved in Lean. It needs no Python, and no other target but the next needs Lean.
proofs:
	$(LAKE) build
	cp -f build/proofs/bin/certify-check-proved build/

# Each thread of leanchecker holds its own copy of what a module imports.
test-proofs: proofs build
	LEAN_NUM_THREADS=2 $(LAKE) env leanchecker Certify
	$(BIN)/python -m build_support.lean_audit
	$(BIN)/python -m pytest --numprocesses auto --dist worksteal --proved tests/proofs

# Tries to forge every claim on every graph of up to five vertices.
forgeries: build
	$(BIN)/python -m pytest --numprocesses auto --dist worksteal -m five_vertices \
		tests/checkers/test_forging.py

# The examples and the command's tests alone must take every branch of the checker.
coverage: build
	$(BIN)/python -m pytest --plain --cov=checkers --cov-branch --cov-fail-under=100 \
		--cov-report=term-missing:skip-covered \
		$(addprefix tests/checkers/test_,examples.py identity.py command.py standalone.py \
		binary.py buffers.py computing.py scratch.py claims.py graph_files.py other_forms.py \
		sorting.py values.py exports.py capacities.py) tests/extend/test_types.py

# In an environment of its own, where the packages with its networks cannot hold back ours.
notebook: core
	$(PYTHON) -m venv build/notebook
	build/notebook/bin/python -m pip install --quiet --disable-pip-version-check \
		-r examples/requirements.txt attrs click orjson matplotlib ipykernel nbclient pytest
	CERTIFY_NOTEBOOK=1 build/notebook/bin/python -m pytest --noconftest tests/test_notebook.py

fuzz: build
	$(BIN)/python -m pytest -m hypothesis --hypothesis-profile long

lint: build
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo

docs: build
	$(BIN)/mkdocs build --strict

schema: build
	$(BIN)/python -m certify.result.schema certificates/schema.json

# The lines of code in docs/trust.md.
trust: build
	$(BIN)/python -m build_support.trusted_lines

bench: build
	$(INSTALL) 'certify-graphs[bench]'
	$(BIN)/python -m benchmarks $(ARGS)

# An sdist, and from it the wheel, so that nothing stale in this tree gets in.
wheel: | $(VENV)/pyvenv.cfg
	@echo "Building an sdist and an abi3 wheel in dist/"
	@$(INSTALL) build
	CERTIFY_ABI3=1 $(BIN)/python -m build

clean:
	rm -rf build certify/.built
	find certify checkers \( -name '*.so' -o -name '*.c' \) -delete
