// An LCD of 20 digits with a real-time clock: a W33D0160 with its crystal and glass.
`default_nettype none

module w33d0160_module #(
    parameter integer CLOCK_HZ       = 50_000_000,
    parameter integer OVERRUN_WRAPS  = 0,           // these three are the core's straps
    parameter integer MS_ACTIVE_HIGH = 1,
    parameter integer LEADING_ZERO   = 1
) (
    input  wire         clk,       // at CLOCK_HZ
    input  wire         rst,       // power-on; synchronous, at least four clocks long
    input  wire         wclk,      // idles high
    input  wire         wdata,
    input  wire         rclk,      // idles high
    output wire         rdata,
    input  wire         ms,
    input  wire         mode_key,  // 1 is pressed
    input  wire         set_key,
    input  wire         rst_pin,   // the RST pin, active low; it spares the time
    input  wire         h12,       // 1 for 12 hours
    output wire         wfg,       // 1 Hz
    output reg  [159:0] segments   // a byte for each digit, the first lowest; bit 0 is A, and 1 is lit
);
  wire ce, unused_ce_half, unused_pol;
  wire [3:0] com;
  wire [39:0] seg;

  dispsim_ticks #(.CLOCK_HZ(CLOCK_HZ), .TICK_HZ(32_768)) crystal (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(unused_ce_half)
  );

  w33d0160 #(.CLOCK_HZ(CLOCK_HZ)) chip (
      .clk(clk), .rst(rst), .ce(ce), .slave(1'b0), .frame_rate(2'd0),
      .overrun_wraps(OVERRUN_WRAPS != 0),
      .ms_active_high(MS_ACTIVE_HIGH != 0), .leading_zero(LEADING_ZERO != 0),
      .wclk(wclk), .wdata(wdata), .rclk(rclk), .rdata(rdata), .ms(ms),
      .mode_key(mode_key), .set_key(set_key), .rst_pin(rst_pin), .h12(h12),
      .wfg(wfg), .com(com), .seg(seg), .pol(unused_pol)
  );

  integer n;

  // The first digit is on SEG40 and SEG39.
  always @(posedge clk) begin
    for (n = 0; n < 20; n = n + 1) begin
      if (com[0]) {segments[8*n+5], segments[8*n+0]} <= seg[38-2*n+:2];  // F and A
      if (com[1]) {segments[8*n+6], segments[8*n+1]} <= seg[38-2*n+:2];  // G and B
      if (com[2]) {segments[8*n+4], segments[8*n+2]} <= seg[38-2*n+:2];  // E and C
      if (com[3]) {segments[8*n+3], segments[8*n+7]} <= seg[38-2*n+:2];  // D and H
    end
    if (rst) segments <= 160'd0;
  end
endmodule

`default_nettype wire
