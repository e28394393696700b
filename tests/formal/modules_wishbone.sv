// The Wishbone bridge at 12 MHz, under any master at all: it may give up, or change its mind.
module harness (input clk, steered, any_cyc, any_stb, wb_we_i, input [1:0] wb_adr_i, input [7:0] wb_dat_i, db_i);
  wire rst, wb_ack_o, rw, e;
  wire [1:0] address;
  wire [7:0] wb_dat_o, db_o;

  // For the covers: one access after another.
  wire wb_cyc_i = steered || any_cyc;
  wire wb_stb_i = steered || any_stb;

  power_on #(.CLOCKS(1)) power (.*);
  dispsim_wishbone #(.CLOCK_HZ(12_000_000), .ADDRESS_BITS(2)) core (.*);

  wire request = wb_cyc_i && wb_stb_i;
  wire [10:0] asked = {!wb_we_i, wb_adr_i, wb_dat_i}, bus = {rw, address, db_o};
  wire started, last_e;
  wire [10:0] last_bus;
  delay #(13) last (clk, {!rst, e && !rst, bus}, {started, last_e, last_bus});

  // Of the present request: its age, its first words, and the strobes that started and ended in it.
  reg [4:0] waited = 0;
  reg [10:0] first_asked, strobed;
  reg [7:0] last_read;
  reg [1:0] strobes = 0;
  reg kept = 0;
  always @(posedge clk) begin
    waited  <= rst || !request || wb_ack_o ? 0 : waited + 1;
    strobes <= rst || !request || wb_ack_o ? 0 : strobes + (e && !last_e);
    kept    <= waited == 0 || (kept && asked == first_asked);
    if (waited == 0) first_asked <= asked;
    if (e) {strobed, last_read} <= {bus, db_i};
  end

  // Clocks since E and the bus last changed, up to 7.
  reg [2:0] e_age = 7, bus_age = 7;
  always @(posedge clk) begin
    e_age   <= rst ? 7 : e != last_e ? 1 : e_age + (e_age != 7);
    bus_age <= !started ? 7 : bus != last_bus ? 1 : bus_age + (bus_age != 7);
  end

  always @* if (started) begin
    ack_in_request: assert (!wb_ack_o || request);
    ack_in_request_seen: cover (wb_ack_o);

    // A cycle takes 13 clocks, and the request may have to wait for one that was given up.
    ack_comes: assert (waited < 2 * 13);
    ack_comes_seen: cover (waited == 13);

    // The access that is acknowledged is the last that the chip saw, and the chip saw it once.
    one_access: assert (!wb_ack_o || (strobes != 0 && (!kept || strobed == first_asked) && (waited > 13 || strobes == 1)));
    one_access_seen: cover (wb_ack_o && strobes == 1);

    read_data: assert (!wb_ack_o || wb_dat_o == last_read);
    read_data_seen: cover (wb_ack_o && rw);

    // E is high, and low, for 500 ns. The bus is steady from 250 ns before it to 250 ns after.
    e_timing: assert (e == last_e || (e_age >= 6 && bus_age >= 3));
    e_timing_seen: cover (!e && last_e);

    bus_steady: assert (bus == last_bus || (!e && !last_e && e_age >= 3));
    bus_steady_seen: cover (bus != last_bus && e_age < 7);
  end
endmodule
