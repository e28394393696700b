// Counts down an instruction's execution time. BF stays set until it has passed.
`default_nettype none

module hd44780_busy (
    input  wire        clk,
    input  wire        rst,
    input  wire        ce,
    input  wire        start,      // an instruction was accepted
    input  wire        slow,       // it is Clear Display or Return Home
    output reg         busy,       // BF
    output reg         done,       // BF falls on the coming tick
    output wire        ready,      // BF is low, or falls on this clock
    output reg  [11:0] ticks_left
);
  localparam [11:0] TICKS_FAST = 10;        // 37 us at 270 kHz
  localparam [11:0] TICKS_SLOW = 410;       // 1.52 ms
  localparam [11:0] TICKS_POWER_ON = 2700;  // 10 ms

  assign ready = !busy || (ce && done);

  always @(posedge clk) begin
    if (rst) begin
      ticks_left <= TICKS_POWER_ON;
      busy       <= 1'b1;
      done       <= 1'b0;
    end else if (start) begin
      ticks_left <= slow ? TICKS_SLOW : TICKS_FAST;
      busy       <= 1'b1;
      done       <= 1'b0;
    end else if (ce && busy) begin
      ticks_left <= ticks_left - 12'd1;
      busy       <= !done;
      done       <= ticks_left == 12'd2;
    end
  end
endmodule

`default_nettype wire
