// The common and segment drivers, and the pins that carry the rest of a row to extension drivers.
`default_nettype none

module hd44780_drive (
    input  wire        clk,
    input  wire        rst,
    input  wire        ce,
    input  wire        ce_half,
    input  wire        is_hd44780u,
    input  wire        slot_start,  // a character's first dot enters on the coming tick
    input  wire        slot_end,    // its last does
    input  wire [ 6:0] position,    // at `slot_start`, of that character
    input  wire [ 3:0] row,         // being read; the one before it is being latched or shown
    input  wire        row_start,   // the character being read is the first of its row
    input  wire        two_lines,
    input  wire        dot,
    output reg  [15:0] com,
    output reg  [39:0] seg,
    output reg         m,
    output reg         cl1,
    output reg         cl2,
    output reg         d
);
  reg [39:0] stages;
  reg started;  // a character has been read since power-on

  wire first_row = row == 4'd1;
  wire second_half = position < (two_lines ? 7'd20 : 7'd40);

  always @(posedge clk) begin
    if (rst) begin
      com    <= 16'd0;
      seg    <= 40'd0;
      stages <= 40'd0;
      {m, cl1, d, started} <= 4'd0;
    end else if (ce) begin
      {d, stages} <= {stages, dot};
      if (slot_end) started <= 1'b1;
      cl1 <= slot_end && row_start && started;
      if (cl1) begin
        seg <= stages;
        com <= first_row ? 16'd1 : com << 1;
      end
      if (is_hd44780u) begin
        if (slot_start && started) m <= second_half;
      end else if (cl1 && first_row) begin
        m <= !m;
      end
    end

    if (rst || ce_half) cl2 <= 1'b0;
    else if (ce) cl2 <= 1'b1;
  end
endmodule

`default_nettype wire
