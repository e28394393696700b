// A panel's chips as they are wired on its circuit board: one bus, and FR and CL from the master.
`default_nettype none

module sed1520_board (
    input  wire        clk,
    input  wire        rst,
    input  wire        ce,
    input  wire        ce_half,
    input  wire [ 2:0] fitted,          // a bit for each chip, from the left
    input  wire [ 2:0] is_sed1521,
    input  wire        external_clock,
    input  wire        is_sbn1661,
    input  wire [ 9:0] fr_delay,        // clocks on the way to the other chips; at most one of
    input  wire [ 9:0] cl_delay,        // these two is not 0
    input  wire        a0,
    input  wire [ 2:0] e,
    input  wire        rw,
    input  wire [ 2:0] cs,
    input  wire        res,
    input  wire [ 7:0] db_i,
    output wire [ 7:0] db_o,
    output wire        db_oe,
    output wire        cl,
    output wire [ 2:0] cl_oe,
    output wire        fr,
    output wire [ 2:0] fr_oe,
    output wire [ 2:0] power_save,
    output wire [47:0] com,
    output wire [287:0] seg           // 96 bits for each chip
);
  wire [7:0] db_of[0:2];
  wire [2:0] db_oe_of, cl_of, cl_oe_of, fr_of, fr_oe_of;
  reg board_clock;  // 2 kHz, for the AA type

  always @(posedge clk) board_clock <= !rst && !ce_half && (ce || board_clock);

  assign cl = external_clock ? board_clock : |(cl_of & cl_oe_of);
  assign fr = |(fr_of & fr_oe_of);
  assign cl_oe = cl_oe_of & fitted;
  assign fr_oe = fr_oe_of & fitted;
  assign db_oe = |(db_oe_of & fitted);
  assign db_o = db_oe ? db_of[0] & db_of[1] & db_of[2] : 8'hFF;

  // The delayed wire keeps its old level until the new one has been on its way for long enough.
  wire [9:0] delay = fr_delay | cl_delay;
  wire sent = fr_delay != 10'd0 ? fr : cl;
  reg [9:0] on_its_way;
  reg arrived;

  always @(posedge clk) begin
    if (rst || delay == 10'd0) {arrived, on_its_way} <= 11'd0;
    else if (on_its_way == delay - 10'd1) {arrived, on_its_way} <= {sent, 10'd0};
    else if (sent != arrived) on_its_way <= on_its_way + 10'd1;
  end

  genvar n;
  generate
    for (n = 0; n < 3; n = n + 1) begin : u
      wire [7:0] db;

      // A chip that is not fitted gets no clock, and so takes no time to simulate.
      sed1520
`ifdef DISPSIM_CLOCK_HZ
      #(.CLOCK_HZ(`DISPSIM_CLOCK_HZ))
`endif
      chip (
          .clk(clk && (n == 0 || fitted[n])),
          .rst(rst), .ce(ce), .ce_half(ce_half), .master(n == 0),
          .is_sed1521(is_sed1521[n]), .external_clock(external_clock), .is_sbn1661(is_sbn1661),
          .a0(a0), .e(e[n]), .rw(rw), .cs(cs[n]), .res(res),
          .db_i(db_i), .db_o(db), .db_oe(db_oe_of[n]),
          .cl_i(n > 0 && cl_delay != 10'd0 ? arrived : cl), .cl_o(cl_of[n]), .cl_oe(cl_oe_of[n]),
          .fr_i(fr_delay != 10'd0 ? arrived : fr), .fr_o(fr_of[n]), .fr_oe(fr_oe_of[n]),
          .seg(seg[96*n+:80]), .com(com[16*n+:16]), .power_save(power_save[n])
      );

      assign seg[96*n+80+:16] = 16'd0;
      assign db_of[n] = db_oe_of[n] && fitted[n] ? db : 8'hFF;
    end
  endgenerate
endmodule

`default_nettype wire
