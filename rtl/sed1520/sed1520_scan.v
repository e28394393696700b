// The display timing: lines, frames and FR. Each tick is planned half a tick ahead, so that the
// master can send FR on before it and its slaves act.
`default_nettype none

module sed1520_scan (
    input  wire       clk,
    input  wire       rst,
    input  wire       master,
    input  wire       external_clock,
    input  wire       rise_early,
    input  wire       tick,
    input  wire       half_tick,
    input  wire       fr,
    input  wire       stop,        // power save
    input  wire       duty_32,
    input  wire [4:0] start_line,
    output reg        run,         // the coming tick counts
    output reg        fr_o,
    output reg  [4:0] row,         // on the glass
    output reg  [4:0] line,        // in RAM
    output reg        line_start
);
  reg [3:0] ticks;  // into the line
  reg [4:0] first_line;  // `start_line`, waiting for FR as the tick does
  reg line_due, last_row, fr_seen, cl_high;

  // FR may come 2 us either side of its rise of CL. An early change waits for the tick, and a late
  // one overrides the step that the tick took.
  wire frame_starts = run && (tick || cl_high) && fr != fr_seen;

  always @(posedge clk) begin
    first_line <= start_line;
    line_start <= 1'b0;
    if (rst) begin
      run      <= 1'b1;
      line_due <= external_clock;
      {last_row, fr_o, fr_seen, cl_high} <= 4'd0;
      {ticks, row, line} <= 14'd0;
    end else begin
      cl_high <= !half_tick && (tick || cl_high);
      if (half_tick) begin
        run      <= !stop;
        line_due <= external_clock || ticks >= (duty_32 ? 4'd7 : 4'd15);
        last_row <= row >= (duty_32 ? 5'd31 : 5'd15);
      end

      if (rise_early && run && master && line_due && last_row) fr_o <= !fr_o;

      if (frame_starts) begin
        {ticks, row, line} <= {4'd0, 5'd0, first_line};
        {fr_seen, line_start} <= {fr, 1'b1};
      end else if (tick && run && line_due) begin
        {ticks, row, line} <= {4'd0, row + 5'd1, line + 5'd1};
        line_start <= 1'b1;
      end else if (tick && run) begin
        ticks <= ticks + 4'd1;
      end
    end
  end
endmodule

`default_nettype wire
