// A TFT module of 320x240 pixels: an HX8218 with its source stage and gate driver. In place of
// glass it has a port that writes each row to a frame buffer, just after that row has been driven.
`default_nettype none

module hx8218_module (
    input  wire        clk,      // DCLK
    input  wire        rst,      // power-on; synchronous, at least four clocks long
    input  wire        hsync,
    input  wire        vsync,
    input  wire        enb,      // low throughout for SYNC mode
    input  wire [ 7:0] r,        // also the byte of the 8-bit formats
    input  wire [ 7:0] g,
    input  wire [ 7:0] b,
    input  wire        if1,      // IF2, IF1: 00 serial RGB, 01 parallel RGB, 10 CCIR601, 11 CCIR656
    input  wire        if2,
    input  wire        ud,       // 1 flips the picture
    input  wire        lrc,      // 0 mirrors it
    input  wire        reset,    // active low
    input  wire        spena,    // the SPI port; tie it high if there is none
    input  wire        spcl,
    input  wire        spda_i,
    output wire        spda_o,
    output wire        spda_oe,
    output wire        npc,      // 1 NTSC, 0 PAL
    output reg         write,    // store `rgb` at `x` and `y` as `clk` next rises
    output reg  [ 8:0] x,
    output reg  [ 7:0] y,
    output reg  [23:0] rgb       // red highest
);
  localparam [8:0] WIDTH = 320;
  localparam [7:0] HEIGHT = 240;

  wire sth, pe, oeh, mirror, stv, ckv, oev, up, unused_pol;
  wire [23:0] pixel;

  hx8218 controller (
      .clk(clk), .rst(rst), .hsync(hsync), .vsync(vsync), .enb(enb), .r(r), .g(g), .b(b),
      .if1(if1), .if2(if2), .ud(ud), .lrc(lrc), .reset(reset),
      .spena(spena), .spcl(spcl), .spda_i(spda_i), .spda_o(spda_o), .spda_oe(spda_oe),
      .pol(unused_pol), .npc(npc), .sth(sth), .pe(pe), .pixel(pixel), .oeh(oeh), .mirror(mirror),
      .stv(stv), .ckv(ckv), .oev(oev), .up(up)
  );

  reg last_oeh, last_ckv, last_oev;

  always @(posedge clk) {last_oeh, last_ckv, last_oev} <= {oeh, ckv, oev};

  // The source stage samples a line into one bank while it drives the other. OEH swaps them.
  (* no_rw_check *) reg [23:0] lines[0:2*WIDTH-1];
  reg [8:0] sampled, driven;  // pixels of each line
  reg [1:0] mirrored;         // for each bank
  reg bank, is_new;           // the one that samples, and whether it has since the last swap

  wire swaps = oeh && !last_oeh && is_new;
  wire sampling_bank = bank ^ swaps;
  wire [8:0] place = sth ? 9'd0 : sampled;

  always @(posedge clk) begin
    if (pe) lines[{place, sampling_bank}] <= pixel;
    if (pe) sampled <= place + 9'd1;
    if (pe && sth) mirrored[sampling_bank] <= mirror;
    {bank, is_new} <= rst ? 2'b00 : {sampling_bank, pe || (is_new && !swaps)};
  end

  // The gate driver moves STV's pulse on by a row as CKV rises, and turns that row on as OEV falls.
  reg [7:0] stage;
  reg upwards, driven_bank;

  wire row_turns_on = last_oev && !oev && stage != HEIGHT;

  always @(posedge clk) begin
    if (ckv && !last_ckv && stv) {stage, upwards} <= {8'd0, up};
    else if (ckv && !last_ckv && stage != HEIGHT) stage <= stage + 8'd1;

    if (row_turns_on) {driven, driven_bank, y} <= {9'd0, !bank, upwards ? HEIGHT - 8'd1 - stage : stage};
    else if (driven != WIDTH) driven <= driven + 9'd1;

    write <= driven != WIDTH && !row_turns_on;
    x     <= mirrored[driven_bank] ? WIDTH - 9'd1 - driven : driven;
    if (driven != WIDTH) rgb <= lines[{driven, driven_bank}];

    if (rst) {stage, driven, write} <= {HEIGHT, WIDTH, 1'b0};
  end
endmodule

`default_nettype wire
