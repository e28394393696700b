// A legal 4-bit host for a clock of 10 kHz, as most FPGA drivers are. It only writes, and says "Hi".
module nibble_host #(
    parameter WAIT = 500  // clocks, for power
) (
    input  wire       clk,
    output reg        rs = 0,
    output reg        e = 0,
    output reg  [3:0] d = 0
);
  localparam [16*8-1:0] NIBBLES = 128'h03_03_03_02_02_08_00_0C_00_01_00_06_14_18_16_19;  // with RS
  integer clocks = 0, sent = 0;

  always @(posedge clk) begin
    if (sent < 16) begin
      clocks <= clocks + 1;
      if (clocks == WAIT) {rs, d} <= NIBBLES[8*(15-sent)+:5];
      e <= clocks == WAIT + 1;
      if (clocks == WAIT + 50) begin
        clocks <= WAIT;
        sent   <= sent + 1;
      end
    end
  end
endmodule
