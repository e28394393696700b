// The display RAM. The host works in upright bytes and the scan in whole lines, so it is kept twice
// in block RAM, once each way up. A byte enters the scan's copy one line a clock.
`default_nettype none

module sed1520_ram (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 1:0] page,
    input  wire [ 6:0] column,
    input  wire        write,       // at most once in ten clocks
    input  wire [ 7:0] write_byte,
    output reg  [ 7:0] read_byte,   // at `page` and `column`, a clock after they change
    input  wire        line_start,  // latch `line`
    input  wire [ 4:0] line,
    output reg  [79:0] line_dots    // the line latch
);
  // Nothing uses a byte read during a write, and a line is never read during one.
  (* no_rw_check *) reg [7:0] bytes[0:511];
  (* no_rw_check *) reg [79:0] lines[0:31];
  integer i, block;

  initial begin
    for (i = 0; i < 512; i = i + 1) bytes[i] = 8'h00;
    for (i = 0; i < 32; i = i + 1) lines[i] = 80'd0;
  end

  // `write` and `copying` are unknown on the first clock of `rst`, and must not spoil those zeros.
  always @(posedge clk) begin
    if (write && !rst) bytes[{page, column}] <= write_byte;
    read_byte <= bytes[{page, column}];
  end

  reg [7:0] copy_bits;
  reg [4:0] copy_line;
  reg [6:0] copy_column;
  reg copy_start, copying, line_waits;

  // A line that starts after a write waits for all of it. One that starts with the write comes
  // first, which is why copying begins a clock late.
  wire line_wanted = line_start || line_waits;

  always @(posedge clk) begin
    if (write) begin
      {copy_bits, copy_line, copy_column} <= {write_byte, page, 3'd0, column};
    end else if (copying) begin
      copy_bits      <= copy_bits >> 1;
      copy_line[2:0] <= copy_line[2:0] + 3'd1;
    end
    copy_start <= !rst && write;
    copying    <= !rst && (copy_start || (copying && copy_line[2:0] != 3'd7));
    line_waits <= !rst && line_wanted && copying;

    // A block RAM is 16 columns wide. Naming the block first lets all five share one shifter.
    for (block = 0; block < 5; block = block + 1) begin
      if (copying && !rst && copy_column[6:4] == block[2:0]) begin
        lines[copy_line][{block[2:0], copy_column[3:0]}] <= copy_bits[0];
      end
    end
    if (rst || (line_wanted && !copying)) line_dots <= lines[line];
  end
endmodule

`default_nettype wire
