// A SED1520 slave that is powered on while its master's FR is already high, which no board of the
// bench can do. CL is low, so the frame starts at its first rise. Run it with `vvp -N`.
`default_nettype none

module sed1520_test;
  reg clk = 0, rst = 1, cl = 0;
  wire [15:0] com;

  sed1520 chip (
      .clk(clk), .rst(rst), .ce(1'b0), .ce_half(1'b0),
      .master(1'b0), .is_sed1521(1'b0), .external_clock(1'b1), .is_sbn1661(1'b0),
      .a0(1'b0), .e(1'b0), .rw(1'b0), .cs(1'b1), .res(1'b1), .db_i(8'hFF), .db_o(), .db_oe(),
      .cl_i(cl), .cl_o(), .cl_oe(), .fr_i(1'b1), .fr_o(), .fr_oe(), .seg(), .com(com), .power_save()
  );

  always #1 clk = !clk;

  integer row;

  // The slave has rows 16 to 31, on its commons from the last down.
  initial begin
    repeat (4) @(negedge clk);
    rst = 0;
    for (row = 0; row < 32; row = row + 1) begin
      repeat (50) @(negedge clk);
      cl = 1;
      repeat (50) @(negedge clk);
      cl = 0;
      if (com !== (row < 16 ? 16'd0 : 16'h8000 >> (row - 16))) begin
        $display("COM is %b in row %0d", com, row);
        $stop;
      end
    end
    $display("a slave that is powered on late follows the frame");
    $finish;
  end
endmodule

`default_nettype wire
