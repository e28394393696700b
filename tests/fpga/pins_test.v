// The examples in docs/cores.md, in Icarus Verilog, for what the bench cannot reach: the CLOCK_HZ
// parameter, which it replaces, and a power-on reset that waits for DCLK.
`timescale 1ns / 1ps
`default_nettype none

module pins_test;
  parameter integer CLOCK_HZ = 50_000_000;
  localparam integer RINGS = 64;

  reg clk = 0, rst = 1;
  integer failures = 0;
  always #(5.0e8 / CLOCK_HZ) clk = !clk;

  task check(input [8*40-1:0] what, input [7:0] got, input [7:0] wanted);
    if (got !== wanted) begin
      $display("%0s: wanted %h, got %h", what, wanted, got);
      failures = failures + 1;
    end
  endtask

  // One wire is E, and RCLK upside down.
  reg strobe = 0, rw = 0, a0 = 1;
  reg [7:0] data = 8'h00;
  tri1 [7:0] db = rw ? 8'hzz : data;
  wire rdata;

  my_sed1520 #(.CLOCK_HZ(CLOCK_HZ)) lcd (
      .clk(clk), .rst(rst), .a0(a0), .e(strobe), .rw(rw), .res(1'b1), .db(db)
  );
  my_w33d0160 #(.CLOCK_HZ(CLOCK_HZ)) clock (
      .clk(clk), .rst(rst), .wclk(1'b1), .wdata(1'b0), .rclk(!strobe), .ms(1'b1), .mode_key(1'b0),
      .set_key(1'b0), .rst_pin(1'b1), .h12(1'b0), .rdata(rdata)
  );

  // The shortest write, with the latest and longest ring after each edge. The odd wait moves them
  // across the clock.
  task ringing_strobe;
    begin
      #1000.37 strobe = 1; #40 strobe = 0; #9.9 strobe = 1;
      #30.1 strobe = 0; #40 strobe = 1; #9.9 strobe = 0;
      #10;
    end
  endtask

  task access(input is_data, input is_read, input [7:0] byte_out, output [7:0] byte_in);
    begin
      {a0, rw, data} = {is_data, is_read, byte_out};
      #1000 strobe = 1;
      #90 byte_in = db;
      #10 strobe = 0;
      #60;
    end
  endtask

  reg dclk = 0, spena = 1, spcl = 1, drives = 0, bit_out = 0, again = 0;
  wire spda = drives ? bit_out : 1'bz;
  wire power_on;

  dispsim_power_on tft_power (.clk(dclk), .ready(1'b1), .rst(power_on));
  my_hx8218 tft (
      .dclk(dclk), .rst(power_on || again), .hsync(1'b1), .vsync(1'b1), .enb(1'b0), .rgb(24'd0),
      .reset_n(1'b1), .spena(spena), .spcl(spcl), .spda(spda)
  );

  task spi_frame(input [15:0] frame, output [7:0] byte_in);
    integer n;
    begin
      #100 spena = 0;
      for (n = 15; n >= 0; n = n - 1) begin
        #100 {spcl, drives, bit_out} = {1'b0, n > 10 || !frame[11], frame[n]};
        #100 {spcl, byte_in} = {1'b1, byte_in[6:0], spda};
      end
      #100 {spena, drives} = 2'b10;
    end
  endtask

  task dot_clocks;
    repeat (40) #78 dclk = !dclk;
  endtask

  reg [7:0] got;
  integer n;

  initial begin
    #200 rst = 0;
    for (n = 1; n <= RINGS; n = n + 1) begin
      data = n;
      ringing_strobe;
      // 1 January, 00:00:00 has bits 0 and 8 set, of 48.
      check("W33D0160 bit", rdata, (n - 1) % 48 == 0 || (n - 1) % 48 == 8);
    end
    access(0, 0, 8'h00, got);  // column 0
    access(1, 1, 8'h00, got);  // the dummy read
    for (n = 1; n <= RINGS + 1; n = n + 1) begin
      access(1, 1, 8'h00, got);
      check("SED1520 column", got, n <= RINGS ? n : 0);
    end

    spi_frame(16'h2003, got);
    dot_clocks;
    spi_frame(16'h2800, got);
    check("HX8218 R2, written before DCLK ran", got, 8'h03);
    again = 1;
    dot_clocks;
    again = 0;
    dot_clocks;
    spi_frame(16'h2800, got);
    check("HX8218 R2, after a later rst", got, 8'h00);

    if (failures == 0) $display("the pins pass");
    $finish;
  end
endmodule

`default_nettype wire
