// SED1520 / SED1521 graphic LCD controller, from the host pins to the drive pins.
//
// Every chip of a panel, the master too, works from CL as a synchroniser gives it. The scan then
// waits three clocks for FR to reach the slaves, so that all start a frame on the same clock.
`default_nettype none

module sed1520 #(
    parameter integer CLOCK_HZ = 50_000_000  // of `clk`; it sets the hold-off that hides ringing
) (
    input  wire        clk,             // at CLOCK_HZ
    input  wire        rst,             // power-on; synchronous, at least four clocks long
    input  wire        ce,              // 18,000 pulses a second: an OA master's clock, and BUSY's
    input  wire        ce_half,         // one pulse midway between those; only an OA master uses it
    input  wire        master,          // strap: M/S
    input  wire        is_sed1521,      // strap: 80 segments, no commons; tie `master` low
    input  wire        external_clock,  // strap: 1 for the AA type, 0 for OA
    input  wire        is_sbn1661,      // strap: 1 for the SBN1661G, 0 for the IZD1520
    input  wire        a0,              // 0 command or status, 1 data
    input  wire        e,               // strobe; RD on the 80 bus
    input  wire        rw,              // 0 write, 1 read; WR on the 80 bus
    input  wire        cs,              // active low; an OA SED1520 has none
    input  wire        res,             // either edge resets; then high is the 68 bus, low the 80
    input  wire [ 7:0] db_i,            // data bus
    output wire [ 7:0] db_o,
    output wire        db_oe,
    input  wire        cl_i,            // display clock; an OA master drives it
    output wire        cl_o,
    output wire        cl_oe,
    input  wire        fr_i,            // polarity of the LCD drive; the master drives it
    output wire        fr_o,
    output wire        fr_oe,
    output wire [79:0] seg,             // 1 is on; a SED1520 has only the first 61
    output wire [15:0] com,             // 1 is selected
    output wire        power_save       // every drive pin is at VDD, whatever FR is
);
  wire capture, execute, is_data, is_read, res_seen, res_edge;
  wire [7:0] bus_byte, latch, status, ram_byte;
  wire [1:0] page;
  wire [6:0] column;
  wire [4:0] start_line, line, row;
  wire ram_write, display_on, static_drive, adc_reverse, duty_32;
  wire rise_early, tick, half_tick, busy_tick, fr, run, line_start, line_mirrored;
  wire [39:0] left_dots, right_dots;
  wire has_cs = external_clock || is_sed1521;

  assign cl_oe = master && !external_clock;
  assign fr_oe = master;

  sed1520_bus #(.CLOCK_HZ(CLOCK_HZ)) bus (
      .clk(clk), .rst(rst), .a0(a0), .e(e), .rw(rw), .cs(cs && has_cs), .res(res),
      .db_i(db_i), .db_o(db_o), .db_oe(db_oe), .status(status), .latch(latch),
      .capture(capture), .bus_byte(bus_byte),
      .execute(execute), .is_data(is_data), .is_read(is_read),
      .res_seen(res_seen), .res_edge(res_edge)
  );

  sed1520_exec exec (
      .clk(clk), .rst(rst), .is_sbn1661(is_sbn1661), .tick(busy_tick),
      .capture(capture), .bus_byte(bus_byte),
      .execute(execute), .is_data(is_data), .is_read(is_read),
      .res_seen(res_seen), .res_edge(res_edge),
      .ram_byte(ram_byte), .ram_write(ram_write), .latch(latch), .status(status),
      .page(page), .column(column), .start_line(start_line), .display_on(display_on),
      .static_drive(static_drive), .adc_reverse(adc_reverse), .duty_32(duty_32)
  );

  sed1520_ram ram (
      .clk(clk), .rst(rst), .page(page), .column(column), .write(ram_write), .write_byte(latch),
      .read_byte(ram_byte), .line_start(line_start), .line(line),
      .left_dots(left_dots), .right_dots(right_dots), .line_mirrored(line_mirrored)
  );

  sed1520_clock #(.CLOCK_HZ(CLOCK_HZ)) clock (
      .clk(clk), .rst(rst), .ce(ce), .ce_half(ce_half), .own_oscillator(cl_oe), .run(run),
      .cl_i(cl_i), .cl_o(cl_o), .fr_i(master ? fr_o : fr_i), .fr(fr),
      .rise_early(rise_early), .tick(tick), .half_tick(half_tick), .busy_tick(busy_tick)
  );

  sed1520_scan scan (
      .clk(clk), .rst(rst), .master(master), .external_clock(external_clock),
      .rise_early(rise_early), .tick(tick), .half_tick(half_tick), .fr(fr),
      .stop(static_drive && !display_on), .duty_32(duty_32), .start_line(start_line),
      .run(run), .fr_o(fr_o), .row(row), .line(line), .line_start(line_start)
  );

  sed1520_drive drive (
      .clk(clk), .rst(rst), .master(master), .is_sed1521(is_sed1521), .display_on(display_on),
      .static_drive(static_drive), .adc_reverse(adc_reverse), .row(row),
      .left_dots(left_dots), .right_dots(right_dots), .line_mirrored(line_mirrored),
      .seg(seg), .com(com), .power_save(power_save)
  );
endmodule

`default_nettype wire
