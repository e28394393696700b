// The two serial ports: 168 bits in, and the 48 bits of the time out.
`default_nettype none

module w33d0160_serial (
    input  wire         clk,
    input  wire         cleared,        // power-on or RST
    input  wire         overrun_wraps,
    input  wire         write_fall,
    input  wire         write_rise,
    input  wire         wdata,
    input  wire         read_fall,
    input  wire         read_falling,   // `read_fall` is high, or will be on the next clock
    output wire         rdata,
    input  wire         normal_begins,  // MS has become active
    input  wire         normal_ends,
    input  wire [ 41:0] time_bits,      // the last six of the 48 are 0
    output wire [161:0] memory          // the bits that have a use
);
  localparam [7:0] BITS = 168;
  localparam [5:0] LAST_TIME_BIT = 47;

  reg [7:0] write_address;
  reg [5:0] read_address;
  reg [41:1] unread;
  reg reading;  // the last fall was of RCLK
  reg partway;  // and the read address is not 0
  reg held_bit, next_bit;

  // No lower address has all the ones of 168.
  wire full = (write_address & BITS) == BITS;
  wire rewinds = normal_begins || (write_fall && reading);

  w33d0160_memory store (
      .clk(clk), .cleared(cleared), .write(write_rise), .restart(normal_begins), .rewinds(rewinds),
      .full(full), .address(write_address), .data(wdata), .used(memory)
  );

  // What a fall of RCLK on this clock would give.
  wire interrupted = normal_ends || write_fall;
  wire read_restarts = interrupted || !reading;
  wire [41:0] outgoing = partway && !interrupted ? {1'b0, unread} : time_bits;

  // The 50 ns access time leaves one clock, so RDATA shows the next bit before the fall is acted on.
  assign rdata = read_falling && !cleared ? next_bit : held_bit;

  always @(posedge clk) begin
    next_bit <= outgoing[0];
    if (read_fall) unread <= outgoing[41:1];

    if (cleared) begin
      {write_address, read_address, reading, held_bit} <= 16'd0;
      partway <= 1'b0;
    end else begin
      if (write_fall || read_fall) reading <= read_fall;
      if (read_fall) held_bit <= outgoing[0];

      if (read_fall) begin
        read_address <= read_restarts ? 6'd1 : read_address == LAST_TIME_BIT ? 6'd0 : read_address + 6'd1;
      end else if (normal_ends) begin
        read_address <= 6'd0;
      end

      // A register of its own, because it chooses all 42 bits of `outgoing`.
      if (read_fall) partway <= read_restarts || read_address != LAST_TIME_BIT;
      else if (interrupted) partway <= 1'b0;

      if (rewinds) begin
        write_address <= {7'd0, write_rise};
      end else if (write_rise && !full) begin
        write_address <= overrun_wraps && write_address == BITS - 8'd1 ? 8'd0 : write_address + 8'd1;
      end
    end
  end
endmodule

`default_nettype wire
