// The 1/4-duty scan: each common in turn, with two dots of every digit. A row starts a clock after
// its tick, to show what the tick did.
`default_nettype none

module w33d0160_scan (
    input  wire         clk,
    input  wire         rst,
    input  wire         ce,
    input  wire [  1:0] frame_rate,
    input  wire [ 11:0] prescaler,     // ticks since power-on
    input  wire         all_on,
    input  wire [159:0] dots,          // eight to a digit, with digit 1 lowest
    input  wire         blank,         // hide them
    input  wire         clock_chosen,
    input  wire         leading_zero,
    input  wire [  4:0] dark,          // this and the next two are for the clock's face
    input  wire [ 39:0] fields,
    input  wire         leap_year,
    output reg  [  3:0] com,
    output reg  [ 39:0] seg,
    output reg          pol
);
  localparam [1:0] RATE_16_HZ = 1, RATE_64_HZ = 2;

  reg row_ends, next_pol, row_starts;
  reg [1:0] row;

  always @* begin
    case (frame_rate)
      RATE_16_HZ: {next_pol, row, row_ends} = {prescaler[11:9], &prescaler[8:0]};
      RATE_64_HZ: {next_pol, row, row_ends} = {prescaler[9:7], &prescaler[6:0]};
      default:    {next_pol, row, row_ends} = {prescaler[10:8], &prescaler[7:0]};
    endcase
  end

  wire [39:0] written, with_clock;
  wire [39:0] plain = blank ? 40'd0 : written;

  genvar n;
  generate
    for (n = 0; n < 20; n = n + 1) begin : digits
      w33d0160_digit digit (.dots(dots[8*n+:8]), .row(row), .pins(written[38-2*n+:2]));
    end
  endgenerate

  w33d0160_face face (
      .leading_zero(leading_zero), .dark(dark), .fields(fields), .leap_year(leap_year), .row(row),
      .between({plain[39:36], plain[31:30], plain[25:20], plain[15:14], plain[9:8], plain[3:2]}),
      .seg(with_clock)
  );

  always @(posedge clk) begin
    row_starts <= !rst && ce && row_ends;
    if (rst) begin
      {pol, com, seg} <= {1'b0, 4'b0001, ~40'd0};
    end else if (row_starts) begin
      pol <= next_pol;
      com <= 4'd1 << row;
      seg <= all_on ? ~40'd0 : clock_chosen ? with_clock : plain;
    end
  end
endmodule

`default_nettype wire
