# The demo, the bitstreams and the benchmark.
CARTCORE := $(BUILD)/cartcore
BOARD ?= olimex-hx8k

.PHONY: demo bitstreams bench
demo: $(CARTCORE) $(BUILD)/roms/konami.rom
	@echo "== Booting a 512K Konami ROM from the Verilog, with every pin compared"
	$(CARTCORE) verify $(BUILD)/roms/konami.rom --mapper konami
	@echo "== Making a bitstream of the same Verilog"
	$(CARTCORE) build $(BUILD)/roms/konami.rom --mapper konami --out $(BUILD)/demo
	@ls -l $(BUILD)/demo/bitstream.bin

bitstreams: $(MAPPERS:%=bitstream/%)

bitstream/%: $(CARTCORE)
	@$(CARTCORE) build --mapper $* --board $(BOARD) --out $(BUILD)/bitstreams/$* $(BUILD_FLAGS)

bench: $(CARTCORE) $(BUILD)/roms/game.rom
	@$(PYTHON) -B scripts/bench.py $^
