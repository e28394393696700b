// A host that starts at once, as it may if the display has power while its FPGA is configured.
`timescale 1ns / 1ps

module no_wait_tb #(
    parameter CONFIG = "",
    parameter MODEL  = "golden"
);
  reg rs = 0, e = 0;
  reg [7:0] out = 0;
  wire [7:0] db = out;

  dispsim_hd44780 #(CONFIG, MODEL, "lcd.vcd") lcd (rs, 1'b0, e, 1'b0, 1'b0, db);

  task send(input is_data, input [7:0] value);
    begin
      {rs, out} = {is_data, value};
      #1000 e = 1;
      #1000 e = 0;
      #60_000;
    end
  endtask

  initial begin
    send(0, 8'h38);
    send(0, 8'h0C);
    send(1, "H");
    send(1, "i");
    $finish;
  end
endmodule
