// A character LCD module with a PCF8574 backpack. It is for simulation only; see docs/hdl.md.
`timescale 1ns / 1ns

module dispsim_hd44780_i2c #(
    parameter CONFIG = "",        // "NAME=VALUE NAME=VALUE"; see `dispsim describe hd44780`
    parameter MODEL  = "golden",  // or "rtl", or "both" for the two in lockstep
    parameter WAVES  = "",        // a VCD file for the chip's own waves
    parameter ALLOW  = "",        // "RULE,RULE": findings of these are only counted
    parameter integer HOST_HZ = 0   // with a rate, time is the count of host_clk
) (
    inout  wire       scl,   // both are pulled up
    inout  wire       sda
    `include "dispsim_host_clk.vh"
);
  localparam CHIP = "hd44780";
  localparam SETTINGS = {"backpack=pcf8574 ", CONFIG};
  localparam PORTS = "SCL SDA";
  `include "dispsim_model.vh"

  pullup (scl);
  pullup (sda);
`ifdef VERILATOR
  assign nets = {62'b0, scl, sda};
  assign sda = driven[0] ? 1'b0 : 1'bz;
`else
  reg sda_drive = 1'bz;
  assign sda = sda_drive;
`endif
endmodule

`resetall
