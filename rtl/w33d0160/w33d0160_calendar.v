// The time and date in BCD, over a cycle of four years.
`default_nettype none

module w33d0160_calendar (
    input  wire       clk,
    input  wire       rst,
    input  wire       ce,
    input  wire       second_ends,  // on the coming tick
    input  wire       adjust,       // SET adds one on the coming tick...
    input  wire [4:0] field,        // ...to, from bit 0: month, day, hour, minute, leap count
    output wire [4:0] month,
    output wire [5:0] day,
    output wire [5:0] hour_24,
    output wire [4:0] hour_12,
    output wire [6:0] minute,
    output wire [6:0] second,
    output reg  [1:0] leap          // 0 in a leap year
);
  reg [5:0] last_day;

  always @* begin
    case (month)
      5'h02: last_day = leap == 2'd0 ? 6'h29 : 6'h28;
      5'h04, 5'h06, 5'h09, 5'h11: last_day = 6'h30;
      default: last_day = 6'h31;
    endcase
  end

  // A month ends on the 28th, 29th, 30th or 31st. Two bits of BCD put those in order, and are
  // quicker to compare than all six.
  wire from_28th = day[5] && day[4:3] != 2'd0;
  wire [1:0] past_28th = {day[4], day[0]};
  wire [1:0] most_past_28th = {last_day[4], last_day[0]};

  // These settle on the clock after a tick, ready for the next.
  reg last_second, last_minute, last_hour, twelve, day_wraps, day_too_late, last_month;

  always @(posedge clk) begin
    last_second  <= second == 7'h59;
    last_minute  <= minute == 7'h59;
    last_hour    <= hour_24 == 6'h23;
    twelve       <= hour_12 == 5'h12;
    day_wraps    <= from_28th && past_28th >= most_past_28th;
    day_too_late <= from_28th && past_28th > most_past_28th;  // SET has shortened the month
    last_month   <= month == 5'h12;
  end

  wire new_minute = second_ends && last_second;
  wire new_hour = new_minute && last_minute;
  wire new_day = new_hour && last_hour;
  wire new_month = new_day && day_wraps;
  wire new_year = new_month && last_month;

  wire [4:0] carries = {new_year, new_minute, new_hour, new_day || day_too_late, new_month};
  wire [4:0] steps = adjust ? field : carries;

  w33d0160_bcd #(.BITS(7), .POWER_ON(7'h00)) seconds (
      .clk(clk), .rst(rst), .ce(ce), .step(adjust || second_ends),
      .wraps(adjust || last_second), .first(7'h00), .value(second)
  );
  w33d0160_bcd #(.BITS(7), .POWER_ON(7'h00)) minutes (
      .clk(clk), .rst(rst), .ce(ce), .step(steps[3]), .wraps(last_minute),
      .first(7'h00), .value(minute)
  );
  w33d0160_bcd #(.BITS(6), .POWER_ON(6'h00)) hours_24 (
      .clk(clk), .rst(rst), .ce(ce), .step(steps[2]), .wraps(last_hour),
      .first(6'h00), .value(hour_24)
  );
  w33d0160_bcd #(.BITS(5), .POWER_ON(5'h12)) hours_12 (
      .clk(clk), .rst(rst), .ce(ce), .step(steps[2]), .wraps(twelve),
      .first(5'h01), .value(hour_12)
  );
  w33d0160_bcd #(.BITS(6), .POWER_ON(6'h01)) days (
      .clk(clk), .rst(rst), .ce(ce), .step(steps[1]), .wraps(day_wraps),
      .first(day_too_late ? last_day : 6'h01), .value(day)
  );
  w33d0160_bcd #(.BITS(5), .POWER_ON(5'h01)) months (
      .clk(clk), .rst(rst), .ce(ce), .step(steps[0]), .wraps(last_month),
      .first(5'h01), .value(month)
  );

  always @(posedge clk) begin
    if (rst) leap <= 2'd0;
    else if (ce) leap <= leap ^ {steps[4] && leap[0], steps[4]};
  end
endmodule

`default_nettype wire
