// Half of the scan's copy of the RAM: 32 lines of 40 dots, written a dot and read a line at a time.
`default_nettype none

module sed1520_half (
    input  wire        clk,
    input  wire        write,
    input  wire [ 4:0] write_line,
    input  wire [ 5:0] from_edge,   // the dot's place in that line
    input  wire        dot,
    input  wire        read,        // never together with `write`
    input  wire [ 4:0] line,
    output reg  [39:0] dots
);
  // A block RAM is 16 dots wide, so the lines are kept in three blocks that share one write mask.
  // Half of the third is spare: a narrower block would need a second, slower mask.
  (* no_rw_check *) reg [15:0] outer[0:31], middle[0:31], inner[0:31];
  integer i;

  initial begin
    for (i = 0; i < 32; i = i + 1) {outer[i], middle[i], inner[i]} = 48'd0;
  end

  always @(posedge clk) begin
    if (write && from_edge[5:4] == 2'd0) outer[write_line][from_edge[3:0]] <= dot;
    if (write && from_edge[5:4] == 2'd1) middle[write_line][from_edge[3:0]] <= dot;
    if (write && from_edge[5:4] == 2'd2) inner[write_line][from_edge[3:0]] <= dot;
    if (read) dots <= {inner[line][7:0], middle[line], outer[line]};
  end
endmodule

`default_nettype wire
