// The host interface for both the 68 and the 80 bus. The level of RES says which it is.
`default_nettype none

module sed1520_bus #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       a0,
    input  wire       e,
    input  wire       rw,
    input  wire       cs,
    input  wire       res,
    input  wire [7:0] db_i,
    output wire [7:0] db_o,
    output wire       db_oe,
    input  wire [7:0] status,
    input  wire [7:0] latch,
    output wire       capture,   // a write has just ended
    output wire [7:0] bus_byte,  // its byte
    output wire       execute,   // a write or a data read ended two clocks ago
    output reg        is_data,   // its A0
    output reg        is_read,
    output wire       res_seen,  // RES has changed, and the reset is yet to take effect
    output wire       res_edge   // it does on this clock
);
  wire e_early, rw_early, cs_early, res_early, a0_early;
  wire e_now, rw_now, unused_cs_now, res_now;
  wire e_last, rw_last, cs_last, res_last, a0_last;
  wire [7:0] unused_early;
  wire [8:0] unused_now;

  // RW is a strobe only on the 80 bus, and an edge of RES can start an access. Two clocks of hold-off
  // keep the ends of two writes six clocks apart, which is what the RAM needs.
  wire [12:0] strobes = {1'b1, !res_last, 1'b0, 1'b1, 9'd0};

  dispsim_strobe #(.WIDTH(13), .CLOCK_HZ(CLOCK_HZ), .LEAST_HOLD_OFF(2)) inputs (
      .clk(clk), .rst(rst), .pins({e, rw, cs, res, a0, db_i}), .strobes(strobes),
      .early({e_early, rw_early, cs_early, res_early, a0_early, unused_early}),
      .now({e_now, rw_now, unused_cs_now, res_now, unused_now}),
      .last({e_last, rw_last, cs_last, res_last, a0_last, bus_byte})
  );

  // E is active high on the 68 bus and active low on the 80, which is just the level of RES.
  wire reading_early = !cs_early && rw_early && e_early == res_early;
  wire reading_last = !cs_last && rw_last && e_last == res_last;
  wire steady = res_now == res_last;
  wire read_ends = steady && reading_last && e_now != e_last;
  assign capture = steady && !cs_last && !rw_last && (res_last ? e_last && !e_now : rw_now);

  // The bus must be let go within 60 ns, which with routing leaves one clock.
  assign db_oe = reading_early;
  assign db_o  = a0_early ? latch : status;

  wire access = capture || (read_ends && a0_last);
  reg [1:0] access_delay, res_delay;

  always @(posedge clk) begin
    if (access) {is_data, is_read} <= {a0_last, rw_last};
    access_delay <= rst ? 2'd0 : {access_delay[0], access};
    res_delay    <= rst ? 2'd0 : {res_delay[0], !steady};
  end

  assign execute  = access_delay[1];
  assign res_seen = res_early != res_now || !steady || res_delay != 2'd0;
  assign res_edge = res_delay[1];
endmodule

`default_nettype wire
