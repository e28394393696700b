// A 4-bit host loses both nibbles of an instruction, so nothing after it is garbled.
`timescale 1ns / 1ps

module lost_byte_tb;
  parameter ALLOW = "";

  reg rs = 0, e = 0;
  reg [3:0] high = 0;
  wire [7:0] db = {high, 4'h0};

  dispsim_hd44780 #(.ALLOW(ALLOW)) lcd (.rs(rs), .rw(1'b0), .e(e), .e1(), .e2(), .db(db));

  task nibble(input [3:0] bits, input integer microseconds);
    begin
      high = bits;
      #1000 e = 1;
      #1000 e = 0;
      #(1000 * microseconds);
    end
  endtask

  task send(input [7:0] bits);
    begin
      nibble(bits[7:4], 400);
      nibble(bits[3:0], 400);
    end
  endtask

  initial begin
    #50_000_000 nibble(3, 5000);
    nibble(3, 200);
    nibble(3, 200);
    nibble(2, 200);
    send(8'h28);
    send(8'h0C);
    send(8'h01);
    nibble(8, 1);
    $display("counted %0d at once", lcd.violations);
    nibble(0, 5000);
    $display("the instruction has ended");
    rs = 1;
    send("H");
    #50_000_000 $finish;
  end
endmodule
