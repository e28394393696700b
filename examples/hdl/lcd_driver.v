// Shows two rows of text on an HD44780, over an 8-bit bus. It polls the busy flag before each byte.
`timescale 1ns / 1ps
`default_nettype none

module lcd_driver #(
    parameter E_CLOCKS = 13  // how long E is high; 13 clocks are 260 ns
) (
    input  wire       clk,  // 50 MHz
    input  wire       rst,
    output reg        lcd_rs,
    output reg        lcd_rw,
    output reg        lcd_e,
    inout  wire [7:0] lcd_db,
    output wire       done
);
  localparam E_RISES = 5;  // clocks into a bus cycle
  localparam CYCLE = 50;

  // Function Set, Display On, Clear Display, the first row, Set DDRAM Address, the second row.
  localparam [3:0] BYTES = 15;
  localparam [8*BYTES-1:0] SCRIPT = {8'h38, 8'h0C, 8'h01, "Hello,", 8'hC0, "world"};
  localparam [BYTES-1:0] IS_DATA = 15'b000_111111_0_11111;

  reg  [3:0] left;  // bytes to send
  integer    clocks;
  reg        busy;
  wire [3:0] index = left - 4'd1;

  assign done   = left == 0;
  assign lcd_db = lcd_rw ? 8'bz : SCRIPT[8*index+:8];

  always @(posedge clk) begin
    if (rst) begin
      {lcd_rs, lcd_rw, lcd_e} <= 3'b010;
      left <= BYTES;
      clocks <= 0;
    end else if (!done) begin
      clocks <= clocks == CYCLE - 1 ? 0 : clocks + 1;
      if (clocks == E_RISES) lcd_e <= 1;
      if (clocks == E_RISES + E_CLOCKS) begin
        lcd_e <= 0;
        busy  <= lcd_db[7];
      end
      if (clocks == CYCLE - 1) begin
        // A write follows a read that found the chip ready, and a read follows all else.
        lcd_rw <= !lcd_rw || busy;
        lcd_rs <= lcd_rw && !busy && IS_DATA[index];
        if (!lcd_rw) left <= index;
      end
    end
  end
endmodule

`default_nettype wire
