// The arithmetic of the address counter: its neighbours, its legal range and its place in RAM.
// Every line starts and ends on a multiple of 8, so most of this looks only at bits 6-3.
`default_nettype none

module hd44780_address (
    input  wire       clk,
    input  wire       ce,
    input  wire [6:0] ac,
    input  wire       cgram,       // AC points into CGRAM
    input  wire       two_lines,   // N
    input  wire       up,          // the direction of `stepped`
    output wire [6:0] stepped,     // the next address from where AC was a tick ago
    output wire [6:0] in_range,    // AC, or the address that it acts as if the mode lacks it
    output wire [7:0] ram_address
);
  wire [6:0] line_end = two_lines ? {ac[6], 6'h27} : 7'h4F;
  wire [6:0] line_start = {two_lines && ac[6], 6'h00};

  // AC rests between instructions, so both its neighbours are ready before the direction is known.
  reg [6:0] above, below;

  always @(posedge clk) begin
    if (ce) begin
      above <= ac + 7'd1;
      below <= ac - 7'd1;
      if (cgram) begin
        {above[6], below[6]} <= 2'b00;
      end else begin
        if (ac == line_end) above <= two_lines ? {!ac[6], 6'h00} : 7'h00;
        if (ac == line_start) below <= two_lines ? {!ac[6], 6'h27} : 7'h4F;
      end
    end
  end

  assign stepped = up ? above : below;

  wire [3:0] eighth = ac[6:3];
  wire [3:0] two_line_eighth = eighth[2:0] >= 3'd5 ? {!eighth[3], eighth[2:0] - 3'd5} : eighth;
  wire [3:0] one_line_eighth = eighth >= 4'd10 ? eighth - 4'd10 : eighth;

  assign in_range = {cgram ? eighth : two_lines ? two_line_eighth : one_line_eighth, ac[2:0]};

  // Line 2 (40H) follows line 1 at cell 40.
  assign ram_address = {cgram, two_lines && ac[6] ? eighth - 4'd3 : eighth, ac[2:0]};
endmodule

`default_nettype wire
