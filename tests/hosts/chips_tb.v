// Every display model in one bench, each written to and read from as its datasheet says.
`timescale 1ns / 1ps

module chips_tb;
  parameter MODEL = "golden";
  integer passed = 0;

  task automatic check(input [8*40-1:0] what, input ok);
    begin
      if (ok !== 1) $fatal(1, "wrong: %0s", what);
      passed = passed + 1;
    end
  endtask

  task automatic wait_ms(input integer ms);
    /* verilator lint_off ZERODLY */
    #(ms * 64'd1_000_000);
    /* verilator lint_on ZERODLY */
  endtask

  // ---- Two character displays on one bus. The second has two chips ----
  reg rs = 0, rw = 0;
  reg [2:0] e = 0;
  reg [7:0] out = 0;
  wire [7:0] db = rw ? 8'bz : out;
  dispsim_hd44780 #(.MODEL(MODEL)) first (.rs(rs), .rw(rw), .e(e[0]), .db(db));
  dispsim_hd44780 #(.CONFIG("panel=40x4 rom=A02"), .MODEL(MODEL))
      second (.rs(rs), .rw(rw), .e1(e[1]), .e2(e[2]), .db(db));

  task lcd_write(input [2:0] chips, input is_data, input [7:0] value);
    begin
      {rs, rw, out} = {is_data, 1'b0, value};
      #100 e = chips;
      #300 e = 0;
      #100;
    end
  endtask

  initial begin : character
    time began;
    wait_ms(15);
    lcd_write(7, 0, 8'h38);
    wait_ms(5);
    lcd_write(7, 0, 8'h0C);
    #60_000 lcd_write(1, 0, 8'h01);
    // BF falls while E is held high, when Clear Display's 1.52 ms have passed.
    began = $time;
    rw = 1;
    #100 e = 1;
    #160 check("BF within the access time", db == 8'h80);
    wait (!db[7]);
    check("the time of Clear Display", $time - began > 1_510_000 && $time - began < 1_530_000);
    #100 e = 0;
    #500 lcd_write(1, 1, "A");
    #60_000 lcd_write(4, 1, "B");
    wait_ms(40);
    check("the first display", first.text == "A" && first.violations == 0);
    check("the second display", second.text == "\n\nB" && second.violations == 0);
  end

  // ---- A backpack ----
  reg scl_high = 1, sda_high = 1;
  wire scl = scl_high ? 1'bz : 1'b0;
  wire sda = sda_high ? 1'bz : 1'b0;
  dispsim_hd44780_i2c #(.CONFIG("address=3FH"), .MODEL(MODEL)) pack (.scl(scl), .sda(sda));

  reg [8:0] heard;
  task i2c_bits(input [8:0] bits);
    for (integer i = 8; i >= 0; i = i - 1) begin
      #2500 sda_high = bits[i];
      #2500 scl_high = 1;
      heard[i] = sda;
      #5000 scl_high = 0;
    end
  endtask

  task i2c_transfer(input [7:0] address, input [7:0] value);
    begin
      #5000 sda_high = 0;
      #5000 scl_high = 0;
      i2c_bits({address, 1'b1});
      if (!heard[0]) i2c_bits({value, 1'b1});
      #2500 sda_high = 0;
      #2500 scl_high = 1;
      #5000 sda_high = 1;
    end
  endtask

  task pack_nibble(input is_data, input [3:0] nibble);
    for (integer i = 0; i < 3; i = i + 1) i2c_transfer(8'h7E, {nibble, 1'b1, i == 1, 1'b0, is_data});
  endtask

  initial begin : backpack
    wait_ms(15);
    i2c_transfer(8'h4E, 0);
    check("no acknowledge at another address", heard[0]);
    pack_nibble(0, 2);
    check("an acknowledge", !heard[0]);
    pack_nibble(0, 2);
    pack_nibble(0, 8);
    pack_nibble(0, 0);
    pack_nibble(0, 12);
    pack_nibble(1, 4);
    pack_nibble(1, 3);
    i2c_transfer(8'h7F, 8'hFF);
    check("the ports, read back", heard[8:1] == 8'h31);  // the backlight's reads 0
    wait_ms(40);
    check("the backpack's display", pack.text == "C" && pack.violations == 0);
  end

  // ---- A graphic display ----
  reg a0 = 0, sed_rw = 0, e1 = 0;
  reg [7:0] sed_out = 0, sed_in;
  wire [7:0] sed_db = sed_rw ? 8'bz : sed_out;
  dispsim_sed1520 #(.MODEL(MODEL)) graphic (.a0(a0), .rw(sed_rw), .e1(e1), .db(sed_db));

  task sed_cycle(input is_data, input is_read, input [7:0] value);
    begin
      {a0, sed_rw, sed_out} = {is_data, is_read, value};
      #100 e1 = 1;
      #500 sed_in = sed_db;
      e1 = 0;
      #500;
    end
  endtask

  initial begin : graphics
    wait_ms(1);
    sed_cycle(0, 0, 8'hAF);
    sed_cycle(0, 1, 0);
    check("the SED1520's status", sed_in == 8'h40);
    sed_cycle(0, 0, 8'h02);
    sed_cycle(1, 0, 8'h08);
    wait_ms(60);
    check("a dot", graphic.pixel(2, 3) == 1 && graphic.pixel(2, 2) == 0 && graphic.violations == 0);
  end

  // ---- LED digits and keys ----
  reg clk = 1, mosi = 0;
  reg [15:0] s = 0, keys;
  wire miso, key;
  dispsim_bc7278 #(.MODEL(MODEL)) led (.clk(clk), .mosi(mosi), .s(s), .miso(miso), .key(key));

  initial begin : digits
    reg [15:0] command;
    command = 16'h1B07;
    wait_ms(30);
    check("KEY at power-on", key);
    s[5] = 1;
    wait (!key);
    for (integer i = 15; i >= 0; i = i - 1) begin
      #10_000 {clk, mosi} = {1'b0, command[i]};
      #10_000 clk = 1;
      keys[i] = miso;
    end
    check("the key map", keys == 16'hFFDF);
    wait_ms(40);
    check("the LED digits", led.text == "7" && led.violations == 0);
  end

  // ---- A clock ----
  reg wclk = 1, wdata = 0, rclk = 1;
  wire rdata, wfg;
  dispsim_w33d0160 #(.MODEL(MODEL))
      watch (.wclk(wclk), .wdata(wdata), .rclk(rclk), .rdata(rdata), .wfg(wfg));

  initial begin : clock
    reg [47:0] date;
    reg [7:0] seven;
    seven = 8'h07;
    wait (wfg);
    check("half a period of WFG", $time > 499_900_000 && $time < 500_100_000);
    wait_ms(1600);
    for (integer i = 0; i < 48; i = i + 1) begin
      #500 rclk = 0;
      #50 date[i] = rdata;
      #450 rclk = 1;
    end
    check("1 January, 00:00:02", date == 48'h00_02_00_00_01_01);
    for (integer i = 0; i < 8; i = i + 1) begin
      #500 {wclk, wdata} = {1'b0, seven[i]};
      #500 wclk = 1;
    end
    wait_ms(70);
    check("the LCD digits", watch.text == "7" && watch.violations == 0);
    check("that every part has ended", passed == 17);
    $display("all is well");
    $finish;
  end

  // ---- The TFT's registers ----
  reg spena = 1, spcl = 1, spda_out = 0, spda_enable = 1;
  reg [15:0] answer;
  wire spda = spda_enable ? spda_out : 1'bz;
  dispsim_hx8218 #(.MODEL(MODEL))
      tft (.dclk(1'b0), .r(8'b0), .spena(spena), .spcl(spcl), .spda(spda));

  task spi(input [15:0] word);
    begin
      #1000 spena = 0;
      for (integer i = 15; i >= 0; i = i - 1) begin
        #200 {spcl, spda_out, spda_enable} = {1'b0, word[i], !word[11] || i > 10};
        #200 spcl = 1;
        answer[i] = spda;
      end
      #200 spena = 1;
      #200 spda_enable = 1;
    end
  endtask

  initial begin : registers
    spi(16'h0015);
    spi(16'h0800);
    check("R0, read back", answer[7:0] == 8'h15 && tft.violations == 0);
  end
endmodule
