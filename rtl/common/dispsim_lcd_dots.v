// Stands in for LCD glass: watches a core's drive pins, and lets any dot be read at any time.
//
// It visits each common in turn, and if that is selected copies the segments to block RAM. A common
// must therefore stay selected for COMMONS x (SEGMENTS + 1) + 1 clocks. One that has not been selected
// since the first was, the time before last, reads as dark.
`default_nettype none

module dispsim_lcd_dots #(
    parameter integer COMMONS  = 16,
    parameter integer SEGMENTS = 80
) (
    input  wire                        clk,
    input  wire                        rst,
    input  wire [         COMMONS-1:0] com,      // 1 is selected
    input  wire [        SEGMENTS-1:0] seg,      // 1 is on; may trail `com` by a clock
    input  wire [ $clog2(COMMONS)-1:0] common,   // the dot to read
    input  wire [$clog2(SEGMENTS)-1:0] segment,
    output wire                        lit       // a clock later
);
  localparam integer ROW_BITS = $clog2(COMMONS), COLUMN_BITS = $clog2(SEGMENTS);
  localparam integer LAST_ROW = COMMONS - 1, LAST_COLUMN = SEGMENTS - 1;

  // A dot that is read as it is written is being given the same value, or has only just changed.
  (* no_rw_check *) reg dots[0:2**(ROW_BITS+COLUMN_BITS)-1];
  integer i;

  initial begin
    for (i = 0; i < 2 ** (ROW_BITS + COLUMN_BITS); i = i + 1) dots[i] = 1'b0;
  end

  reg [ROW_BITS-1:0] row;
  reg [COLUMN_BITS-1:0] column;
  reg [SEGMENTS-1:0] to_copy;
  reg [COMMONS-1:0] last_com, seen, scanned;
  reg looking, copying;

  always @(posedge clk) begin
    last_com <= com;
    to_copy  <= looking ? seg : to_copy >> 1;
    column   <= looking ? {COLUMN_BITS{1'b0}} : column + 1'b1;
    if (copying) dots[{row, column}] <= to_copy[0];

    if (rst) begin
      {looking, copying} <= 2'b10;
      row <= {ROW_BITS{1'b0}};
    end else if (looking) begin
      {looking, copying} <= {1'b0, com[row] && last_com[row]};
    end else if (column == LAST_COLUMN[COLUMN_BITS-1:0]) begin
      {looking, copying} <= 2'b10;
      row <= row == LAST_ROW[ROW_BITS-1:0] ? {ROW_BITS{1'b0}} : row + 1'b1;
    end

    if (rst) {seen, scanned} <= {2 * COMMONS{1'b0}};
    else if (com[0] && !last_com[0]) {seen, scanned} <= {com, seen};
    else seen <= seen | com;
  end

  reg dot, driven;

  always @(posedge clk) begin
    dot    <= dots[{common, segment}];
    driven <= scanned[common] || seen[common];
  end

  assign lit = dot && driven;
endmodule

`default_nettype wire
