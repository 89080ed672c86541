/* The 6502's official opcodes, and what the ones that only compute do to its registers. */
#ifndef HOST_M6502_OPCODES_H
#define HOST_M6502_OPCODES_H

#include "host/m6502.h"

/* clang-format off */
typedef enum {
    OP_UNOFFICIAL,
    OP_ADC, OP_AND, OP_ASL, OP_BCC, OP_BCS, OP_BEQ, OP_BIT, OP_BMI, OP_BNE, OP_BPL,
    OP_BRK, OP_BVC, OP_BVS, OP_CLC, OP_CLD, OP_CLI, OP_CLV, OP_CMP, OP_CPX, OP_CPY,
    OP_DEC, OP_DEX, OP_DEY, OP_EOR, OP_INC, OP_INX, OP_INY, OP_JMP, OP_JSR, OP_LDA,
    OP_LDX, OP_LDY, OP_LSR, OP_NOP, OP_ORA, OP_PHA, OP_PHP, OP_PLA, OP_PLP, OP_ROL,
    OP_ROR, OP_RTI, OP_RTS, OP_SBC, OP_SEC, OP_SED, OP_SEI, OP_STA, OP_STX, OP_STY,
    OP_TAX, OP_TAY, OP_TSX, OP_TXA, OP_TXS, OP_TYA,
} Operation;
/* clang-format on */

typedef enum {
    IMPLIED,
    ACCUMULATOR,
    IMMEDIATE,
    ZERO_PAGE,
    ZERO_PAGE_X,
    ZERO_PAGE_Y,
    ABSOLUTE,
    ABSOLUTE_X,
    ABSOLUTE_Y,
    INDIRECT_X,
    INDIRECT_Y,
    INDIRECT,
    RELATIVE
} AddressMode;

typedef struct {
    Operation operation;
    AddressMode mode;
} Instruction;

extern const Instruction m6502_instructions[256];

/* Loads, arithmetic, logic and comparisons. */
void m6502_use_operand(M6502 *cpu, Operation operation, uint8_t operand);

/* The result of a shift, a rotation, INC or DEC. */
uint8_t m6502_modify(M6502 *cpu, Operation operation, uint8_t operand);

/* The two-cycle instructions with no operand: transfers, counts and flags. */
void m6502_use_registers(M6502 *cpu, Operation operation);

#endif
