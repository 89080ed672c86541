#include "host/vdp.h"

#include <string.h>

enum { PORT_DATA, PORT_CONTROL, PORT_PALETTE, PORT_INDIRECT };
enum { LINE_STATES = 228, BLANK_STATES = 52, LINES_60_HZ = 262, LINES_50_HZ = 313 };
enum { POINTER_MASK = 0x3FFF, POINTER_BITS = 14 };

enum {
    R_MODE_0 = 0,
    R_MODE_1 = 1,
    R_MODE_3 = 9,
    R_VRAM_PAGE = 14,
    R_STATUS = 15,
    R_INDIRECT = 17,
    R_INTERRUPT_LINE = 19,
    R_SCROLL = 23
};

enum { MODE_0_LINE_INTERRUPT = 0x10, MODE_0_V9938_MODES = 0x0C, MODE_1_FRAME_INTERRUPT = 0x20 };
enum { MODE_3_212_LINES = 0x80, MODE_3_50_HZ = 0x02, INDIRECT_FIXED = 0x80 };
enum { CONTROL_REGISTER = 0x80, CONTROL_WRITE = 0x40 };
enum { S0_F = 0x80, S1_FH = 0x01, S2_VR = 0x40, S2_HR = 0x20, S2_ONES = 0x0C };

static unsigned display_lines(const Vdp *vdp) {
    return vdp->registers[R_MODE_3] & MODE_3_212_LINES ? 212 : 192;
}

static unsigned frame_lines(const Vdp *vdp) {
    const bool slow = vdp->v9938 ? vdp->registers[R_MODE_3] & MODE_3_50_HZ : vdp->tms_50_hz;
    return slow ? LINES_50_HZ : LINES_60_HZ;
}

static bool line_interrupt_enabled(const Vdp *vdp) {
    return vdp->v9938 && (vdp->registers[R_MODE_0] & MODE_0_LINE_INTERRUPT);
}

static void end_line(Vdp *vdp) {
    const uint8_t wanted = (uint8_t)(vdp->registers[R_INTERRUPT_LINE] - vdp->registers[R_SCROLL]);
    vdp->line_matched = vdp->line == wanted;
    vdp->line_flag |= vdp->line_matched && line_interrupt_enabled(vdp);
    vdp->line = vdp->line + 1 < frame_lines(vdp) ? vdp->line + 1 : 0;
    vdp->frame_flag |= vdp->line == display_lines(vdp);
    vdp->line_end += LINE_STATES;
}

void vdp_advance(Vdp *vdp, uint64_t now) {
    while (now >= vdp->line_end) {
        end_line(vdp);
    }
}

bool vdp_interrupt(const Vdp *vdp) {
    return vdp->line_flag ||
           (vdp->frame_flag && (vdp->registers[R_MODE_1] & MODE_1_FRAME_INTERRUPT));
}

/* The address carries into register 14 only in the modes that a TMS9918 lacks. */
static uint8_t *next_vram_byte(Vdp *vdp) {
    uint8_t *page = &vdp->registers[R_VRAM_PAGE];
    uint8_t *byte = &vdp->vram[(*page << POINTER_BITS | vdp->pointer) % VRAM_SIZE];
    vdp->pointer = (vdp->pointer + 1) & POINTER_MASK;
    if (vdp->pointer == 0 && vdp->v9938 && (vdp->registers[R_MODE_0] & MODE_0_V9938_MODES)) {
        (*page)++;
    }
    return byte;
}

static uint8_t read_data(Vdp *vdp) {
    const uint8_t value = vdp->read_ahead;
    vdp->read_ahead = *next_vram_byte(vdp);
    return value;
}

static bool take_flag(bool *flag) {
    const bool was_set = *flag;
    *flag = false;
    return was_set;
}

static uint8_t read_status(Vdp *vdp, uint64_t now) {
    const bool horizontal_blank = vdp->line_end - now > LINE_STATES - BLANK_STATES;
    const bool vertical_blank = vdp->line >= display_lines(vdp) && vdp->line + 1 < frame_lines(vdp);
    const bool line_pulse = !line_interrupt_enabled(vdp) && vdp->line_matched && horizontal_blank;
    switch (vdp->registers[R_STATUS] & 0x0F) {
    case 0:
        return take_flag(&vdp->frame_flag) ? S0_F : 0;
    case 1:
        return take_flag(&vdp->line_flag) || line_pulse ? S1_FH : 0;
    case 2:
        return S2_ONES | (vertical_blank ? S2_VR : 0) | (horizontal_blank ? S2_HR : 0) |
               vdp_command_status(&vdp->command, now);
    case 3: /* 3 to 6 say where sprites collided */
    case 5:
        return 0x00;
    case 4:
        return 0xFE;
    case 6:
        return 0xFC;
    case 7:
        return vdp_command_read_colour(&vdp->command);
    case 8:
        return (uint8_t)vdp->command.border_x;
    case 9:
        return (uint8_t)(0xFE | vdp->command.border_x >> 8);
    default:
        return 0xFF;
    }
}

static void write_register(Vdp *vdp, unsigned number, uint8_t value, uint64_t now) {
    number %= vdp->v9938 ? VDP_REGISTERS : 8;
    vdp->registers[number] = value;
    vdp->line_flag &= line_interrupt_enabled(vdp);
    vdp_command_register_written(&vdp->command, number, now);
}

static void write_control(Vdp *vdp, uint8_t value, uint64_t now) {
    if (!take_flag(&vdp->have_first_byte)) {
        vdp->first_byte = value;
        vdp->have_first_byte = true;
    } else if (!(value & CONTROL_REGISTER)) {
        vdp->pointer = (value << 8 | vdp->first_byte) & POINTER_MASK;
        if (!(value & CONTROL_WRITE)) {
            read_data(vdp);
        }
    } else if (!vdp->v9938 || !(value & CONTROL_WRITE)) {
        write_register(vdp, value, vdp->first_byte, now);
    }
}

static void write_indirect(Vdp *vdp, uint8_t value, uint64_t now) {
    const uint8_t target = vdp->registers[R_INDIRECT];
    write_register(vdp, target, value, now);
    vdp->registers[R_INDIRECT] = target & INDIRECT_FIXED ? target : (target + 1) % VDP_REGISTERS;
}

uint8_t vdp_read(Vdp *vdp, unsigned port, uint64_t now) {
    vdp_advance(vdp, now);
    vdp->have_first_byte = false;
    return port == PORT_DATA ? read_data(vdp) : read_status(vdp, now);
}

void vdp_write(Vdp *vdp, unsigned port, uint8_t value, uint64_t now) {
    vdp_advance(vdp, now);
    if (port == PORT_DATA) {
        vdp->have_first_byte = false;
        vdp->read_ahead = *next_vram_byte(vdp) = value;
    } else if (port == PORT_CONTROL) {
        write_control(vdp, value, now);
    } else if (port == PORT_INDIRECT && vdp->v9938) {
        write_indirect(vdp, value, now);
    }
}

void vdp_reset(Vdp *vdp, uint64_t now) {
    memset(vdp->registers, 0, sizeof vdp->registers);
    vdp->have_first_byte = vdp->frame_flag = vdp->line_flag = vdp->line_matched = false;
    vdp->line = 0;
    vdp->line_end = now + LINE_STATES;
    vdp->command = (VdpCommand){.registers = vdp->registers, .vram = vdp->vram};
}

void vdp_power_on(Vdp *vdp, bool v9938, bool tms_50_hz) {
    memset(vdp, 0, sizeof *vdp);
    vdp->v9938 = v9938;
    vdp->tms_50_hz = tms_50_hz;
    vdp_reset(vdp, 0);
}
