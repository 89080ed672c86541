# The bench that runs a bitstream on a simulated board.
BOARD_OBJECTS := $(call objects,$(wildcard tb/board/*.c))
BOARD_PARTS := $(BOARD_OBJECTS) $(BUILD)/libsim.a $(PRECOMPILED).gch $(BUILD)/roms/board-bios.rom

$(BUILD)/roms/board-bios.rom: tb/board/bios.asm tb/z80/report.inc
	@mkdir -p $(@D)
	@pasmo -I tb/z80 --bin $< $@

test-programs: $(BOARD_PARTS)

.PHONY: board-bench board-boot

# Makes DIR/bench from the DIR/fpga.v that decompile.py wrote. `make coverage` changes the settings.
#   make board-bench NETLIST_DIR=DIR
FPGA_SHIM := fpga_shim.h
FPGA_COMPILE = $(VERILATED_COMPILE) -O1 -include $(PRECOMPILED)
FPGA_FLAGS :=
FPGA_RUNTIME :=
board-bench: $(BOARD_PARTS)
	@verilator $(VERILATOR_FLAGS) $(FPGA_FLAGS) -Wno-lint -Wno-UNOPTFLAT --prefix Vfpga \
	    --Mdir "$$NETLIST_DIR" "$$NETLIST_DIR/fpga.v"
	@cd "$$NETLIST_DIR" && printf '#include "%s"\n' Vfpga*.cpp $(FPGA_SHIM) >all.cpp
	@$(FPGA_COMPILE) -Itb/board -c "$$NETLIST_DIR/all.cpp" -o "$$NETLIST_DIR/all.o"
	@$(CXX) $(CFLAGS) $(LDFLAGS) "$$NETLIST_DIR/all.o" $(BOARD_OBJECTS) $(FPGA_RUNTIME) \
	    $(BUILD)/libsim.a $(LIBRARIES) -pthread -o "$$NETLIST_DIR/bench"

# make board-boot ROM=game.rom [BOARD=lattice-hx8k] [MAPPER=konami]
board-boot: $(BUILD)/cartcore $(BOARD_PARTS)
	@CARTCORE_BUILD=$(abspath $(BUILD)) MAKEFLAGS= PYTHONPATH=tb $(PYTHON) -B tb/board/boot_rom.py \
	    "$$ROM" --board "$(BOARD)" $(if $(MAPPER),--mapper "$(MAPPER)")
