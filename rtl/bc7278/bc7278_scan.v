// The 14 ms scan. Eight ticks read the keys twice over; then each digit has one dark tick and 11 lit.
`default_nettype none

module bc7278_scan (
    input  wire       clk,
    input  wire       rst,
    input  wire       ce,
    input  wire [7:0] lit,
    input  wire [7:0] blink_rate,  // scans in each half of a blink
    output reg  [1:0] digit,
    output reg        blink_dark,
    output wire       row_read,    // a row has been driven for a tick
    output wire       second_pass,
    output wire       map_update,  // two more scans of the keys are in
    output reg  [3:0] dig,
    output reg  [7:0] seg_o,
    output reg  [7:0] seg_oe
);
  localparam [3:0] LAST_KEY_STEP = 7, LAST_DIGIT_STEP = 11;
  localparam [7:0] FIRST_ROW = 8'h10;  // pin E

  reg reading_keys;
  reg [3:0] step;  // within the keys' ticks, or the digit's
  reg odd_scan;
  reg map_due;  // on the coming tick, which lights the first digit
  reg [7:0] blink_scans;  // in this half of the blink, the present one included

  wire [1:0] next_row = step[1:0] + 2'd1;
  wire blink_flips = blink_scans >= blink_rate;
  wire digit_lights = !reading_keys && step == 4'd0;

  assign row_read = ce && reading_keys;
  assign second_pass = step[2];
  assign map_update = ce && map_due;

  always @(posedge clk) begin
    if (rst) begin
      {step, digit, odd_scan, blink_dark} <= 8'd0;
      reading_keys <= 1'b1;
      map_due      <= 1'b0;
      blink_scans  <= 8'd1;
      {dig, seg_o, seg_oe} <= {4'hF, 8'h00, FIRST_ROW};
    end else if (ce) begin
      step    <= step + 4'd1;
      map_due <= reading_keys && step == LAST_KEY_STEP && odd_scan;
      if (reading_keys) begin
        seg_oe <= FIRST_ROW << next_row;
        if (step == LAST_KEY_STEP) {reading_keys, step, seg_oe} <= {1'b0, 4'd0, 8'hFF};
      end else if (digit_lights) begin
        {dig, seg_o} <= {~(4'd1 << digit), lit};
      end else if (step == LAST_DIGIT_STEP) begin
        {step, digit, dig, seg_o} <= {4'd0, digit + 2'd1, 4'hF, 8'h00};
        if (digit == 2'd3) begin
          {reading_keys, seg_oe} <= {1'b1, FIRST_ROW};
          odd_scan    <= !odd_scan;
          blink_scans <= blink_flips ? 8'd1 : blink_scans + 8'd1;
          blink_dark  <= blink_dark ^ blink_flips;
        end
      end
    end
  end
endmodule

`default_nettype wire
