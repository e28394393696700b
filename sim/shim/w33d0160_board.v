// A master and a slave in cascade. They share the ticks and every pin but the write clock.
`default_nettype none

module w33d0160_board (
    input  wire        clk,
    input  wire        rst,
    input  wire        ce,
    input  wire        cascade,
    input  wire        overrun_wraps,
    input  wire [ 1:0] frame_rate,
    input  wire        ms_active_high,
    input  wire        leading_zero,
    input  wire [ 1:0] wclk,
    input  wire        wdata,
    input  wire        rclk,
    input  wire        ms,
    input  wire        mode_key,
    input  wire        set_key,
    input  wire        rst_pin,
    input  wire        h12,
    output wire [ 1:0] rdata,
    output wire [ 1:0] wfg,
    output wire [ 1:0] pol,
    output wire [ 7:0] com,
    output wire [39:0] master_seg,
    output wire [39:0] slave_seg
);
  wire [39:0] seg[0:1];

  assign master_seg = seg[0];
  assign slave_seg  = seg[1];

  genvar n;
  generate
    for (n = 0; n < 2; n = n + 1) begin : u
      // A chip that is not fitted gets no clock, and so takes no time to simulate.
      wire chip_clk = clk && (n == 0 || cascade);

      // All that hangs on an input is worked out again at each step, so the straps are taken once.
      reg [4:0] straps;
      always @(posedge chip_clk) if (rst) straps <= {overrun_wraps, frame_rate, ms_active_high, leading_zero};

      w33d0160
`ifdef DISPSIM_CLOCK_HZ
      #(.CLOCK_HZ(`DISPSIM_CLOCK_HZ))
`endif
      chip (
          .clk(chip_clk), .rst(rst), .ce(ce), .slave(n == 1), .overrun_wraps(straps[4]),
          .frame_rate(straps[3:2]), .ms_active_high(straps[1]), .leading_zero(straps[0]),
          .wclk(wclk[n]), .wdata(wdata), .rclk(rclk), .rdata(rdata[n]), .ms(ms),
          .mode_key(mode_key), .set_key(set_key), .rst_pin(rst_pin), .h12(h12),
          .wfg(wfg[n]), .com(com[4*n+:4]), .seg(seg[n]), .pol(pol[n])
      );
    end
  endgenerate
endmodule

`default_nettype wire
