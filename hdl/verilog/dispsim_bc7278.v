// Four LED digits and a keypad. It is for simulation only; see docs/hdl.md.
`timescale 1ns / 1ns

module dispsim_bc7278 #(
    parameter CONFIG = "",        // "NAME=VALUE NAME=VALUE"; see `dispsim describe bc7278`
    parameter MODEL  = "golden",  // or "rtl", or "both" for the two in lockstep
    parameter WAVES  = "",        // a VCD file for the chip's own waves
    parameter ALLOW  = "",        // "RULE,RULE": findings of these are only counted
    parameter integer HOST_HZ = 0   // with a rate, time is the count of host_clk
) (
    input  wire       clk,
    input  wire       mosi,
    input  wire [15:0] s,      // the switches; 1 is closed
    output wire       miso,
    output wire       key
    `include "dispsim_host_clk.vh"
);
  localparam CHIP = "bc7278";
  localparam SETTINGS = CONFIG;
  localparam PORTS = "CLK MOSI S:16 MISO KEY";
  `include "dispsim_model.vh"

`ifdef VERILATOR
  assign nets = {44'b0, clk, mosi, s, 2'b0};
  assign {miso, key} = levels[1:0];
  // It would read an open input as 0, and these rest at 1.
  pullup (clk);
`else
  reg miso_drive = 0, key_drive = 0;
  assign miso = miso_drive;
  assign key = key_drive;
`endif
endmodule

`resetall
