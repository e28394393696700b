// What no board of the bench does to a SED1520: power a slave on while its master's FR is already
// high, ring on CL, read from the first clock after reset, and raise CS on a type that has none.
// Run it with `vvp -N`.
`default_nettype none

module sed1520_test;
  reg clk = 0, rst = 1, cl = 0, cs = 1;
  wire [15:0] com;
  wire slave_drives, oa_drives;

  // Both chips are in a status read, but for CS.
  sed1520 slave (
      .clk(clk), .rst(rst), .ce(1'b0), .ce_half(1'b0),
      .master(1'b0), .is_sed1521(1'b0), .external_clock(1'b1), .is_sbn1661(1'b0),
      .a0(1'b0), .e(1'b1), .rw(1'b1), .cs(cs), .res(1'b1), .db_i(8'hFF), .db_o(), .db_oe(slave_drives),
      .cl_i(cl), .cl_o(), .cl_oe(), .fr_i(1'b1), .fr_o(), .fr_oe(), .seg(), .com(com), .power_save()
  );
  sed1520 oa (
      .clk(clk), .rst(rst), .ce(1'b0), .ce_half(1'b0),
      .master(1'b1), .is_sed1521(1'b0), .external_clock(1'b0), .is_sbn1661(1'b0),
      .a0(1'b0), .e(1'b1), .rw(1'b1), .cs(cs), .res(1'b1), .db_i(8'hFF), .db_o(), .db_oe(oa_drives),
      .cl_i(1'b0), .cl_o(), .cl_oe(), .fr_i(1'b0), .fr_o(), .fr_oe(), .seg(), .com(), .power_save()
  );

  always #1 clk = !clk;

  task require(input holds, input [8*40-1:0] fault);
    if (holds !== 1'b1) begin
      $display("%0s, at time %0t", fault, $time);
      $stop;
    end
  endtask

  task move_cl_with_a_ring(input level);
    begin
      @(negedge clk) cl = level;
      @(negedge clk) cl = !level;
      @(negedge clk) cl = level;
      repeat (50) @(negedge clk);
    end
  endtask

  integer row;

  initial begin
    repeat (4) @(posedge clk);
    @(negedge clk) rst = 0;
    repeat (10) begin
      cs = !cs;
      @(negedge clk);
      require(slave_drives == !cs, "the slave's bus does not follow CS");
      require(oa_drives, "the OA type obeys CS");
    end

    // The frame starts at the first rise of CL. The slave has rows 16 to 31, from its last common down.
    for (row = 0; row < 32; row = row + 1) begin
      move_cl_with_a_ring(1);
      move_cl_with_a_ring(0);
      require(com == (row < 16 ? 16'd0 : 16'h8000 >> (row - 16)), "the wrong common is selected");
    end
    $display("a slave that is powered on late follows a ringing CL");
    $finish;
  end
endmodule

`default_nettype wire
