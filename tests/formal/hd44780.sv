// The HD44780 from power-on.
module harness (input clk, steered, ce, ce_half, input [10:0] any);
  (* anyconst *) reg is_hd44780u, rom_a02;
  wire rst;
  wire [7:0] db_oe;
  wire [15:0] com;

  // Covers: the host pauses for 32 clocks in 256.
  reg [7:0] clocks = 0;
  always @(posedge clk) clocks <= clocks + 1;
  wire rs, rw, e;
  wire [7:0] db_i;
  assign {rs, rw, e, db_i} = steered && clocks >= 224 ? 0 : any;

  power_on power (.*);
  hd44780 core (.*, .db_o(), .seg(), .m(), .cl1(), .cl2(), .d());
  wire [10:0] now, before_now;
  sampler #(11) inputs (clk, rst, {rs, rw, e, db_i}, 11'h100, now, before_now);

  (* hierconn *) wire \core.busy , \core.done , \core.accept , \core.write , \core.clearing ;
  (* hierconn *) wire \core.scan_read , \core.exec.pending , \core.bus.eight_bit ;
  (* hierconn *) wire [11:0] \core.ticks_left ;
  (* hierconn *) wire [7:0] \core.host_address , \core.scan_address ;
  (* hierconn *) wire [6:0] \core.shift ;
  wire busy = \core.busy ;
  wire [11:0] left = \core.ticks_left ;

  wire read = now[8] && now[9];
  wire was_busy, ticked, accepted;
  wire [11:0] last_left;
  delay #(15) last (clk, {busy && !rst, ce, \core.accept , left}, {was_busy, ticked, accepted, last_left});

  (* hierconn *) wire \core.bus.second_nibble , \core.bus.strobe , \core.is_read ;
  (* hierconn *) wire [3:0] \core.bus.held ;
  wire ignored = !rst && \core.bus.strobe && !\core.is_read && busy && !(ce && \core.done );
  wire was_ignored;
  wire [4:0] nibble_state = {\core.bus.second_nibble , \core.bus.held }, last_nibble_state;
  delay #(6) bus (clk, {ignored, nibble_state}, {was_ignored, last_nibble_state});

  function in_ram(input [7:0] address);
    in_ram = address < 80 || address[7:6] == 2'b10;
  endfunction

  always @* if (!rst) begin
    // At most one common is selected.
    one_common: assert ((com & (com - 16'd1)) == 0);
    one_common_seen: cover (com[15]);

    // DB is driven only while E and RW are high, and DB3-0 only in 8-bit mode.
    drives_in_read: assert (db_oe == {{4{read}}, {4{read && \core.bus.eight_bit }}});
    drives_in_read_seen: cover (db_oe == 8'hF0);

    // The host writes, and the scan reads, only the 80 cells of DDRAM and the 64 of CGRAM.
    write_address: assert (!\core.write || in_ram(\core.host_address ));
    write_address_seen: cover (\core.write && \core.host_address == 79);
    scan_address: assert (!\core.scan_read || in_ram(\core.scan_address ));
    scan_address_seen: cover (\core.scan_read && \core.scan_address == 79);

    // The display shift stays within a line.
    shift_range: assert (\core.shift < 80);
    shift_range_seen: cover (\core.shift == 79);

    // BF has a rank of 1 to 2,700, which every tick lowers. Only the tick that ends it lets the
    // next instruction in.
    busy_ends: assert ((!busy || (left >= 1 && left <= 2700)) &&
                       (!was_busy || (accepted ? ticked && last_left == 1 : left == last_left - ticked)));
    busy_ends_seen: cover (was_busy && !busy);

    // A write strobe while BF is set leaves the nibble phase and the held nibble alone.
    ignored_whole: assert (!was_ignored || nibble_state == last_nibble_state);
    ignored_whole_seen: cover (was_ignored && !\core.bus.eight_bit );

    // An instruction has been carried out by the time that BF falls.
    done_when_ready: assert (!\core.exec.pending || (busy && !\core.done ));
    done_when_ready_seen: cover (\core.exec.pending );
  end
endmodule
