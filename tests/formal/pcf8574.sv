// The PCF8574 from power-on.
module harness (input clk, steered, any_scl, any_sda, input [7:0] any_p);
  wire rst, sda_oe;
  wire [7:0] p_o;

  // For the covers: a START, then bytes of 40H without end. The first is this chip's address.
  reg [15:0] clocks = 0;
  always @(posedge clk) clocks <= clocks + 1;
  wire [10:0] bits_sent = clocks[15:5] - 2;
  wire starting = clocks < 64;
  wire scl = steered ? starting || clocks[4] : any_scl;
  wire sda_i = steered ? (starting ? clocks < 16 : bits_sent % 9 == 1) : any_sda;
  wire [7:0] p_i = steered ? 8'hFF : any_p;

  (* anyconst *) reg [3:0] any_straps;
  wire is_a = !steered && any_straps[3];
  wire [2:0] a = steered ? 3'd0 : any_straps[2:0];

  power_on #(.CLOCKS(4)) power (.*);
  pcf8574 core (.*);

  // A level counts on its fourth clock in a row, so a spike of 50 ns never does.
  wire heard, scl_last;
  reg [2:0] earlier;
  sampler clock (.clk, .rst, .pins(scl), .strobes(1'b1), .now(heard), .last());
  always @(posedge clk) earlier <= rst ? {3{heard}} : {earlier, heard};
  wire scl_now = rst || earlier == {3{heard}} ? heard : scl_last;
  delay previous (clk, scl_now, scl_last);

  wire started, rose, fell, was_pulling;
  wire [7:0] last_ports;
  delay #(12) last (
      clk, {!rst, scl_now && !scl_last, scl_last && !scl_now, sda_oe, p_o},
      {started, rose, fell, was_pulling, last_ports}
  );

  always @* if (!rst) begin
    // The chip moves SDA only as SCL falls, so it never makes a START or a STOP itself.
    sda_after_fall: assert (!started || sda_oe == was_pulling || fell);
    sda_after_fall_seen: cover (started && sda_oe && !was_pulling);

    // The ports change only as SCL rises on a byte that the chip acknowledges.
    ports_on_acknowledge: assert (!started || p_o == last_ports || (rose && was_pulling));
    ports_on_acknowledge_seen: cover (started && p_o != last_ports);
  end
endmodule
