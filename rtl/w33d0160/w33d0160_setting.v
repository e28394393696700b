// Setting the clock with MODE and SET: the field, auto-repeat and the time-out.
`default_nettype none

module w33d0160_setting (
    input  wire       clk,
    input  wire       rst,
    input  wire       ce,
    input  wire       cleared,   // power-on or RST
    input  wire       allowed,   // the clock shows
    input  wire       mode_key,
    input  wire       set_key,
    output reg  [4:0] field,     // one-hot from bit 0: month, day, hour, minute, leap count
    output wire       adjust     // that field gains one on the coming tick
);
  localparam [18:0] TIME_OUT_TICKS = 15 * 32768;

  wire mode_down, mode_changes, set_down, set_changes;

  w33d0160_debounce mode_debounce (
      .clk(clk), .rst(rst), .ce(ce), .key(mode_key), .pressed(mode_down), .changes(mode_changes)
  );
  w33d0160_debounce set_debounce (
      .clk(clk), .rst(rst), .ce(ce), .key(set_key), .pressed(set_down), .changes(set_changes)
  );

  reg [18:0] timer;  // ticks since either key changed
  reg held;          // it has reached 2 s; it may wrap after that
  reg repeat_due, time_out_due, selected;

  wire steady = !mode_changes && !set_changes;

  assign adjust = selected && allowed && !cleared && (set_down ? steady && repeat_due : set_changes);

  always @(posedge clk) begin
    // These settle on the clock after a tick, ready for the next.
    repeat_due   <= (held || &timer[15:12]) && &timer[11:0];  // every 125 ms
    time_out_due <= !mode_down && !set_down && timer == TIME_OUT_TICKS - 19'd1;
    selected     <= field != 5'd0;

    if (rst || ce) {timer, held} <= rst || !steady ? 20'd0 : {timer + 19'd1, held || repeat_due};

    if (cleared || (ce && !allowed)) field <= 5'd0;
    else if (ce && mode_changes && !mode_down) field <= {field[3:0], !selected};
    else if (ce && time_out_due && !set_changes) field <= 5'd0;
  end
endmodule

`default_nettype wire
