// An LCD of digits with a real-time clock. It is for simulation only; see docs/hdl.md.
`timescale 1ns / 1ns

/* verilator lint_off SYMRSVDWORD */
module dispsim_w33d0160 #(
    parameter CONFIG = "",        // "NAME=VALUE NAME=VALUE"; see `dispsim describe w33d0160`
    parameter MODEL  = "golden",  // or "rtl", or "both" for the two in lockstep
    parameter WAVES  = "",        // a VCD file for the chip's own waves
    parameter ALLOW  = "",        // "RULE,RULE": findings of these are only counted
    parameter integer HOST_HZ = 0   // with a rate, time is the count of host_clk
) (
    input  wire       wclk,
    input  wire       wclk2,  // the slave's, on a panel of 40 digits
    input  wire       wdata,
    input  wire       rclk,
    input  wire       ms,
    input  wire       mode,    // the two keys
    input  wire       set,
    input  wire       rst,     // active low
    input  wire       h12,
    output wire       rdata,
    output wire       wfg
    `include "dispsim_host_clk.vh"
);
  localparam CHIP = "w33d0160";
  localparam SETTINGS = CONFIG;
  localparam PORTS = "WCLK WCLK2 WDATA RCLK MS MODE SET RST H12 RDATA WFG";
  `include "dispsim_model.vh"

`ifdef VERILATOR
  assign nets = {53'b0, wclk, wclk2, wdata, rclk, ms, mode, set, rst, h12, 2'b0};
  assign {rdata, wfg} = levels[1:0];
  // It would read an open input as 0, and these rest at 1.
  pullup (wclk);
  pullup (wclk2);
  pullup (rclk);
  pullup (ms);
  pullup (rst);
`else
  reg rdata_drive = 0, wfg_drive = 0;
  assign rdata = rdata_drive;
  assign wfg = wfg_drive;
`endif
endmodule

`resetall
