# What the tests need built.
UNIT_TESTS := $(patsubst tb/unit/%.c,$(BUILD)/unit/%,$(wildcard tb/unit/test_*.c))
UNIT_SUPPORT := $(call objects,$(filter-out tb/unit/test_%,$(wildcard tb/unit/*.c)))

$(BUILD)/libunit.a: $(UNIT_SUPPORT)
	@rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/unit/%: $(BUILD)/obj/tb/unit/%.o $(BUILD)/libunit.a $(BUILD)/libsim.a
	@mkdir -p $(@D)
	@$(LINK) -lcmocka

include tb/z80/programs.mk
