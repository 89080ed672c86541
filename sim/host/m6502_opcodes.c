#include "host/m6502_opcodes.h"

const Instruction m6502_instructions[256] = {
    [0x69] = {OP_ADC, IMMEDIATE},   [0x65] = {OP_ADC, ZERO_PAGE},   [0x75] = {OP_ADC, ZERO_PAGE_X},
    [0x6D] = {OP_ADC, ABSOLUTE},    [0x7D] = {OP_ADC, ABSOLUTE_X},  [0x79] = {OP_ADC, ABSOLUTE_Y},
    [0x61] = {OP_ADC, INDIRECT_X},  [0x71] = {OP_ADC, INDIRECT_Y},  [0x29] = {OP_AND, IMMEDIATE},
    [0x25] = {OP_AND, ZERO_PAGE},   [0x35] = {OP_AND, ZERO_PAGE_X}, [0x2D] = {OP_AND, ABSOLUTE},
    [0x3D] = {OP_AND, ABSOLUTE_X},  [0x39] = {OP_AND, ABSOLUTE_Y},  [0x21] = {OP_AND, INDIRECT_X},
    [0x31] = {OP_AND, INDIRECT_Y},  [0x0A] = {OP_ASL, ACCUMULATOR}, [0x06] = {OP_ASL, ZERO_PAGE},
    [0x16] = {OP_ASL, ZERO_PAGE_X}, [0x0E] = {OP_ASL, ABSOLUTE},    [0x1E] = {OP_ASL, ABSOLUTE_X},
    [0x90] = {OP_BCC, RELATIVE},    [0xB0] = {OP_BCS, RELATIVE},    [0xF0] = {OP_BEQ, RELATIVE},
    [0x24] = {OP_BIT, ZERO_PAGE},   [0x2C] = {OP_BIT, ABSOLUTE},    [0x30] = {OP_BMI, RELATIVE},
    [0xD0] = {OP_BNE, RELATIVE},    [0x10] = {OP_BPL, RELATIVE},    [0x00] = {OP_BRK, IMPLIED},
    [0x50] = {OP_BVC, RELATIVE},    [0x70] = {OP_BVS, RELATIVE},    [0x18] = {OP_CLC, IMPLIED},
    [0xD8] = {OP_CLD, IMPLIED},     [0x58] = {OP_CLI, IMPLIED},     [0xB8] = {OP_CLV, IMPLIED},
    [0xC9] = {OP_CMP, IMMEDIATE},   [0xC5] = {OP_CMP, ZERO_PAGE},   [0xD5] = {OP_CMP, ZERO_PAGE_X},
    [0xCD] = {OP_CMP, ABSOLUTE},    [0xDD] = {OP_CMP, ABSOLUTE_X},  [0xD9] = {OP_CMP, ABSOLUTE_Y},
    [0xC1] = {OP_CMP, INDIRECT_X},  [0xD1] = {OP_CMP, INDIRECT_Y},  [0xE0] = {OP_CPX, IMMEDIATE},
    [0xE4] = {OP_CPX, ZERO_PAGE},   [0xEC] = {OP_CPX, ABSOLUTE},    [0xC0] = {OP_CPY, IMMEDIATE},
    [0xC4] = {OP_CPY, ZERO_PAGE},   [0xCC] = {OP_CPY, ABSOLUTE},    [0xC6] = {OP_DEC, ZERO_PAGE},
    [0xD6] = {OP_DEC, ZERO_PAGE_X}, [0xCE] = {OP_DEC, ABSOLUTE},    [0xDE] = {OP_DEC, ABSOLUTE_X},
    [0xCA] = {OP_DEX, IMPLIED},     [0x88] = {OP_DEY, IMPLIED},     [0x49] = {OP_EOR, IMMEDIATE},
    [0x45] = {OP_EOR, ZERO_PAGE},   [0x55] = {OP_EOR, ZERO_PAGE_X}, [0x4D] = {OP_EOR, ABSOLUTE},
    [0x5D] = {OP_EOR, ABSOLUTE_X},  [0x59] = {OP_EOR, ABSOLUTE_Y},  [0x41] = {OP_EOR, INDIRECT_X},
    [0x51] = {OP_EOR, INDIRECT_Y},  [0xE6] = {OP_INC, ZERO_PAGE},   [0xF6] = {OP_INC, ZERO_PAGE_X},
    [0xEE] = {OP_INC, ABSOLUTE},    [0xFE] = {OP_INC, ABSOLUTE_X},  [0xE8] = {OP_INX, IMPLIED},
    [0xC8] = {OP_INY, IMPLIED},     [0x4C] = {OP_JMP, ABSOLUTE},    [0x6C] = {OP_JMP, INDIRECT},
    [0x20] = {OP_JSR, ABSOLUTE},    [0xA9] = {OP_LDA, IMMEDIATE},   [0xA5] = {OP_LDA, ZERO_PAGE},
    [0xB5] = {OP_LDA, ZERO_PAGE_X}, [0xAD] = {OP_LDA, ABSOLUTE},    [0xBD] = {OP_LDA, ABSOLUTE_X},
    [0xB9] = {OP_LDA, ABSOLUTE_Y},  [0xA1] = {OP_LDA, INDIRECT_X},  [0xB1] = {OP_LDA, INDIRECT_Y},
    [0xA2] = {OP_LDX, IMMEDIATE},   [0xA6] = {OP_LDX, ZERO_PAGE},   [0xB6] = {OP_LDX, ZERO_PAGE_Y},
    [0xAE] = {OP_LDX, ABSOLUTE},    [0xBE] = {OP_LDX, ABSOLUTE_Y},  [0xA0] = {OP_LDY, IMMEDIATE},
    [0xA4] = {OP_LDY, ZERO_PAGE},   [0xB4] = {OP_LDY, ZERO_PAGE_X}, [0xAC] = {OP_LDY, ABSOLUTE},
    [0xBC] = {OP_LDY, ABSOLUTE_X},  [0x4A] = {OP_LSR, ACCUMULATOR}, [0x46] = {OP_LSR, ZERO_PAGE},
    [0x56] = {OP_LSR, ZERO_PAGE_X}, [0x4E] = {OP_LSR, ABSOLUTE},    [0x5E] = {OP_LSR, ABSOLUTE_X},
    [0xEA] = {OP_NOP, IMPLIED},     [0x09] = {OP_ORA, IMMEDIATE},   [0x05] = {OP_ORA, ZERO_PAGE},
    [0x15] = {OP_ORA, ZERO_PAGE_X}, [0x0D] = {OP_ORA, ABSOLUTE},    [0x1D] = {OP_ORA, ABSOLUTE_X},
    [0x19] = {OP_ORA, ABSOLUTE_Y},  [0x01] = {OP_ORA, INDIRECT_X},  [0x11] = {OP_ORA, INDIRECT_Y},
    [0x48] = {OP_PHA, IMPLIED},     [0x08] = {OP_PHP, IMPLIED},     [0x68] = {OP_PLA, IMPLIED},
    [0x28] = {OP_PLP, IMPLIED},     [0x2A] = {OP_ROL, ACCUMULATOR}, [0x26] = {OP_ROL, ZERO_PAGE},
    [0x36] = {OP_ROL, ZERO_PAGE_X}, [0x2E] = {OP_ROL, ABSOLUTE},    [0x3E] = {OP_ROL, ABSOLUTE_X},
    [0x6A] = {OP_ROR, ACCUMULATOR}, [0x66] = {OP_ROR, ZERO_PAGE},   [0x76] = {OP_ROR, ZERO_PAGE_X},
    [0x6E] = {OP_ROR, ABSOLUTE},    [0x7E] = {OP_ROR, ABSOLUTE_X},  [0x40] = {OP_RTI, IMPLIED},
    [0x60] = {OP_RTS, IMPLIED},     [0xE9] = {OP_SBC, IMMEDIATE},   [0xE5] = {OP_SBC, ZERO_PAGE},
    [0xF5] = {OP_SBC, ZERO_PAGE_X}, [0xED] = {OP_SBC, ABSOLUTE},    [0xFD] = {OP_SBC, ABSOLUTE_X},
    [0xF9] = {OP_SBC, ABSOLUTE_Y},  [0xE1] = {OP_SBC, INDIRECT_X},  [0xF1] = {OP_SBC, INDIRECT_Y},
    [0x38] = {OP_SEC, IMPLIED},     [0xF8] = {OP_SED, IMPLIED},     [0x78] = {OP_SEI, IMPLIED},
    [0x85] = {OP_STA, ZERO_PAGE},   [0x95] = {OP_STA, ZERO_PAGE_X}, [0x8D] = {OP_STA, ABSOLUTE},
    [0x9D] = {OP_STA, ABSOLUTE_X},  [0x99] = {OP_STA, ABSOLUTE_Y},  [0x81] = {OP_STA, INDIRECT_X},
    [0x91] = {OP_STA, INDIRECT_Y},  [0x86] = {OP_STX, ZERO_PAGE},   [0x96] = {OP_STX, ZERO_PAGE_Y},
    [0x8E] = {OP_STX, ABSOLUTE},    [0x84] = {OP_STY, ZERO_PAGE},   [0x94] = {OP_STY, ZERO_PAGE_X},
    [0x8C] = {OP_STY, ABSOLUTE},    [0xAA] = {OP_TAX, IMPLIED},     [0xA8] = {OP_TAY, IMPLIED},
    [0xBA] = {OP_TSX, IMPLIED},     [0x8A] = {OP_TXA, IMPLIED},     [0x9A] = {OP_TXS, IMPLIED},
    [0x98] = {OP_TYA, IMPLIED},
};

static void set_flag(M6502 *cpu, uint8_t flag, bool on) {
    cpu->p = (uint8_t)(on ? cpu->p | flag : cpu->p & ~flag);
}

/* Sets N and Z from the low byte, and returns it. */
static uint8_t tested(M6502 *cpu, unsigned result) {
    set_flag(cpu, STATUS_ZERO, (uint8_t)result == 0);
    set_flag(cpu, STATUS_NEGATIVE, result & 0x80);
    return (uint8_t)result;
}

static void add(M6502 *cpu, uint8_t operand) {
    const unsigned sum = cpu->a + operand + (cpu->p & STATUS_CARRY);
    set_flag(cpu, STATUS_CARRY, sum > 0xFF);
    set_flag(cpu, STATUS_OVERFLOW, (cpu->a ^ sum) & (operand ^ sum) & 0x80);
    cpu->a = tested(cpu, sum);
}

static void compare(M6502 *cpu, uint8_t value, uint8_t operand) {
    set_flag(cpu, STATUS_CARRY, value >= operand);
    tested(cpu, value - operand);
}

static void test_bits(M6502 *cpu, uint8_t operand) {
    set_flag(cpu, STATUS_ZERO, (cpu->a & operand) == 0);
    set_flag(cpu, STATUS_OVERFLOW, operand & STATUS_OVERFLOW);
    set_flag(cpu, STATUS_NEGATIVE, operand & STATUS_NEGATIVE);
}

/* clang-format off */
void m6502_use_operand(M6502 *cpu, Operation operation, uint8_t operand) {
    switch (operation) {
    case OP_LDA: cpu->a = tested(cpu, operand); break;
    case OP_LDX: cpu->x = tested(cpu, operand); break;
    case OP_LDY: cpu->y = tested(cpu, operand); break;
    case OP_AND: cpu->a = tested(cpu, cpu->a & operand); break;
    case OP_ORA: cpu->a = tested(cpu, cpu->a | operand); break;
    case OP_EOR: cpu->a = tested(cpu, cpu->a ^ operand); break;
    case OP_ADC: add(cpu, operand); break;
    case OP_SBC: add(cpu, (uint8_t)~operand); break;
    case OP_CMP: compare(cpu, cpu->a, operand); break;
    case OP_CPX: compare(cpu, cpu->x, operand); break;
    case OP_CPY: compare(cpu, cpu->y, operand); break;
    case OP_BIT: test_bits(cpu, operand); break;
    default: break;
    }
}

void m6502_use_registers(M6502 *cpu, Operation operation) {
    switch (operation) {
    case OP_TAX: cpu->x = tested(cpu, cpu->a); break;
    case OP_TAY: cpu->y = tested(cpu, cpu->a); break;
    case OP_TXA: cpu->a = tested(cpu, cpu->x); break;
    case OP_TYA: cpu->a = tested(cpu, cpu->y); break;
    case OP_TSX: cpu->x = tested(cpu, cpu->s); break;
    case OP_TXS: cpu->s = cpu->x; break;
    case OP_INX: cpu->x = tested(cpu, cpu->x + 1); break;
    case OP_INY: cpu->y = tested(cpu, cpu->y + 1); break;
    case OP_DEX: cpu->x = tested(cpu, cpu->x - 1); break;
    case OP_DEY: cpu->y = tested(cpu, cpu->y - 1); break;
    case OP_CLC: case OP_SEC: set_flag(cpu, STATUS_CARRY, operation == OP_SEC); break;
    case OP_CLI: case OP_SEI: set_flag(cpu, STATUS_NO_IRQ, operation == OP_SEI); break;
    case OP_CLD: case OP_SED: set_flag(cpu, STATUS_DECIMAL, operation == OP_SED); break;
    case OP_CLV: set_flag(cpu, STATUS_OVERFLOW, false); break;
    default: break;
    }
}
/* clang-format on */

uint8_t m6502_modify(M6502 *cpu, Operation operation, uint8_t operand) {
    if (operation == OP_INC || operation == OP_DEC) {
        return tested(cpu, operation == OP_INC ? operand + 1 : operand - 1);
    }
    const bool left = operation == OP_ASL || operation == OP_ROL;
    const unsigned incoming = (operation == OP_ROL || operation == OP_ROR) && cpu->p & STATUS_CARRY;
    set_flag(cpu, STATUS_CARRY, operand & (left ? 0x80 : 0x01));
    return tested(cpu, left ? operand << 1 | incoming : operand >> 1 | incoming << 7);
}
