// The timing generator: five ticks to a character, then positions, rows, frames and the blink.
// These counters name the character being read, which is one ahead of the dots being shifted.
`default_nettype none

module hd44780_timing (
    input  wire       clk,
    input  wire       rst,
    input  wire       ce,
    input  wire       two_lines,       // N
    input  wire       tall_font,       // F
    output reg  [4:0] phase,           // one-hot: which of a character's ticks comes next
    output reg  [6:0] position,        // counts down to 0 along a row
    output reg  [3:0] row,
    output reg        row_start,       // this is the first character of its row
    output reg        scan_two_lines,  // 1/16 duty in this frame
    output reg        scan_tall,       // 1/11 duty in this frame
    output reg        blink_lit
);
  localparam [14:0] BLINK_CHARACTERS = 20480;  // 102,400 ticks

  reg [14:0] blink_count;

  wire row_end = position == 7'd0;
  wire last_row = row == (scan_two_lines ? 4'd15 : scan_tall ? 4'd10 : 4'd7);
  wire short_row_next = last_row ? two_lines : scan_two_lines;
  wire blink_end = blink_count == BLINK_CHARACTERS - 15'd1;

  always @(posedge clk) begin
    if (rst) begin
      // The end of a frame at 1/8 duty, so that the first tick starts a new one.
      phase    <= 5'b00001;
      position <= 7'd0;
      row      <= 4'd7;
      {row_start, scan_two_lines, scan_tall, blink_lit} <= 4'd0;
      blink_count <= 15'd0;
    end else if (ce) begin
      phase <= {phase[3:0], phase[4]};
      if (phase[0]) begin
        row_start <= row_end;
        position  <= !row_end ? position - 7'd1 : short_row_next ? 7'd39 : 7'd79;
        if (row_end) row <= last_row ? 4'd0 : row + 4'd1;
        if (row_end && last_row) {scan_two_lines, scan_tall} <= {two_lines, tall_font && !two_lines};
      end
      if (phase[4]) begin
        blink_count <= blink_end ? 15'd0 : blink_count + 15'd1;
        if (blink_end) blink_lit <= !blink_lit;
      end
    end
  end
endmodule

`default_nettype wire
