/* The memory of the emulated chips: code and constants in flash, variables in RAM. */
MEMORY {
    FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 64M /* more than any chip has, so that any model can be weighed */
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 256K
}

SECTIONS {
    .text : { *(.text .text.*) } > FLASH
    .rodata : { *(.rodata .rodata.*) } > FLASH
    .data : { *(.data .data.*) } > RAM AT > FLASH
    .bss (NOLOAD) : { *(.bss .bss.* COMMON) } > RAM
    /* C has no exceptions, so it needs no tables for unwinding them. */
    /DISCARD/ : { *(.ARM.exidx*) *(.ARM.extab*) }
}
