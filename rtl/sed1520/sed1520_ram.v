// The display RAM. The host works in upright bytes and the scan in whole lines, so it is kept twice
// in block RAM, once each way up.
//
// The scan's copy is folded down the middle into two halves, and holds odd lines mirrored. A dot and
// the one below it are then in different halves, so a byte enters in four clocks, two lines at a
// time. Undoing the mirroring costs nothing, for the drivers must be able to mirror anyway.
`default_nettype none

module sed1520_ram (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 1:0] page,
    input  wire [ 6:0] column,
    input  wire        write,         // at most once in six clocks
    input  wire [ 7:0] write_byte,
    output reg  [ 7:0] read_byte,     // at `page` and `column`, a clock after they change
    input  wire        line_start,    // latch `line`
    input  wire [ 4:0] line,
    output wire [39:0] left_dots,     // the line latch: columns 0 to 39,
    output wire [39:0] right_dots,    // and 79 down to 40,
    output reg         line_mirrored  // or the other way round
);
  localparam [6:0] HALF = 40, LAST_COLUMN = 79;

  // Nothing uses a byte that is read during a write.
  (* no_rw_check *) reg [7:0] bytes[0:511];
  integer i;

  initial begin
    for (i = 0; i < 512; i = i + 1) bytes[i] = 8'h00;
  end

  // `write` is unknown on the first clock of `rst`, and must not spoil those zeros.
  always @(posedge clk) begin
    if (write && !rst) bytes[{page, column}] <= write_byte;
    read_byte <= bytes[{page, column}];
  end

  reg [7:0] bits;  // the lowest two are being copied
  reg [3:0] pair;  // of lines
  reg [5:0] from_edge;
  reg [1:0] waiting;
  reg on_right, copying, line_waits;

  initial copying = 1'b0;  // for the same reason

  // A line that starts after a write waits for all of it. One that starts with the write comes
  // first, and copying waits the two clocks that such a line takes to get here.
  wire line_wanted = line_start || line_waits;
  wire latch_line = rst || (line_wanted && !copying);

  always @(posedge clk) begin
    if (write) begin
      {bits, pair} <= {write_byte, page, 2'd0};
      on_right     <= column >= HALF;
      from_edge    <= column >= HALF ? LAST_COLUMN[5:0] - column[5:0] : column[5:0];
    end else if (copying) begin
      bits      <= bits >> 2;
      pair[1:0] <= pair[1:0] + 2'd1;
    end
    waiting    <= rst ? 2'd0 : {waiting[0], write};
    copying    <= !rst && (waiting[1] || (copying && pair[1:0] != 2'd3));
    line_waits <= !rst && line_wanted && copying;
    if (latch_line) line_mirrored <= line[0];
  end

  sed1520_half left (
      .clk(clk), .write(copying), .write_line({pair, on_right}), .from_edge(from_edge),
      .dot(on_right ? bits[1] : bits[0]), .read(latch_line), .line(line), .dots(left_dots)
  );
  sed1520_half right (
      .clk(clk), .write(copying), .write_line({pair, !on_right}), .from_edge(from_edge),
      .dot(on_right ? bits[0] : bits[1]), .read(latch_line), .line(line), .dots(right_dots)
  );
endmodule

`default_nettype wire
