module my_hx8218 (
    input  wire        dclk,
    input  wire        rst,  // in step with dclk
    input  wire        hsync, vsync, enb,
    input  wire [23:0] rgb,
    input  wire        reset_n, spena, spcl,
    inout  wire        spda,
    output wire [23:0] pixel,
    output wire        pol, npc, sth, pe, oeh, mirror, stv, ckv, oev, up
);
  wire spda_o, spda_oe;

  hx8218 core (
      .clk(dclk), .rst(rst),
      .hsync(hsync), .vsync(vsync), .enb(enb),       // ENB stays low in SYNC mode
      .r(rgb[23:16]), .g(rgb[15:8]), .b(rgb[7:0]),   // the 8-bit formats come on R
      .if2(1'b0), .if1(1'b1),                        // serial, parallel, CCIR601, CCIR656 from 0
      .ud(1'b0), .lrc(1'b1),                         // neither flipped nor mirrored
      .reset(reset_n),                               // active low; needs no clock
      .spena(spena), .spcl(spcl),                    // SPCL is a second clock
      .spda_i(spda), .spda_o(spda_o), .spda_oe(spda_oe),
      .pol(pol), .npc(npc),                          // polarity of the drive; 1 for NTSC
      .sth(sth), .pe(pe), .pixel(pixel),             // source stage: first pixel, enable and data,
      .oeh(oeh), .mirror(mirror),                    // line latch and direction
      .stv(stv), .ckv(ckv), .oev(oev), .up(up)       // gate driver: start, clock, blank, direction
  );

  assign spda = spda_oe ? spda_o : 1'bz;
endmodule
