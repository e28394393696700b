// A graphic LCD module. Its CONFIG decides which strobes and selects it has.
// It is for simulation only; see docs/hdl.md.
`timescale 1ns / 1ns

module dispsim_sed1520 #(
    parameter CONFIG = "",        // "NAME=VALUE NAME=VALUE"; see `dispsim describe sed1520`
    parameter MODEL  = "golden",  // or "rtl", or "both" for the two in lockstep
    parameter WAVES  = "",        // a VCD file for the chip's own waves
    parameter ALLOW  = "",        // "RULE,RULE": findings of these are only counted
    parameter integer HOST_HZ = 0   // with a rate, time is the count of host_clk
) (
    input  wire       a0,
    input  wire       rw,    // WR on the 80 bus
    input  wire       res,
    input  wire       e,     // RD on the 80 bus, as are the next three
    input  wire       e1,
    input  wire       e2,
    input  wire       e3,
    input  wire       cs,    // active low, as are the next three
    input  wire       cs1,
    input  wire       cs2,
    input  wire       cs3,
    inout  wire [7:0] db
    `include "dispsim_host_clk.vh"
);
  localparam CHIP = "sed1520";
  localparam SETTINGS = CONFIG;
  localparam PORTS = "A0 RW RES E E1 E2 E3 CS CS1 CS2 CS3 DB:8";
  `include "dispsim_model.vh"

`ifdef VERILATOR
  assign nets = {45'b0, a0, rw, res, e, e1, e2, e3, cs, cs1, cs2, cs3, db};
  for (genvar i = 0; i < 8; i++) begin : bus
    assign db[i] = driven[i] ? levels[i] : 1'bz;
    pullup (db[i]);  // a net that nothing drives would read 0, as if the host drove it
  end
  // It would read an open input as 0, and these rest at 1.
  pullup (res);
`else
  reg [7:0] db_drive = 8'bz;
  assign db = db_drive;
`endif
endmodule

`resetall
