# The commands for people. Each installs what it lacks, then hands over to scripts/build.mk.
JOBS ?= $(shell nproc)
INNER = $(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS)) -f scripts/build.mk

.PHONY: all demo test lint bench bitstreams traces wiring clean

all wiring:
	@scripts/setup.sh build
	@+$(INNER) $@

demo bitstreams:
	@scripts/setup.sh build synthesis
	@+$(INNER) $@

test bench traces:
	@scripts/setup.sh build synthesis test
	@+$(INNER) $@

lint:
	@scripts/setup.sh build synthesis test lint
	@+$(INNER) $@

clean:
	rm -rf build
