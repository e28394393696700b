// W33D0160 20-digit LCD driver with a real-time clock, from the host pins to the drive pins.
//
// A pin change that lands on the same clock as a tick counts as coming before it.
`default_nettype none

module w33d0160 #(
    parameter integer CLOCK_HZ = 50_000_000  // of `clk`; it sets the hold-off that hides ringing
) (
    input  wire        clk,             // at CLOCK_HZ
    input  wire        rst,             // power-on; synchronous, at least three clocks long
    input  wire        ce,              // 32,768 pulses a second
    input  wire        slave,           // strap: never show the clock
    input  wire        overrun_wraps,   // strap: bit 169 goes to address 0, rather than shifting
    input  wire [ 1:0] frame_rate,      // strap: 0 for 32 Hz, 1 for 16 Hz, 2 for 64 Hz
    input  wire        ms_active_high,  // strap: the level of MS for normal mode
    input  wire        leading_zero,    // strap: hour, minute and second show theirs
    input  wire        wclk,            // idles high
    input  wire        wdata,
    input  wire        rclk,            // idles high
    output wire        rdata,
    input  wire        ms,
    input  wire        mode_key,        // the MODE pin
    input  wire        set_key,         // the SET pin
    input  wire        rst_pin,         // the RST pin, active low; it spares the time
    input  wire        h12,             // the 12/24 pin: 1 for 12 hours
    output wire        wfg,             // 1 Hz
    output wire [ 3:0] com,             // bit 0 is COM1; 1 is selected
    output wire [39:0] seg,             // bit 0 is SEG1; 1 is on
    output wire        pol              // polarity of the LCD drive
);
  wire wclk_now, wclk_last, unused_wclk_early, rclk_now, rclk_last, rclk_early;

  dispsim_strobe #(.CLOCK_HZ(CLOCK_HZ)) write_clock (
      .clk(clk), .rst(rst), .pins(wclk), .strobes(1'b1),
      .early(unused_wclk_early), .now(wclk_now), .last(wclk_last)
  );
  dispsim_strobe #(.CLOCK_HZ(CLOCK_HZ)) read_clock (
      .clk(clk), .rst(rst), .pins(rclk), .strobes(1'b1),
      .early(rclk_early), .now(rclk_now), .last(rclk_last)
  );

  wire ms_now, h12_now, wdata_now, mode_now, set_now;
  wire cleared;  // power-on or RST
  reg ms_last, h12_last, wdata_last;

  dispsim_sync #(.WIDTH(6)) sync (
      .clk(clk), .pins({ms, h12, wdata, mode_key, set_key, rst || !rst_pin}),
      .synced({ms_now, h12_now, wdata_now, mode_now, set_now, cleared})
  );
  always @(posedge clk) {ms_last, h12_last, wdata_last} <= {ms_now, h12_now, wdata_now};

  wire normal_now = ms_now == ms_active_high;
  wire normal_last = ms_last == ms_active_high;

  wire [161:0] memory;
  wire [6:0] minute, second;
  wire [5:0] day, hour_24;
  wire [4:0] month, hour_12, field;
  wire [1:0] leap;
  wire adjust;

  // The read-out is taken a clock before the scan looks, so each has its own sample of the pin.
  wire [5:0] hour_read = h12_now ? {1'b0, hour_12} : hour_24;
  wire [5:0] hour_shown = h12_last ? {1'b0, hour_12} : hour_24;

  reg [14:0] prescaler;    // of WFG and the scan
  reg [14:0] fraction;     // of the calendar's second, which SET restarts
  reg [16:0] since_reset;  // stops at 2 s
  reg ticked, second_ends, clock_showed;

  wire reset_flash = !since_reset[16];
  wire clock_chosen = !slave && !normal_last && !memory[161];
  wire clock_shows = clock_chosen && !reset_flash;
  assign wfg = prescaler[14];

  always @(posedge clk) begin
    ticked      <= ce && !rst;
    second_ends <= &fraction;

    if (rst) prescaler <= 15'd0;
    else if (ce) prescaler <= prescaler + 15'd1;

    if (rst || ce) fraction <= rst || adjust ? 15'd0 : fraction + 15'd1;

    if (cleared) since_reset <= 17'd0;
    else if (ce && reset_flash) since_reset <= since_reset + 17'd1;

    if (rst) clock_showed <= 1'b0;
    else if (ticked) clock_showed <= clock_shows;
  end

  w33d0160_serial serial (
      .clk(clk), .cleared(cleared), .overrun_wraps(overrun_wraps),
      .write_fall(wclk_last && !wclk_now), .write_rise(wclk_now && !wclk_last), .wdata(wdata_last),
      .read_fall(rclk_last && !rclk_now), .read_falling(rclk_last && !(rclk_now && rclk_early)),
      .rdata(rdata),
      .normal_begins(normal_now && !normal_last), .normal_ends(normal_last && !normal_now),
      .time_bits({leap, 1'b0, second, 1'b0, minute, 2'd0, hour_read, 2'd0, day, 3'd0, month}),
      .memory(memory)
  );

  w33d0160_setting setting (
      .clk(clk), .rst(rst), .ce(ce), .cleared(cleared), .allowed(clock_showed),
      .mode_key(mode_now), .set_key(set_now), .field(field), .adjust(adjust)
  );

  w33d0160_calendar calendar (
      .clk(clk), .rst(rst), .ce(ce), .second_ends(second_ends), .adjust(adjust), .field(field),
      .month(month), .day(day), .hour_24(hour_24), .hour_12(hour_12), .minute(minute),
      .second(second), .leap(leap)
  );

  wire [4:0] dark = field & {5{wfg}};
  wire [1:0] row;
  wire row_starts;

  w33d0160_scan scan (
      .clk(clk), .rst(rst), .ce(ce), .frame_rate(frame_rate), .prescaler(prescaler[11:0]),
      .row_starts(row_starts), .row(row), .com(com), .pol(pol)
  );

  w33d0160_face face (
      .clk(clk), .rst(rst), .row_starts(row_starts), .row(row), .all_on(reset_flash),
      .dots(memory[159:0]), .blank(memory[160]), .clock_chosen(clock_chosen),
      .fields({1'b0, second, 1'b0, minute, 2'd0, hour_shown, 2'd0, day, 3'd0, month}),
      .dark(dark[3:0]), .leading_zero(leading_zero), .leap_dot(leap == 2'd0 && !dark[4]), .seg(seg)
  );
endmodule

`default_nettype wire
