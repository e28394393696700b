// The SPI port: 4 address bits, 1 for read, 3 to turn round and 8 of data. The frame is
// project-defined. SPCL may be faster than DCLK, so it is a clock of its own.
`default_nettype none

module hx8218_spi (
    input  wire       clear,
    input  wire       spena,
    input  wire       spcl,
    input  wire       spda_i,
    output wire       spda_o,
    output reg        spda_oe,
    output wire       write,          // on this rise of SPCL
    output wire [3:0] write_address,
    output wire [7:0] write_data,
    output wire [3:0] read_address,
    input  wire [7:0] read_data
);
  localparam [4:0] HEADER_BITS = 8, FRAME_BITS = 16;

  wire idle = spena || clear;
  reg [4:0] bits;
  reg [14:0] received;
  reg [7:0] sending;

  assign write = bits == FRAME_BITS - 5'd1 && !received[10];
  assign write_address = received[14:11];
  assign write_data = {received[6:0], spda_i};
  assign read_address = received[7:4];
  assign spda_o = spda_oe && sending[7];

  initial {bits, received, spda_oe, sending} = 29'd0;

  always @(posedge spcl or posedge idle) begin
    if (idle) begin
      {bits, received} <= 20'd0;
    end else begin
      if (bits != FRAME_BITS) bits <= bits + 5'd1;
      received <= {received[13:0], spda_i};
    end
  end

  always @(negedge spcl or posedge idle) begin
    if (idle) {spda_oe, sending} <= 9'd0;
    else if (bits == HEADER_BITS) {spda_oe, sending} <= {received[3], read_data};
    else if (bits != FRAME_BITS) sending <= sending << 1;
  end
endmodule

`default_nettype wire
