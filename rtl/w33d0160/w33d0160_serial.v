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
    output wire         rdata,
    input  wire         normal_begins,  // MS has become active
    input  wire         normal_ends,
    input  wire [ 47:0] time_bits,
    output wire [161:0] memory          // the bits that have a use
);
  localparam [7:0] BITS = 168;
  localparam [5:0] LAST_TIME_BIT = 47;

  reg [167:0] bits;
  reg [7:0] write_address;
  reg [5:0] read_address;
  reg [47:0] latched;
  reg reading;  // the last fall was of RCLK
  reg held_bit;

  wire [7:0] write_at = normal_begins || (write_fall && reading) ? 8'd0 : write_address;
  wire read_restarts = normal_ends || (read_fall && (write_fall || !reading));
  wire [5:0] read_at = read_restarts ? 6'd0 : read_address;
  wire read_bit = read_at == 6'd0 ? time_bits[0] : latched[read_address];

  assign memory = bits[161:0];
  // Not waiting for `held_bit` saves the clock that meets the 50 ns access time.
  assign rdata = read_fall && !cleared ? read_bit : held_bit;

  always @(posedge clk) begin
    if (read_fall && read_at == 6'd0) latched <= time_bits;

    if (cleared) begin
      bits <= 168'd0;
      {write_address, read_address, reading, held_bit} <= 16'd0;
    end else begin
      if (write_fall || read_fall) reading <= read_fall;
      held_bit <= rdata;

      read_address <= !read_fall ? read_at : read_at == LAST_TIME_BIT ? 6'd0 : read_at + 6'd1;

      write_address <= write_at;
      if (write_rise && !overrun_wraps && write_at == BITS) begin
        bits <= {wdata, bits[167:1]};
      end else if (write_rise) begin
        bits[write_at] <= wdata;
        write_address  <= overrun_wraps && write_at == BITS - 8'd1 ? 8'd0 : write_at + 8'd1;
      end
    end
  end
endmodule

`default_nettype wire
