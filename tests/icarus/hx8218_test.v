// A second pulse of `rst`, which the bench never gives, clears the HX8218's SPI registers. The first
// does not. Run it with `vvp -N`.
`default_nettype none

module hx8218_test;
  reg clk = 0, rst = 1, spena = 1, spcl = 1, spda = 0;
  wire answer;

  hx8218 chip (
      .clk(clk), .rst(rst), .hsync(1'b1), .vsync(1'b1), .enb(1'b0), .r(8'd0), .g(8'd0), .b(8'd0),
      .if1(1'b1), .if2(1'b0), .ud(1'b0), .lrc(1'b1), .reset(1'b1),
      .spena(spena), .spcl(spcl), .spda_i(spda), .spda_o(answer), .spda_oe(),
      .pol(), .npc(), .sth(), .pe(), .pixel(), .oeh(), .mirror(), .stv(), .ckv(), .oev(), .up()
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

  initial begin
    frame(16'h0015);
    clocks(1);
    clocks(0);
    expect_r0(8'h15);
    clocks(1);
    clocks(0);
    expect_r0(8'h00);
    $display("only a later reset clears the SPI registers");
    $finish;
  end
endmodule

`default_nettype wire
