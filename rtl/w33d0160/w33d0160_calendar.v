// The time and date in BCD, over a cycle of four years.
`default_nettype none

module w33d0160_calendar (
    input  wire       clk,
    input  wire       rst,
    input  wire       ce,
    input  wire       second_ends,  // on the coming tick
    input  wire [4:0] adjust,       // from bit 0: month, day, hour, minute, leap count
    output wire [7:0] month,
    output wire [7:0] day,
    output wire [7:0] hour_24,
    output reg  [7:0] hour_12,
    output wire [7:0] minute,
    output wire [7:0] second,
    output reg  [1:0] leap          // 0 in a leap year
);
  // `value` + 1, or `first` if it `wraps`. Each field keeps only the bits that it can reach.
  function [7:0] next(input [7:0] value, input wraps, input [7:0] first, input [7:0] bits);
    begin
      if (wraps) next = first;
      else if (value[3:0] == 4'd9) next = {value[7:4] + 4'd1, 4'd0} & bits;
      else next = {value[7:4], value[3:0] + 4'd1} & bits;
    end
  endfunction

  reg [7:0] months, days, hours, minutes, seconds, last_day;
  assign {month, day, hour_24, minute, second} = {months, days, hours, minutes, seconds};

  always @* begin
    case (months)
      8'h02: last_day = leap == 2'd0 ? 8'h29 : 8'h28;
      8'h04, 8'h06, 8'h09, 8'h11: last_day = 8'h30;
      default: last_day = 8'h31;
    endcase

    case (hours)
      8'h00: hour_12 = 8'h12;
      8'h20, 8'h21: hour_12 = {7'b0000_100, hours[0]};
      8'h22, 8'h23: hour_12 = {7'b0001_000, hours[0]};
      default: hour_12 = hours > 8'h12 ? {4'd0, hours[3:0] - 4'd2} : hours;
    endcase
  end

  wire adjusting = adjust != 5'd0;
  wire last_second = seconds == 8'h59;
  wire last_minute = minutes == 8'h59;
  wire last_hour = hours == 8'h23;
  wire last_month = months == 8'h12;

  wire new_minute = second_ends && !adjusting && last_second;
  wire new_hour = new_minute && last_minute;
  wire new_day = new_hour && last_hour;
  wire new_month = new_day && days == last_day;
  wire new_year = new_month && last_month;

  always @(posedge clk) begin
    if (rst) begin
      {months, days, hours, minutes, seconds} <= 40'h01_01_00_00_00;
      leap <= 2'd0;
    end else if (ce) begin
      if (adjusting) seconds <= 8'h00;
      else if (second_ends) seconds <= next(seconds, last_second, 8'h00, 8'h7F);

      if (new_minute || adjust[3]) minutes <= next(minutes, last_minute, 8'h00, 8'h7F);
      if (new_hour || adjust[2]) hours <= next(hours, last_hour, 8'h00, 8'h3F);

      if (new_day || adjust[1]) days <= next(days, days == last_day, 8'h01, 8'h3F);
      else if (days > last_day) days <= last_day;

      if (new_month || adjust[0]) months <= next(months, last_month, 8'h01, 8'h1F);
      if (new_year || adjust[4]) leap <= leap + 2'd1;
    end
  end
endmodule

`default_nettype wire
