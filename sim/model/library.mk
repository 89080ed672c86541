# The model alone, for emulators. It is linked into one object so that every name but cartcore_*
# can be made local, and cannot clash with the emulator's own.
MODEL_SOURCES := $(wildcard sim/model/*.c sim/model/*/*.c sim/chips/*.c sim/catalogue/*.c) \
    sim/base/error.c sim/base/names.c $(GENERATED)/catalogue.c
MODEL_HEADERS := $(wildcard $(addsuffix *.h,$(sort $(dir $(MODEL_SOURCES)))))

all: $(BUILD)/libcartcore.a

$(BUILD)/libcartcore.a: $(MODEL_SOURCES) $(MODEL_HEADERS)
	@echo "AR $@"
	@$(CC) -std=c11 -Isim -I$(BUILD) $(WARNINGS) -O2 -fPIC -r $(MODEL_SOURCES) -o $(@:.a=.o)
	@objcopy --wildcard --keep-global-symbol='cartcore_*' $(@:.a=.o)
	@rm -f $@ && $(AR) rcs $@ $(@:.a=.o)
