// The 1/4-duty scan: each common in turn. A row starts a clock after its tick, to show what the
// tick did.
`default_nettype none

module w33d0160_scan (
    input  wire        clk,
    input  wire        rst,
    input  wire        ce,
    input  wire [ 1:0] frame_rate,
    input  wire [11:0] prescaler,   // ticks since power-on
    output reg         row_starts,
    output reg  [ 1:0] row,
    output reg  [ 3:0] com,
    output reg         pol
);
  localparam [1:0] RATE_16_HZ = 1, RATE_64_HZ = 2;

  reg row_ends, next_pol;

  always @* begin
    case (frame_rate)
      RATE_16_HZ: {next_pol, row, row_ends} = {prescaler[11:9], &prescaler[8:0]};
      RATE_64_HZ: {next_pol, row, row_ends} = {prescaler[9:7], &prescaler[6:0]};
      default:    {next_pol, row, row_ends} = {prescaler[10:8], &prescaler[7:0]};
    endcase
  end

  always @(posedge clk) begin
    row_starts <= !rst && ce && row_ends;
    if (rst) {pol, com} <= {1'b0, 4'b0001};
    else if (row_starts) {pol, com} <= {next_pol, 4'd1 << row};
  end
endmodule

`default_nettype wire
