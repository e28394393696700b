// A graphic LCD module of 122x32 dots: two SED1520s with their oscillator and glass.
`default_nettype none

module sed1520_module #(
    parameter integer CLOCK_HZ   = 50_000_000,
    parameter integer IS_SBN1661 = 0            // or 0 for the IZD1520
) (
    input  wire       clk,        // at CLOCK_HZ
    input  wire       rst,        // power-on; synchronous, at least four clocks long
    input  wire       a0,
    input  wire       rw,
    input  wire [1:0] e,          // bit 0 is the master, on the left
    input  wire       res,        // either edge resets; then high is the 68 bus, low the 80
    input  wire [7:0] db_i,
    output wire [7:0] db_o,
    output wire       db_oe,
    input  wire       pixel_clk,  // at any rate
    input  wire [7:0] x,
    input  wire [5:0] y,
    output wire       lit         // two pixel clocks later
);
  localparam integer CHIP_SEGMENTS = 61;

  wire ce, ce_half;
  wire [1:0] cl, fr, drives, power_save;
  wire [15:0] answers;
  wire [31:0] com;
  wire [2*CHIP_SEGMENTS-1:0] seg;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(18_000)) oscillator (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half)
  );

  genvar n, line;
  generate
    for (n = 0; n < 2; n = n + 1) begin : u
      wire [15:0] commons;
      wire [79:CHIP_SEGMENTS] unused_seg;
      wire unused_cl_oe, unused_fr_oe;

      sed1520 #(.CLOCK_HZ(CLOCK_HZ)) chip (
          .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half),
          .master(n == 0), .is_sed1521(1'b0), .external_clock(1'b0), .is_sbn1661(IS_SBN1661 != 0),
          .a0(a0), .e(e[n]), .rw(rw), .cs(1'b0), .res(res),
          .db_i(db_i), .db_o(answers[8*n+:8]), .db_oe(drives[n]),
          .cl_i(cl[0]), .cl_o(cl[n]), .cl_oe(unused_cl_oe),
          .fr_i(fr[0]), .fr_o(fr[n]), .fr_oe(unused_fr_oe),
          .seg({unused_seg, seg[CHIP_SEGMENTS*n+:CHIP_SEGMENTS]}), .com(commons),
          .power_save(power_save[n])
      );

      // The slave's commons run from the bottom row upwards.
      for (line = 0; line < 16; line = line + 1) begin : rows
        assign com[n == 0 ? line : 31 - line] = commons[line];
      end
    end
  endgenerate

  assign db_oe = |drives;
  assign db_o  = drives[0] ? answers[7:0] : answers[15:8];

  wire dot;
  wire [6:0] column;
  wire [5:0] row;
  wire [3:0] unused_bits = {cl[1], fr[1], power_save[1], row[5]};

  dispsim_lcd_dots #(.COMMONS(32), .SEGMENTS(2 * CHIP_SEGMENTS)) glass (
      .clk(clk), .rst(rst), .com(com), .seg(seg), .common(row[4:0]), .segment(column), .lit(dot)
  );

  // The master's power save stops the scan, which would leave the last picture standing.
  dispsim_frame #(.COLUMNS(1), .ROWS(1), .CELL_WIDTH(2 * CHIP_SEGMENTS), .CELL_HEIGHT(32)) frame (
      .clk(clk), .rst(rst), .column(column), .row(row), .dot(dot && !power_save[0]),
      .pixel_clk(pixel_clk), .x(x), .y(y), .lit(lit)
  );
endmodule

`default_nettype wire
