// The display and blink registers, and the four ways to write a digit.
`default_nettype none

module bc7278_registers (
    input  wire       clk,
    input  wire       rst,
    input  wire       write,
    input  wire [7:0] address,
    input  wire [7:0] data,
    input  wire [1:0] digit,       // the one being scanned
    input  wire       blink_dark,  // blinking segments are off just now
    output wire [7:0] lit,         // that digit's segments; 1 is lit
    output reg  [7:0] blink_rate
);
  localparam [7:0] DISPLAY = 8'h00, SEGMENT_BLINK = 8'h10, DIGIT_BLINK = 8'h18, BLINK_RATE = 8'h1A;
  localparam [7:0] HEX_DECODER = 8'h1B, SEGMENT_CONTROL = 8'h1C, GLOBAL_WRITE = 8'h1D;

  reg [31:0] display;  // 0 is lit
  reg [31:0] segment_blink;
  reg [3:0] digit_blink;
  wire [6:0] glyph;

  dispsim_hex_glyph decoder (.value(data[3:0]), .segments(glyph));

  // Every write to the display is some bits of some digits taking a value.
  reg [3:0] digits;
  reg [7:0] bits, value;
  reg to_decoder, to_segment, to_segment_blink, to_digit_blink, to_blink_rate;

  // All but the last bit of a command is here a clock before `write`, so it is decoded ahead.
  always @(posedge clk) begin
    digits <= 4'h0;
    if (address[7:2] == DISPLAY[7:2]) digits <= 4'd1 << address[1:0];
    if (address == GLOBAL_WRITE) digits <= 4'hF;
    if (address == HEX_DECODER) digits <= 4'd1 << data[7:4];
    if (address == SEGMENT_CONTROL) digits <= 4'd1 << data[6:3];

    to_decoder       <= address == HEX_DECODER;
    to_segment       <= address == SEGMENT_CONTROL;
    to_segment_blink <= {address[7:2], 2'd0} == SEGMENT_BLINK;
    to_digit_blink   <= address == DIGIT_BLINK;
    to_blink_rate    <= address == BLINK_RATE;
  end

  always @* begin
    {bits, value} = {8'hFF, data};
    if (to_decoder) {bits, value} = {8'h7F, 1'b1, ~glyph};
    if (to_segment) {bits, value} = {8'd1 << data[2:0], {8{data[7]}}};
  end

  integer n;

  always @(posedge clk) begin
    if (rst) begin
      display       <= 32'hFFFF_FFFF;
      segment_blink <= 32'd0;
      digit_blink   <= 4'd0;
      blink_rate    <= 8'h10;
    end else if (write) begin
      for (n = 0; n < 4; n = n + 1) begin
        if (digits[n]) display[8*n+:8] <= (display[8*n+:8] & ~bits) | (value & bits);
        if (to_segment_blink && address[1:0] == n[1:0]) segment_blink[8*n+:8] <= data;
      end
      if (to_digit_blink) digit_blink <= data[3:0];
      if (to_blink_rate) blink_rate <= data;
    end
  end

  wire [7:0] blinking = segment_blink[8*digit+:8] | {8{digit_blink[digit]}};
  assign lit = ~display[8*digit+:8] & ~(blinking & {8{blink_dark}});
endmodule

`default_nettype wire
