"""A board's tick and its sigma-delta output."""

import math

import pytest
from benches import run_bench


@pytest.mark.parametrize("clock_khz", [48000, 50000])
def test_ticks_come_evenly_at_the_msx_clock_rate(clock_khz):
    counts = run_bench("sound_pin_bench", CLOCK_KHZ=clock_khz, CLOCKS=10 * clock_khz)
    assert counts["ticks"] == pytest.approx(3579545 / 100, abs=1.5)
    gap = clock_khz / 3579.545
    assert (counts["least_gap"], counts["most_gap"]) == (math.floor(gap), math.ceil(gap))


@pytest.mark.parametrize("sound", [-1024, -600, -1, 0, 1, 595, 1023])
def test_the_pins_mean_is_the_sound(sound):
    counts = run_bench("sound_pin_bench", SOUND=sound, CLOCKS=2048)
    assert counts["ones"] == 1024 + sound
    # Spread out, and not one wide pulse.
    assert abs(sound) > 600 or counts["longest_run"] <= 4
