# Our own 6502 programs, as iNES files.
TEST_ROMS += $(BUILD)/roms/nes-mapper-i.rom $(BUILD)/roms/nes-opcodes.rom

$(BUILD)/nes/%.o: tb/nes/%.asm $(wildcard tb/nes/*.inc)
	@mkdir -p $(@D)
	@echo "CA65 $<"
	@ca65 -g $< -o $@

$(BUILD)/roms/nes-%.rom $(BUILD)/nes/%.labels: $(BUILD)/nes/%.o tb/nes/layout.cfg
	@mkdir -p $(BUILD)/roms
	@ld65 -C tb/nes/layout.cfg -Ln $(BUILD)/nes/$*.labels $< -o $(BUILD)/roms/nes-$*.rom
