# A RISC-V CPU that writes to an LCD module. See docs/fpga.md.
# It builds in the present folder, so run it from an empty one: make -f PATH/Makefile
here := $(dir $(MAKEFILE_LIST))
CROSS ?= riscv64-unknown-elf-
PICORV32 ?= $(shell python3 -c 'import pythondata_cpu_picorv32 as p; print(p.data_location)')

run: obj_dir/Vsoc_tb hello.hex
	obj_dir/Vsoc_tb

obj_dir/Vsoc_tb: $(here)soc_tb.v $(here)soc.v
	dispsim export hd44780_wishbone -o lcd
	verilator --binary --timescale 1ns/1ns --top-module soc_tb -F lcd/hd44780_wishbone.f $^ $(PICORV32)/picorv32.v

hello.hex: $(here)hello.c
	$(CROSS)gcc -march=rv32i -mabi=ilp32 -Os -Wall -Wextra -ffreestanding -nostdlib -Wl,-Ttext=0,-estart -o hello.elf $<
	$(CROSS)objcopy -O binary hello.elf hello.bin
	od -An -v -tx4 -w4 hello.bin >$@
