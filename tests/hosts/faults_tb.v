// One HD44780 and a host that does something odd, as FAULT says. It never calls $finish.
`ifdef UNIT
`timescale `UNIT
`endif

module faults_tb;
  parameter CONFIG = "";
  parameter FAULT = 0;
  parameter real US = 1000;  // a microsecond, in this bench's unit
  localparam CLASH = 1, RING = 2, SILENT = 3, BAD_PIXEL = 4;

  reg rs, rw, e;  // unknown at first, as before a reset
  reg drives = 0;
  reg [7:0] out = 0;
  wire [7:0] db = drives ? out : 8'bz;
  dispsim_hd44780 #(.CONFIG(CONFIG)) lcd (.rs(rs), .rw(rw), .e(e), .db(db));

  task cycle(input is_data, input is_read, input [7:0] value);
    begin
      {rs, rw, out, drives} = {is_data, is_read, value, !is_read || FAULT == CLASH};
      #(US) e = FAULT != SILENT;
      #(US) if (is_read) $display("read %h", db);
      e = 0;
      if (FAULT == RING) begin
        #(US / 100) e = 1;
        #(US / 200) e = 0;
      end
      #(60 * US);
    end
  endtask

  initial begin
    #(US) {rs, rw, e} = 0;
    repeat (15) #(1000 * US);
    cycle(0, 0, 8'h38);
    cycle(0, 0, 8'h0C);
    cycle(1, 0, "H");
    cycle(1, 0, "i");
    cycle(0, 1, 8'hFF);
    if (FAULT == BAD_PIXEL) $display(lcd.pixel(80, 0));
    $display("%0d violations", lcd.violations);
  end
endmodule
