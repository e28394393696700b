// HX8218 TFT timing controller, from the video input to the source and gate drivers' pins.
//
// A sample passes three stages, one clock each: the input registers, the line and field counters
// (signals ending in _1), and the pixel and drive logic. The SPI port runs on SPCL.
`default_nettype none

module hx8218 (
    input  wire        clk,      // DCLK
    input  wire        rst,      // power-on; synchronous, at least three clocks long
    input  wire        hsync,
    input  wire        vsync,
    input  wire        enb,      // data enable; low throughout for SYNC mode
    input  wire [ 7:0] r,        // also the byte of the 8-bit formats
    input  wire [ 7:0] g,
    input  wire [ 7:0] b,
    input  wire        if1,      // IF2, IF1: 00 serial RGB, 01 parallel RGB, 10 CCIR601, 11 CCIR656
    input  wire        if2,
    input  wire        ud,       // 1 flips the picture
    input  wire        lrc,      // 0 mirrors it
    input  wire        reset,    // active low; needs no clock
    input  wire        spena,    // SPI enable, active low
    input  wire        spcl,     // SPI clock
    input  wire        spda_i,   // SPI data
    output wire        spda_o,
    output wire        spda_oe,
    output wire        pol,      // polarity of the drive
    output reg         npc,      // 1 NTSC, 0 PAL
    output wire        sth,      // source stage: first pixel of a line
    output wire        pe,       // take `pixel` as the clock falls
    output wire [23:0] pixel,    // red highest
    output wire        oeh,      // latch the line
    output reg         mirror,   // fill it from the right
    output wire        stv,      // gate driver: start of a field
    output wire        ckv,      // shift clock
    output wire        oev,      // all rows off
    output wire        up        // shift from the bottom
);
  wire write, hs_high, vs_high, forced, forced_pal;
  wire [3:0] write_address, read_address, v_offset;
  wire [7:0] write_data, read_data;
  wire [5:0] h_offset;

  // `rst` needs DCLK to end, and a host may use the SPI port before it starts DCLK. So the port
  // powers on by its initial values, and only a later `rst` clears it.
  reg has_run, rst_again;
  wire spi_clear = (rst_again && rst) || !reset;

  initial {has_run, rst_again} = 2'b00;
  always @(posedge clk) {has_run, rst_again} <= {has_run || !rst, has_run && rst};

  hx8218_spi spi (
      .clear(spi_clear), .spena(spena), .spcl(spcl), .spda_i(spda_i), .spda_o(spda_o),
      .spda_oe(spda_oe), .write(write), .write_address(write_address), .write_data(write_data),
      .read_address(read_address), .read_data(read_data)
  );

  hx8218_registers registers (
      .clear(spi_clear), .spcl(spcl), .write(write), .write_address(write_address),
      .write_data(write_data), .read_address(read_address), .read_data(read_data),
      .h_offset(h_offset), .v_offset(v_offset), .hs_high(hs_high), .vs_high(vs_high),
      .forced(forced), .forced_pal(forced_pal)
  );

  // Remembers a pulse of RESET for which the clock was stopped.
  reg reset_seen;
  always @(posedge clk or negedge reset) begin
    if (!reset) reset_seen <= 1'b1;
    else reset_seen <= 1'b0;
  end

  reg clear_0, hsync_0, vsync_0, enb_0, ud_0, lrc_0, spena_0;
  reg [1:0] format_0;
  reg [23:0] rgb_0;
  reg [13:0] settings_0;  // sound whenever spena_0 is high, for they change only in a frame

  reg clear_1, enb_1, ud_1, lrc_1;
  reg [1:0] format_1;
  reg [23:0] rgb_1;

  always @(posedge clk) begin
    clear_0 <= rst || reset_seen || {if2, if1} != format_0;
    {hsync_0, vsync_0, enb_0, ud_0, lrc_0, spena_0} <= {hsync, vsync, enb, ud, lrc, spena};
    format_0   <= {if2, if1};
    rgb_0      <= {r, g, b};
    settings_0 <= {h_offset, v_offset, forced_pal, forced, vs_high, hs_high};

    {clear_1, enb_1, ud_1, lrc_1, format_1, rgb_1} <= {clear_0, enb_0, ud_0, lrc_0, format_0, rgb_0};
  end

  wire code, code_f, code_h;
  wire line_start_1, field_start_1, pal_1, de_mode_1, long_lines_1, f_1;
  wire [10:0] count_1;
  wire [8:0] line_1;
  wire [5:0] h_offset_1;
  wire [3:0] v_offset_1;
  wire data_clock, first_clock, dropped, first_line, oeh_wanted;

  hx8218_codes codes (
      .clk(clk), .clear(clear_0), .data(rgb_0[23:16]), .usable(code), .f(code_f), .h(code_h)
  );

  hx8218_sync sync (
      .clk(clk), .clear(clear_0), .format(format_0), .hsync(hsync_0), .vsync(vsync_0), .enb(enb_0),
      .code(code), .code_f(code_f), .code_h(code_h), .settings(settings_0), .settled(spena_0),
      .line_start(line_start_1), .field_start(field_start_1), .count(count_1), .line(line_1),
      .pal(pal_1), .de_mode(de_mode_1), .long_lines(long_lines_1), .f(f_1),
      .h_offset(h_offset_1), .v_offset(v_offset_1)
  );

  hx8218_window window (
      .clk(clk), .clear(clear_1), .format(format_1), .enb(enb_1),
      .line_start(line_start_1), .field_start(field_start_1), .count(count_1), .line(line_1),
      .pal(pal_1), .de_mode(de_mode_1), .long_lines(long_lines_1), .f(f_1),
      .h_offset(h_offset_1), .v_offset(v_offset_1),
      .data_clock(data_clock), .first_clock(first_clock),
      .dropped(dropped), .first_line(first_line), .oeh_wanted(oeh_wanted)
  );

  hx8218_pixels pixels (
      .clk(clk), .rst(rst), .format(format_1), .rgb(rgb_1), .data_clock(data_clock),
      .restart(line_start_1 || first_clock), .sth(sth), .pe(pe), .pixel(pixel)
  );

  hx8218_drive drive (
      .clk(clk), .rst(rst), .clear(clear_1), .format(format_1), .line_start(line_start_1),
      .dropped(dropped), .first_line(first_line), .oeh_wanted(oeh_wanted),
      .enabled(de_mode_1 && enb_1), .ud(ud_1),
      .oev(oev), .ckv(ckv), .oeh(oeh), .stv(stv), .up(up), .pol(pol)
  );

  always @(posedge clk) begin
    npc <= rst || !pal_1;
    if (rst) mirror <= 1'b0;
    else if (line_start_1) mirror <= !lrc_1;
  end
endmodule

`default_nettype wire
