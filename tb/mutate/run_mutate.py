"""`make mutate`: every mutant is killed, proved equivalent, or listed as a survivor.

Usage: run_mutate.py [DESIGN...]
"""

import sys
from collections import Counter

from designs import (
    PLUGINS,
    Design,
    Kills,
    Traffic,
    chosen,
    every_design,
    failed_dram_test,
    in_parallel,
    run_bench,
    short,
)
from equivalence import proved_equivalent
from mutants import Mutant, build_mutants, draw, elaborate, quotas
from rig import ROOT

UNCHANGED = 0
QUICK = Traffic(cycles=1500, varied=0)
# The whole of `cartcore regress` would take hours for the survivors, so they get parts of it.
THOROUGH = (Traffic(cycles=20000, varied=20000), Traffic(seeds=1, cycles=1500))
LEAST_PERCENT, LEAST_COUNT = 99, 1000
EQUIVALENT, SURVIVED = "equivalent", "survived"
Verdicts = dict[Mutant, tuple[str, str]]


def kills(design: Design, numbers: set[int], traffic: Traffic) -> Kills:
    found = run_bench(design, [UNCHANGED, *sorted(numbers)], traffic) if numbers else {}
    if UNCHANGED in found:
        raise SystemExit(f"{design.name} fails with no mutation: {found[UNCHANGED]}")
    return found


def dram_kills(design: Design, numbers: set[int]) -> Kills:
    if test := failed_dram_test(design, UNCHANGED):
        raise SystemExit(f"{design.name} fails with no mutation: {test}")
    return {n: ("DRAM test", test) for n in numbers if (test := failed_dram_test(design, n))}


def equivalents(design: Design, mutants: list[Mutant], found: Kills) -> Kills:
    """A mutant that a case has killed goes along, to show that a proof can fail."""
    controls = [m for m in mutants if found.get(m.number, ("",))[0] == "case"][:1]
    proved = proved_equivalent(design, [m for m in mutants if m.number not in found] + controls)
    if proved & found.keys():
        raise SystemExit(f"{controls[0]} was both killed and proved equivalent")
    return dict.fromkeys(proved, (EQUIVALENT, ""))


def judge(design: Design, mutants: list[Mutant]) -> Verdicts:
    """Cheapest first. Each step gets only the mutants that the earlier ones left."""
    build_mutants(design, mutants)
    numbers = {mutant.number for mutant in mutants}
    found = kills(design, numbers, QUICK)
    found |= equivalents(design, mutants, found)
    if design.has_dram and (left := [m for m in mutants if m.number not in found]):
        build_mutants(design, left)  # With fewer in it, it runs faster.
        found |= dram_kills(design, numbers - found.keys())
    for traffic in THOROUGH:
        found |= kills(design, numbers - found.keys(), traffic)
    print(
        f"{design.name}: survivors of {len(mutants)}: {sorted(numbers - found.keys())}", flush=True
    )
    return {mutant: found.get(mutant.number, (SURVIVED, "")) for mutant in mutants}


def describe(mutant: Mutant) -> str:
    return f"{mutant.file}:{mutant.line}: {mutant.design} #{mutant.number}: {mutant.change}"


def print_table(verdicts: Verdicts) -> None:
    print(f"\n{'':46}mutants  killed  equivalent  survived")
    for file in sorted({mutant.file for mutant in verdicts}):
        count = Counter(check for m, (check, _) in verdicts.items() if m.file == file)
        killed = count.total() - count[EQUIVALENT] - count[SURVIVED]
        print(f"{file:46}{count.total():7}{killed:8}{count[EQUIVALENT]:12}{count[SURVIVED]:10}")


def report(verdicts: Verdicts, least_count: int) -> bool:
    listing = PLUGINS / "mutate/mutants.txt"
    listing.write_text("".join(f"{describe(m)}: {' '.join(v)}\n" for m, v in verdicts.items()))
    print_table(verdicts)
    for mutant in (m for m in verdicts if verdicts[m][0] == SURVIVED):
        lines = ["(Yosys gives no line)", *(ROOT / mutant.file).read_text().split("\n")]
        print(f"\nSURVIVED {describe(mutant)}\n    {lines[mutant.line].strip()}")
    count = Counter(check for check, _ in verdicts.values())
    percent = 100 * (1 - count[SURVIVED] / len(verdicts))
    print(f"\n{', '.join(f'{check} {n}' for check, n in count.most_common())}: {short(listing)}")
    print(f"{percent:.2f}% of {len(verdicts)} mutants were killed or proved equivalent.")
    return percent >= LEAST_PERCENT and len(verdicts) >= least_count


def main(names: list[str]) -> None:
    designs = every_design("mutate")
    wanted = chosen(designs, names)
    cells = dict(zip((d.name for d in designs), in_parallel(elaborate, designs), strict=True))
    quota = quotas([{file for _, file, _ in own.values()} for own in cells.values()])
    parts = in_parallel(lambda d: judge(d, draw(d, cells[d.name], quota)), wanted)
    verdicts = {mutant: verdict for part in parts for mutant, verdict in part.items()}
    if not report(verdicts, 1 if names else LEAST_COUNT):
        sys.exit(f"That is short of {LEAST_PERCENT}% of {LEAST_COUNT} or more.")


if __name__ == "__main__":
    main(sys.argv[1:])
