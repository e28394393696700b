// A 122x32 graphic LCD module, of a master and a slave, with a VGA monitor for its glass.
`default_nettype none

module sed1520_to_vga (
    input  wire       clk,    // 49.5 MHz, which is the pixel clock too
    input  wire       rst,
    input  wire       a0,
    input  wire       rw,
    input  wire [1:0] e,      // bit 0 is the master, on the left
    input  wire       res,
    input  wire [7:0] db_i,
    output wire [7:0] db_o,
    output wire       db_oe,
    output wire       hsync,
    output wire       vsync,
    output wire [5:0] rgb     // two bits each, red highest
);
  localparam integer CLOCK_HZ = 49_500_000, CHIP_SEGMENTS = 61;

  wire ce, ce_half;
  wire [1:0] cl, fr, drives, power_save;
  wire [15:0] answers;
  wire [31:0] com;
  wire [2*CHIP_SEGMENTS-1:0] seg;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(18_000)) ticks (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half)
  );

  genvar n, row;
  generate
    for (n = 0; n < 2; n = n + 1) begin : u
      wire [15:0] commons;
      wire [79:CHIP_SEGMENTS] unused_seg;
      wire unused_cl_oe, unused_fr_oe;

      sed1520 #(.CLOCK_HZ(CLOCK_HZ)) chip (
          .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half),
          .master(n == 0), .is_sed1521(1'b0), .external_clock(1'b0), .is_sbn1661(1'b0),
          .a0(a0), .e(e[n]), .rw(rw), .cs(1'b0), .res(res),
          .db_i(db_i), .db_o(answers[8*n+:8]), .db_oe(drives[n]),
          .cl_i(cl[0]), .cl_o(cl[n]), .cl_oe(unused_cl_oe),
          .fr_i(fr[0]), .fr_o(fr[n]), .fr_oe(unused_fr_oe),
          .seg({unused_seg, seg[CHIP_SEGMENTS*n+:CHIP_SEGMENTS]}), .com(commons),
          .power_save(power_save[n])
      );

      // The slave's commons run from the bottom row upwards.
      for (row = 0; row < 16; row = row + 1) begin : rows
        assign com[n == 0 ? row : 31 - row] = commons[row];
      end
    end
  endgenerate

  assign db_oe = |drives;
  assign db_o  = drives[0] ? answers[7:0] : answers[15:8];

  wire lit;
  wire [6:0] x, y;
  wire [4:0] unused_bits = {cl[1], fr[1], power_save[1], y[6:5]};

  dispsim_lcd_dots #(.COMMONS(32), .SEGMENTS(2 * CHIP_SEGMENTS)) glass (
      .clk(clk), .rst(rst), .com(com), .seg(seg), .common(y[4:0]), .segment(x), .lit(lit)
  );

  // The master's power save stops the scan, which would leave the last picture standing.
  vga_screen #(.COLUMNS(1), .ROWS(1), .CELL_WIDTH(2 * CHIP_SEGMENTS), .CELL_HEIGHT(32)) screen (
      .clk(clk), .rst(rst), .x(x), .y(y), .lit(lit && !power_save[0]),
      .hsync(hsync), .vsync(vsync), .rgb(rgb)
  );
endmodule

`default_nettype wire
