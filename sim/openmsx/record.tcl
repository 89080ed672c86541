# Runs inside openMSX, and reports what the cartridge in slot 1 sees on file descriptor 3.
# An event is a letter, an address and a value, in four bytes; events.c names the letters.
# job.tcl sets rom_type, seconds and key_changes.
namespace eval cartcore {

source job.tcl
variable events [open /dev/fd/3 wb]
variable slots 0
variable machine_ports {}
variable read_watch
variable just_fetched -1

proc send {letter {address 0} {value 0}} {
    puts -nonewline $::cartcore::events [binary format asc $letter $address $value]
}

proc finish {letter} {
    send $letter
    flush $::cartcore::events
    debug break
    exit
}

proc is_ours {page} {
    expr {($::cartcore::slots >> 2 * $page & 3) == 1}
}

# A read is announced before it happens, so a look at the address gives its value. openMSX moves
# the PC only between instructions and after a prefix, so a read at the PC is an opcode fetch,
# unless an instruction reads its own opcode again as data.
proc on_read {} {
    set address $::wp_last_address
    binary scan [debug read_block {CPU regs} 20 2] Su pc
    set is_fetch [expr {$address == $pc && $address != $::cartcore::just_fetched}]
    set ::cartcore::just_fetched [expr {$is_fetch ? $address : -1}]
    send [expr {$is_fetch ? "F" : "R"}] $address [debug read memory $address]
}

proc on_write {} {
    set ::cartcore::just_fetched -1
    set address $::wp_last_address
    send [expr {[is_ours [expr {$address >> 14}]] ? "W" : "w"}] $address $::wp_last_value
}

proc on_in {} {
    set port [expr {$::wp_last_address & 0xFF}]
    set letter [expr {[dict exists $::cartcore::machine_ports $port] ? "i" : "I"}]
    send $letter $::wp_last_address [debug read ioports $port]
}

proc on_out {} {
    send O $::wp_last_address $::wp_last_value
    if {($::wp_last_address & 0xFC) == 0xA8} {
        follow_slots
    }
}

# Only the pages that show the cartridge are watched, so the BIOS runs at full speed.
proc follow_slots {} {
    variable read_watch
    variable slots [debug read ioports 0xA8]
    foreach page {0 1 2 3} {
        if {[is_ours $page] && ![info exists read_watch($page)]} {
            set range [list [expr {$page << 14}] [expr {$page << 14 | 0x3FFF}]]
            set read_watch($page) [debug set_watchpoint read_mem $range {} cartcore::on_read]
        } elseif {![is_ours $page] && [info exists read_watch($page)]} {
            debug remove_watchpoint $read_watch($page)
            unset read_watch($page)
        }
    }
}

proc tick {tenths} {
    send T $tenths
    flush $::cartcore::events
    after time 0.1 [list cartcore::guarded tick [incr tenths]]
}

proc hold_keys {row keys} {
    keymatrixup $row [expr {~$keys & 0xFF}]
    keymatrixdown $row $keys
}

proc start {} {
    regexp {(\d+)\.(\d+)} [openmsx_info version] -> major minor
    send V $major $minor
    if {$::cartcore::rom_type ni [openmsx_info romtype]} {
        return [finish N]
    }
    for {set port 0} {$port < 256} {incr port} {
        if {[machine_info input_port $port] ni {{} empty}} {
            dict set ::cartcore::machine_ports $port 1
        }
    }
    set ::power off
    carta cartridge.rom -romtype $::cartcore::rom_type
    set ::throttle off
    set ::power on
    debug set_watchpoint write_mem {0 0xFFFF} {} cartcore::on_write
    debug set_watchpoint read_io {0 0xFF} {} cartcore::on_in
    debug set_watchpoint write_io {0 0xFF} {} cartcore::on_out
    foreach {time row keys} $::cartcore::key_changes {
        after time $time [list cartcore::guarded hold_keys $row $keys]
    }
    after time $::cartcore::seconds {cartcore::guarded finish E}
    tick 0
}

# openMSX would note an error and run on for ever.
proc guarded {args} {
    if {[catch $args message]} {
        puts stderr "error: $message"
        exit 1
    }
}

after realtime 0 {cartcore::guarded start}

}
