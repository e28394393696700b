// The PCF8574 on a four-state simulator, from an unknown state: a write and a read at each of its 16
// addresses, and at another. Before those, a power-on that only looks like a START gets no answer.
// No output may be X or Z after reset. Run it with `vvp -N`.
`default_nettype none

module pcf8574_test;
  localparam QUARTER_BIT = 125;  // clocks of 50 MHz, for a bus at 100 kHz

  reg clk = 0, rst = 1, scl = 1, host_sda = 1;
  reg [3:0] straps = 0;
  reg [7:0] outside = 8'hFF;  // 0 pulls a port low
  wire sda_oe;
  wire [7:0] latch;
  wire sda = host_sda && !sda_oe;

  pcf8574 chip (
      .clk(clk), .rst(rst), .is_a(straps[3]), .a(straps[2:0]), .scl(scl), .sda_i(sda),
      .sda_oe(sda_oe), .p_i(latch & outside), .p_o(latch)
  );

  // This one is powered on while SDA is already low.
  reg sda_held_low = 1;
  wire other_sda_oe;

  pcf8574 other (
      .clk(clk), .rst(rst), .is_a(1'b0), .a(3'd0), .scl(scl || sda_held_low),
      .sda_i(sda && !sda_held_low), .sda_oe(other_sda_oe), .p_i(8'hFF), .p_o()
  );

  always #1 clk = !clk;
  always @(negedge clk) if (!rst) require(^{sda_oe, latch} !== 1'bx, "an output is unknown");

  task require(input holds, input [8*40-1:0] fault);
    if (holds !== 1'b1) begin
      $display("%0s, at time %0t", fault, $time);
      $stop;
    end
  endtask

  task set(input clock, input data);
    begin
      {scl, host_sda} = {clock, data};
      repeat (QUARTER_BIT) @(negedge clk);
    end
  endtask

  // Eight bits and the acknowledge. The host sends a 1 wherever it leaves SDA to the chip.
  reg [8:0] heard;
  task exchange(input [8:0] bits);
    integer i;
    for (i = 8; i >= 0; i = i - 1) begin
      set(0, host_sda);
      set(0, bits[i]);
      set(1, bits[i]);
      heard[i] = sda;
    end
  endtask

  integer transfers = 0;
  task transfer(input [6:0] address, input read, input [7:0] data, input answered);
    begin
      set(1, 0);
      exchange({address, read, 1'b1});
      require(heard[0] == !answered, "the acknowledge is wrong");
      exchange({read ? 8'hFF : data, 1'b1});
      if (read) require(heard[8:1] == data, "the byte read is wrong");
      set(0, 1);
      set(0, 0);
      set(1, 0);
      set(1, 1);
      transfers = transfers + 1;
    end
  endtask

  integer n;
  reg [6:0] address;
  reg [7:0] written;

  initial begin
    repeat (4) @(negedge clk);
    rst = 0;

    // SDA falls within a pulse of SCL that comes as early, and is as short, as a core can see.
    scl = 0;
    @(negedge clk) host_sda = 0;
    repeat (3) @(negedge clk);
    set(1, 0);
    sda_held_low = 0;
    exchange({7'h20, 2'b01});
    require(heard[0] && !other_sda_oe, "it answered with no START");
    set(0, 1);
    set(1, 1);

    require(latch == 8'hFF, "the ports are not high at power-on");
    for (n = 0; n < 16; n = n + 1) begin
      straps = n;
      address = (straps[3] ? 7'h38 : 7'h20) + straps[2:0];
      {written, outside} = $random;
      transfer(address, 0, written, 1);
      transfer(address ^ 7'd1 << n % 7, 0, ~written, 0);
      require(latch == written, "the ports are wrong");
      transfer(address, 1, written & outside, 1);
    end
    $display("%0d transfers answered as the datasheet says, no X or Z", transfers);
    $finish;
  end
endmodule

`default_nettype wire
