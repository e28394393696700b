// The pulses that move the gate driver on a row and latch the source stage. Once started, the
// sequence runs to its end whatever the syncs do.
`default_nettype none

module hx8218_drive (
    input  wire       clk,
    input  wire       rst,
    input  wire       clear,
    input  wire [1:0] format,
    input  wire       line_start,
    input  wire       dropped,     // the line that ends
    input  wire       first_line,  // the line that ends was the field's first of the picture
    input  wire       oeh_wanted,
    input  wire       enabled,     // a data clock in DE+SYNC mode
    input  wire       ud,
    output reg        oev,
    output reg        ckv,
    output reg        oeh,
    output reg        stv,
    output reg        up,
    output reg        pol
);
  // A line start reaches this module two clocks late, so the next edge is the line's third.
  localparam [7:0] FIRST_EDGE = 3;

  reg running, ccir, parallel, with_oeh, with_stv, stv_due, flip, field_sign;
  reg [7:0] next_edge;
  reg before_oeh;  // `next_edge` lies between FIRST_EDGE and `oeh_rises`

  // The datasheet's times in clocks of 6.4, 19.2 and 27 MHz.
  wire [7:0] stv_changes = ccir ? 8'd16 : parallel ? 8'd4 : 8'd12;
  wire [7:0] oev_rises = ccir ? 8'd17 : parallel ? 8'd4 : 8'd12;
  wire [7:0] ckv_rises = ccir ? 8'd67 : parallel ? 8'd16 : 8'd48;
  wire [7:0] oeh_rises = ccir ? 8'd118 : parallel ? 8'd28 : 8'd84;
  wire [7:0] both_fall = ccir ? 8'd152 : parallel ? 8'd36 : 8'd108;
  wire [7:0] ckv_falls = ccir ? 8'd168 : parallel ? 8'd40 : 8'd120;
  wire [7:0] last_edge = ccir ? 8'd187 : parallel ? 8'd45 : 8'd133;

  wire starts = line_start && !dropped && !running;
  wire due = stv_due || (line_start && first_line);
  wire oeh_early = enabled && before_oeh;

  always @(posedge clk) begin
    stv_due    <= !clear && due && !starts;
    next_edge  <= starts ? FIRST_EDGE : next_edge + 8'd1;
    before_oeh <= running && next_edge + 8'd1 < oeh_rises;
    if (starts) begin
      {ccir, parallel, with_oeh, with_stv, flip} <= {format[1], format[0], oeh_wanted, due, ud};
    end

    if (rst) begin
      {running, oev, ckv, oeh, stv, up, pol, field_sign} <= 8'd0;
    end else if (!running) begin
      running <= starts;
    end else begin
      if (next_edge == stv_changes) stv <= with_stv;
      if (next_edge == stv_changes && with_stv) up <= flip;
      if (next_edge == oev_rises) oev <= 1'b1;
      if (next_edge == ckv_rises) begin
        ckv        <= 1'b1;
        pol        <= stv ? !field_sign : !pol;
        field_sign <= field_sign ^ stv;
      end
      if (next_edge == oeh_rises && with_oeh) oeh <= 1'b1;
      if (oeh_early) {oev, oeh} <= 2'b11;
      if (next_edge == both_fall) {oev, oeh} <= 2'b00;
      if (next_edge == ckv_falls) ckv <= 1'b0;
      if (next_edge == last_edge) running <= 1'b0;
    end
  end
endmodule

`default_nettype wire
