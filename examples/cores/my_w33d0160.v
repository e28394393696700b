module my_w33d0160 #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        wclk, wdata, rclk, ms, mode_key, set_key, rst_pin, h12,
    output wire        rdata, wfg, pol,
    output wire [ 3:0] com,
    output wire [39:0] seg
);
  wire ce, unused_ce_half;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(32_768)) ticks (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(unused_ce_half)
  );

  w33d0160 #(.CLOCK_HZ(CLOCK_HZ)) core (
      .clk(clk), .rst(rst), .ce(ce),
      .slave(1'b0),                            // strap: never show the clock
      .overrun_wraps(1'b0),                    // strap: 0 shifts past 168 bits
      .frame_rate(2'd0),                       // strap: 0 for 32 Hz, 1 for 16 Hz, 2 for 64 Hz
      .ms_active_high(1'b1),                   // strap: the level of MS for normal mode
      .leading_zero(1'b1),                     // strap: of hour, minute and second
      .wclk(wclk), .wdata(wdata),              // both clocks idle high
      .rclk(rclk), .rdata(rdata),
      .ms(ms),                                 // mode select
      .mode_key(mode_key), .set_key(set_key),  // 1 is pressed
      .rst_pin(rst_pin),                       // RST, active low; it spares the time
      .h12(h12),                               // 1 for 12 hours
      .wfg(wfg),                               // 1 Hz
      .com(com), .seg(seg), .pol(pol)          // 1 is selected, or on; polarity of the drive
  );
endmodule
