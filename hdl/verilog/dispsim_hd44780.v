// A character LCD module. It is for simulation only; see docs/hdl.md.
`timescale 1ns / 1ns

module dispsim_hd44780 #(
    parameter CONFIG = "",        // "NAME=VALUE NAME=VALUE"; see `dispsim describe hd44780`
    parameter MODEL  = "golden",  // or "rtl", or "both" for the two in lockstep
    parameter WAVES  = "",        // a VCD file for the chip's own waves
    parameter ALLOW  = ""         // "RULE,RULE": findings of these are only counted
) (
    input  wire       rs,
    input  wire       rw,
    input  wire       e,
    input  wire       e1,   // these two take the place of e on a 40x4 panel
    input  wire       e2,
    inout  wire [7:0] db    // pulled up; a 4-bit host uses db[7:4]
);
  localparam CHIP = "hd44780";
  localparam SETTINGS = CONFIG;
  localparam PORTS = "RS RW E E1 E2 DB:8";
  `include "dispsim_model.vh"

`ifdef VERILATOR
  assign nets = {51'b0, rs, rw, e, e1, e2, db};
  for (genvar i = 0; i < 8; i++) begin : bus
    assign db[i] = driven[i] ? levels[i] : 1'bz;
    pullup (db[i]);
  end
`else
  reg [7:0] db_drive = 8'bz;
  assign db = db_drive;
  assign (pull1, pull0) db = 8'hFF;
`endif
endmodule

`resetall
