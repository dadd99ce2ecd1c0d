# PyQGIS belongs to the system's Python, which may not be the first on the PATH.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
VENV_BIN := $(if $(filter Windows_NT,$(OS)),Scripts,bin)
DEMO := build/demo
# A file's tests stay together, since they share what is slow to make.
ON_ALL_CORES := -n auto --maxprocesses 4 --dist loadfile
RUN := scripts/qgis_process.sh run

QGIS_PACKAGES := qgis qgis-providers python3-qgis python3-gdal python3-numpy python3-scipy \
	python3-matplotlib python3-pyproj python3-geographiclib fonts-dejavu-core
TEST_PACKAGES := dosbox git xvfb xauth

export QT_QPA_PLATFORM := offscreen

.PHONY: demo test test-other test-ltr test-oldest lint bench package install reference \
	translations models pictures qgis vendor

demo: qgis
	mkdir -p $(DEMO)
	$(RUN) groundwave:servicearea -- 'LOCATION=40.42N 3.70W' SITE_NAME=Madrid SERVICE=0 \
		FREQUENCY_KHZ=999 POWER_KW=10 OUTPUT=$(DEMO)/am.gpkg FIELD=$(DEMO)/am.tif REPORT=$(DEMO)/am.html
	$(RUN) groundwave:servicearea -- 'LOCATION=50.61N 1.30W' SITE_NAME=Niton SERVICE=2 \
		FREQUENCY_KHZ=518 POWER_KW=0.1 OUTPUT=$(DEMO)/navtex.gpkg FIELD=$(DEMO)/navtex.tif \
		REPORT=$(DEMO)/navtex.html

# The tests fill the cores already, so more threads for linear algebra would only slow them.
test test-ltr: export OPENBLAS_NUM_THREADS := 1
test: vendor/ready .venv/ready .venv-core/ready
	scripts/need.sh $(QGIS_PACKAGES) $(TEST_PACKAGES)
	.venv-core/bin/python -m pytest -q $(ON_ALL_CORES) tests/core
	.venv/bin/python -m pytest -q $(ON_ALL_CORES)

# The whole suite on another Debian release, and so another QGIS: bookworm has 3.22, trixie 3.40.
RELEASE ?= trixie
test-other:
	scripts/in_debian.sh $(RELEASE) .ci/run

# These two take their programs from conda-forge, with micromamba. TESTS names a part of the suite.
MAMBA ?= micromamba
LTR_ENV ?= $(CURDIR)/.venv-ltr
OLDEST_ENV ?= $(CURDIR)/.venv-oldest

# The whole suite on QGIS's long-term release. Activation would let PROJ fetch grids.
test-ltr: vendor/ready $(LTR_ENV)/ready
	scripts/need.sh $(TEST_PACKAGES)
	$(MAMBA) run -p "$(LTR_ENV)" env PROJ_NETWORK=OFF python -m pytest -q $(ON_ALL_CORES) $(TESTS)

# Core on the oldest Python, NumPy and SciPy that a QGIS installer has.
test-oldest: $(OLDEST_ENV)/ready
	"$(OLDEST_ENV)/bin/python" -m pytest -q $(or $(TESTS),tests/core)

# mypy needs the package under its own name, whatever this folder is called.
lint: .venv-core/ready
	.venv-core/bin/ruff check .
	.venv-core/bin/ruff format --check .
	link=$$(mktemp -d) && trap 'rm -r "$$link"' EXIT && ln -s "$(CURDIR)" "$$link/groundwave" && \
		cd "$$link" && "$(CURDIR)/.venv-core/bin/mypy" --config-file groundwave/pyproject.toml \
		--cache-dir "$(CURDIR)/.mypy_cache" -p groundwave

bench: .venv/ready
	PYTHONPATH=tests PYTHONWARNINGS="ignore:Valid PROJ" .venv/bin/python -m benchmarks $(ONLY)

package: vendor/ready
	$(PYTHON) scripts/package.py dist

# Into the default profile of each QGIS that has been started, or into the folder QGIS_PROFILE.
install: vendor/ready
	$(PYTHON) scripts/package.py dist --install $(if $(QGIS_PROFILE),"$(QGIS_PROFILE)/python/plugins")

# Adds what is new to the interface's snapshot, and writes docs/algorithms.md.
reference: vendor/ready .venv/ready
	GROUNDWAVE_UPDATE=1 .venv/bin/python -m pytest -q tests/algorithms/framework/test_interface.py

translations:
	scripts/need.sh qttools5-dev-tools
	$(PYTHON) scripts/translations.py
	/usr/lib/qt5/bin/lrelease resources/i18n/*.ts

models: vendor/ready qgis
	$(PYTHON) scripts/make_models.py

# Runs the first command of each page of the manual, and draws its picture. PAGES names some.
pictures: vendor/ready qgis
	$(PYTHON) scripts/make_pictures.py $(PAGES)

qgis:
	scripts/need.sh $(QGIS_PACKAGES)

# Pure-Python libraries that some or all QGIS installers lack. They are not kept in the repository.
vendor: vendor/ready
vendor/ready:
	scripts/need.sh python3-venv
	$(PYTHON) -m venv --clear .venv-vendor
	.venv-vendor/$(VENV_BIN)/python scripts/package.py --vendor

# QGIS with Debian's libraries.
.venv/ready: tests/requirements.txt tests/requirements-qgis.txt | qgis
	scripts/need.sh python3-venv
	$(PYTHON) -m venv --clear --system-site-packages .venv
	.venv/bin/python -m pip install -q -r tests/requirements-qgis.txt
	touch $@

# The newest NumPy and SciPy, and no QGIS.
.venv-core/ready: tests/requirements.txt tests/requirements-core.txt
	scripts/need.sh python3-venv
	$(PYTHON) -m venv --clear .venv-core
	.venv-core/bin/python -m pip install -q -r tests/requirements-core.txt
	touch $@

$(LTR_ENV)/ready: tests/requirements.txt tests/requirements-qgis.txt
	[ -d "$(@D)/conda-meta" ] || \
		$(MAMBA) create -q -y -p "$(@D)" -c conda-forge qgis=3.44 scipy matplotlib pytest
	"$(@D)/bin/python" -m pip install -q -r tests/requirements-qgis.txt geographiclib
	touch "$@"

$(OLDEST_ENV)/ready: tests/requirements.txt tests/requirements-oldest.txt
	[ -d "$(@D)/conda-meta" ] || $(MAMBA) create -q -y -p "$(@D)" -c conda-forge python=3.9 pip
	"$(@D)/bin/python" -m pip install -q -r tests/requirements-oldest.txt
	touch "$@"
