// Turns each access of Wishbone B4 classic into one cycle of the 68 bus that LCD modules have.
//
// A cycle has four quarters of at least 250 ns and three clocks each, and E is high for the middle
// two. That keeps to the HD44780's and the SED1520's datasheets, and to what their cores need.
`default_nettype none

module dispsim_wishbone #(
    parameter integer CLOCK_HZ     = 50_000_000,
    parameter integer ADDRESS_BITS = 1
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire                    wb_cyc_i,
    input  wire                    wb_stb_i,
    input  wire                    wb_we_i,
    input  wire [ADDRESS_BITS-1:0] wb_adr_i,
    input  wire [             7:0] wb_dat_i,
    output reg  [             7:0] wb_dat_o,
    output wire                    wb_ack_o,
    output reg  [ADDRESS_BITS-1:0] address,
    output reg                     rw,
    output reg                     e,
    output reg  [             7:0] db_o,
    input  wire [             7:0] db_i       // on this clock
);
  localparam integer LAST_CLOCK = CLOCK_HZ > 12_000_000 ? (CLOCK_HZ - 1) / 4_000_000 : 2;
  localparam integer BITS = $clog2(LAST_CLOCK + 1);

  reg [3:0] quarter;      // one-hot, or 0 between cycles
  reg [BITS-1:0] clocks;  // into that quarter
  reg wanted;             // the master has not given up this cycle, which runs to its end anyway
  reg done;

  wire request = wb_cyc_i && wb_stb_i;
  wire idle = quarter == 4'd0;
  wire starts = request && idle && !done;
  wire quarter_ends = clocks == LAST_CLOCK[BITS-1:0];

  assign wb_ack_o = done && request;

  always @(posedge clk) begin
    clocks <= rst || idle || quarter_ends ? {BITS{1'b0}} : clocks + 1'b1;
    wanted <= request && (idle || wanted);
    done   <= !rst && quarter[3] && quarter_ends && wanted && request;
    if (e) wb_dat_o <= db_i;

    if (rst) begin
      {quarter, e, rw, address, db_o} <= {14 + ADDRESS_BITS{1'b0}};
    end else if (starts) begin
      {quarter, rw, address, db_o} <= {4'd1, !wb_we_i, wb_adr_i, wb_dat_i};
    end else if (quarter_ends) begin
      {quarter, e} <= {quarter << 1, quarter[0] || quarter[1]};
    end
  end
endmodule

`default_nettype wire
