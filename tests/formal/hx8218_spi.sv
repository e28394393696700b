// The HX8218's SPI port. Any pin, the clocks too, may change at any step.
module harness (input clk, steered, any_rst, any_reset, any_spena, spcl, spda_i, input [30:0] video);
  (* init = 1'b0 *) wire started;
  \$ff #(.WIDTH(1)) first_step (.D(1'b1), .Q(started));

  // Covers: one long frame.
  wire rst = !started || (any_rst && !steered);
  wire reset = any_reset || steered;
  wire spena = any_spena && !steered;
  wire spda_oe, hsync, vsync, enb, if1, if2, ud, lrc;
  wire [7:0] r, g, b;
  assign {hsync, vsync, enb, if1, if2, ud, lrc, r, g, b} = video;

  hx8218 core (
      .*, .spda_o(), .pol(), .npc(), .sth(), .pe(), .pixel(), .oeh(), .mirror(), .stv(), .ckv(),
      .oev(), .up()
  );

  (* hierconn *) wire \core.rst_again ;
  wire idle = (\core.rst_again && rst) || !reset || spena;
  reg [3:0] bits = 0;
  reg read = 0;

  always @(posedge spcl or posedge idle) begin
    if (idle) {bits, read} <= 0;
    else if (bits != 8) {bits, read} <= {bits + 4'd1, bits == 4 ? spda_i : read};
  end

  always @* begin
    // SPDA is driven only in a frame whose fifth bit asked for a read, and after its eighth.
    drives_in_read: assert (!spda_oe || (!idle && read && bits == 8));
    drives_in_read_seen: cover (spda_oe);
  end
endmodule
