// A 320x240 TFT module. It is for simulation only; see docs/hdl.md.
`timescale 1ns / 1ns

module dispsim_hx8218 #(
    parameter CONFIG = "",        // "NAME=VALUE NAME=VALUE"; see `dispsim describe hx8218`
    parameter MODEL  = "golden",  // or "rtl", or "both" for the two in lockstep
    parameter WAVES  = "",        // a VCD file for the chip's own waves
    parameter ALLOW  = "",        // "RULE,RULE": findings of these are only counted
    parameter integer HOST_HZ = 0   // with a rate, time is the count of host_clk
) (
    input  wire       dclk,
    input  wire       hsync,
    input  wire       vsync,
    input  wire       enb,
    input  wire [7:0] r,       // or the byte of an 8-bit format
    input  wire [7:0] g,
    input  wire [7:0] b,
    input  wire       if1,     // the setting input ties these two, and the ports are then not used
    input  wire       if2,
    input  wire       ud,
    input  wire       lrc,
    input  wire       reset,   // active low
    input  wire       spena,
    input  wire       spcl,
    inout  wire       spda,
    output wire       pol,
    output wire       npc
    `include "dispsim_host_clk.vh"
);
  localparam CHIP = "hx8218";
  localparam SETTINGS = CONFIG;
  localparam OTHERS = "DCLK HSYNC VSYNC ENB R:8 G:8 B:8 UD LRC RESET SPENA SPCL SPDA POL NPC";
  localparam PORTS = {"IF1/input IF2/input ", OTHERS};
  `include "dispsim_model.vh"

`ifdef VERILATOR
  assign nets = {26'b0, if1, if2, dclk, hsync, vsync, enb, r, g, b,
                 ud, lrc, reset, spena, spcl, spda, 2'b0};
  assign spda = driven[2] ? levels[2] : 1'bz;
  assign {pol, npc} = levels[1:0];
  // It would read an open input as 0, and these rest at 1.
  pullup (hsync);
  pullup (vsync);
  pullup (if1);
  pullup (lrc);
  pullup (reset);
  pullup (spena);
  pullup (spcl);
`else
  reg spda_drive = 1'bz, pol_drive = 0, npc_drive = 0;
  assign spda = spda_drive;
  assign pol = pol_drive;
  assign npc = npc_drive;
`endif
endmodule

`resetall
