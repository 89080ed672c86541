# Our own Z80 programs, as cartridge images named after their mappers.
WALKED_MAPPERS := plain konami konami-scc ascii8 ascii16 r-type
TEST_ROMS := $(WALKED_MAPPERS:%=$(BUILD)/roms/%.rom)

$(BUILD)/z80/%.bin $(BUILD)/z80/%.sym: tb/z80/%.asm $(wildcard tb/z80/*.inc)
	@mkdir -p $(@D)
	@echo "PASMO $<"
	@pasmo -I tb/z80 --bin $< $(BUILD)/z80/$*.bin $(BUILD)/z80/$*.sym

# $(call banked_rom,IMAGE,PROGRAM) makes roms/IMAGE.rom from tb/z80/PROGRAM.asm.
define banked_rom
$(BUILD)/roms/$(1).rom: scripts/make_banked_rom.py $(BUILD)/z80/$(2).bin $(BUILD)/z80/$(2).sym
	@mkdir -p $$(@D)
	@$(PYTHON) -B $$^ $$@
endef

$(foreach name,$(WALKED_MAPPERS),$(eval $(call banked_rom,$(name),walk_$(subst -,_,$(name)))))

$(eval $(call banked_rom,game,game))

$(BUILD)/unit/test_host_programs: | $(TEST_ROMS)
