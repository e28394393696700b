// A character LCD module. It is for simulation only; see docs/hdl.md.
`timescale 1ns / 1ns

module dispsim_hd44780 #(
    parameter CONFIG = "",        // "NAME=VALUE NAME=VALUE"; see `dispsim describe hd44780`
    parameter MODEL  = "golden",  // or "rtl", or "both" for the two in lockstep
    parameter WAVES  = "",        // a VCD file for the chip's own waves
    parameter ALLOW  = "",        // "RULE,RULE": findings of these are only counted
    parameter integer DB_BITS = 8,  // or 4, and db is then DB7 to DB4
    parameter integer HOST_HZ = 0   // with a rate, time is the count of host_clk
) (
    input  wire       rs,
    input  wire       rw,
    input  wire       e,
    input  wire       e1,   // these two take the place of e on a 40x4 panel
    input  wire       e2,
    inout  wire [DB_BITS-1:0] db  // pulled up
    `include "dispsim_host_clk.vh"
);
  localparam CHIP = "hd44780";
  localparam SETTINGS = CONFIG;
  localparam PORTS = {"RS RW E E1 E2 DB:", DB_BITS == 8 ? "8" : DB_BITS == 4 ? "4" : "0"};
  `include "dispsim_model.vh"

`ifdef VERILATOR
  assign nets = {{59 - DB_BITS{1'b0}}, rs, rw, e, e1, e2, db};
  for (genvar i = 0; i < DB_BITS; i++) begin : bus
    assign db[i] = driven[i] ? levels[i] : 1'bz;
    pullup (db[i]);
  end
`else
  reg [DB_BITS-1:0] db_drive = {DB_BITS{1'bz}};
  assign db = db_drive;
  assign (pull1, pull0) db = {DB_BITS{1'b1}};
`endif
endmodule

`resetall
