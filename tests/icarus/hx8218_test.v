// Two things that no vector shows. A second pulse of `rst` clears the HX8218's SPI
// registers, where the first does not. And a level on UD as DCLK falls is ignored. Run it with `vvp -N`.
`default_nettype none

module hx8218_test;
  reg clk = 0, rst = 1, spena = 1, spcl = 1, spda = 0;
  reg hsync = 1, vsync = 1, ud = 0;
  wire answer, up;

  hx8218 chip (
      .clk(clk), .rst(rst), .hsync(hsync), .vsync(vsync), .enb(1'b0), .r(8'd0), .g(8'd0), .b(8'd0),
      .if1(1'b1), .if2(1'b0), .ud(ud), .lrc(1'b1), .reset(1'b1),
      .spena(spena), .spcl(spcl), .spda_i(spda), .spda_o(answer), .spda_oe(),
      .pol(), .npc(), .sth(), .pe(), .pixel(), .oeh(), .mirror(), .stv(), .ckv(), .oev(), .up(up)
  );

  task clocks(input reset);
    begin
      rst = reset;
      repeat (8) #1 clk = !clk;
    end
  endtask

  reg [15:0] heard;
  task frame(input [15:0] bits);
    integer i;
    begin
      #1 spena = 0;
      for (i = 15; i >= 0; i = i - 1) begin
        #1 {spcl, spda} = {1'b0, bits[i]};
        #1 {spcl, heard[i]} = {1'b1, answer};
      end
      #1 spena = 1;
    end
  endtask

  task expect_r0(input [7:0] wanted);
    begin
      frame(16'h0800);
      if (heard[7:0] !== wanted) begin
        $display("R0 is %h, and should be %h", heard[7:0], wanted);
        $stop;
      end
    end
  endtask

  // The first 21 lines of a field, of 50 clocks each. UD is high only as DCLK rises.
  task start_field;
    integer n;
    for (n = 0; n < 21 * 50; n = n + 1) begin
      #1 {hsync, vsync, ud} = {n % 50 != 0, n >= 50, 1'b1};
      #1 clk = 1;
      #1 ud = 0;
      #1 clk = 0;
    end
  endtask

  initial begin
    frame(16'h0015);
    clocks(1);
    clocks(0);
    expect_r0(8'h15);
    clocks(1);
    clocks(0);
    expect_r0(8'h00);
    start_field;
    if (up !== 1'b1) begin
      $display("UD was not taken as DCLK rose");
      $stop;
    end
    $display("a later reset clears the SPI registers");
    $finish;
  end
endmodule

`default_nettype wire
