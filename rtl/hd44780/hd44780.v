// HD44780U / SPLC780D1 character LCD controller, from the host pins to the drive pins.
//
// Past the bus interface everything moves on `ce`, so the core is at rest one clock after a tick.
// A host strobe that lands on the same clock as a tick counts as coming after it.
`default_nettype none

module hd44780 #(
    parameter integer CLOCK_HZ = 50_000_000  // of `clk`; it sets the hold-off that hides ringing
) (
    input  wire        clk,       // at CLOCK_HZ
    input  wire        rst,       // power-on; synchronous, at least three clocks long
    input  wire        ce,        // one pulse for each oscillator period (270 kHz)
    input  wire        ce_half,   // one pulse midway between those; only CL2 needs it
    input  wire        is_hd44780u,  // strap: 1 for the HD44780U, 0 for the SPLC780D1
    input  wire        rom_a02,   // strap: 1 for character ROM A02, 0 for A00
    input  wire        rs,        // 0 instruction or status, 1 data
    input  wire        rw,        // 0 write, 1 read
    input  wire        e,         // strobe
    input  wire [ 7:0] db_i,      // data bus; pull it up, as the chip does
    output wire [ 7:0] db_o,
    output wire [ 7:0] db_oe,     // one enable for each pin
    output wire [15:0] com,       // bit 0 is COM1; 1 is selected
    output wire [39:0] seg,       // bit 0 is SEG1; 1 is on
    output wire        m,         // polarity of the LCD drive
    output wire        cl1,       // extension drivers: latch clock
    output wire        cl2,       // extension drivers: shift clock
    output wire        d          // extension drivers: data
);
  wire accept, is_data, is_read;
  wire [7:0] bus_byte;
  wire busy, ready, done;
  wire [11:0] ticks_left;
  wire [6:0] ac, ac_shown, shift;
  wire [7:0] dr, host_address, host_byte, scan_address, scan_byte;
  wire write, clearing, scan_read;
  wire two_lines, tall_font, display_on, cursor_on, blink_on;
  wire [4:0] phase;
  wire [6:0] position;
  wire [3:0] row;
  wire scan_two_lines, scan_tall, row_start, blink_lit, dot;

  hd44780_bus #(.CLOCK_HZ(CLOCK_HZ)) bus (
      .clk(clk), .rst(rst), .rs(rs), .rw(rw), .e(e), .db_i(db_i), .db_o(db_o), .db_oe(db_oe),
      .status({busy, ac_shown}), .dr(dr), .ready(ready),
      .accept(accept), .is_data(is_data), .is_read(is_read), .bus_byte(bus_byte)
  );

  hd44780_busy timer (
      .clk(clk), .rst(rst), .ce(ce), .start(accept),
      .slow(!is_data && bus_byte[7:2] == 6'd0 && bus_byte[1:0] != 2'd0),
      .busy(busy), .done(done), .ready(ready), .ticks_left(ticks_left)
  );

  hd44780_exec exec (
      .clk(clk), .rst(rst), .ce(ce), .is_hd44780u(is_hd44780u), .slot(phase[4]), .done(done),
      .accept(accept), .is_data(is_data), .is_read(is_read), .bus_byte(bus_byte),
      .ram_address(host_address), .ram_byte(host_byte), .ram_write(write), .clearing(clearing),
      .dr(dr), .ac(ac), .ac_shown(ac_shown), .shift(shift),
      .two_lines(two_lines), .tall_font(tall_font),
      .display_on(display_on), .cursor_on(cursor_on), .blink_on(blink_on)
  );

  hd44780_ram ram (
      .clk(clk), .ce(ce), .clearing(clearing), .ticks_left(ticks_left),
      .host_write(write), .host_read(phase[1]), .host_address(host_address), .dr(dr),
      .host_byte(host_byte),
      .scan_read(scan_read), .scan_address(scan_address), .scan_byte(scan_byte)
  );

  hd44780_timing timing (
      .clk(clk), .rst(rst), .ce(ce), .two_lines(two_lines), .tall_font(tall_font),
      .phase(phase), .position(position), .row(row), .row_start(row_start),
      .scan_two_lines(scan_two_lines), .scan_tall(scan_tall), .blink_lit(blink_lit)
  );

  hd44780_glyph glyph (
      .clk(clk), .rst(rst), .ce(ce), .is_hd44780u(is_hd44780u), .rom_a02(rom_a02),
      .phase(phase[4:1]), .position(position), .row(row),
      .two_lines(scan_two_lines), .tall(scan_tall),
      .shift(shift), .ac(ac), .clearing(clearing),
      .display_on(display_on), .cursor_on(cursor_on), .blink(blink_on && blink_lit),
      .ram_read(scan_read), .ram_address(scan_address), .ram_byte(scan_byte), .dot(dot)
  );

  hd44780_drive drive (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half), .is_hd44780u(is_hd44780u),
      .slot_start(phase[0]), .slot_end(phase[4]), .position(position), .row(row),
      .row_start(row_start), .two_lines(scan_two_lines), .dot(dot),
      .com(com), .seg(seg), .m(m), .cl1(cl1), .cl2(cl2), .d(d)
  );
endmodule

`default_nettype wire
