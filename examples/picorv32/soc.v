// PicoRV32 with 1 kB of RAM at address 0, and a 16x2 LCD at 10000000H.
`default_nettype none

module soc #(
    parameter integer CLOCK_HZ = 25_000_000
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       pixel_clk,
    input  wire [7:0] x,
    input  wire [5:0] y,
    output wire       lit
);
  wire cyc, stb, we, lcd_ack;
  wire [3:0] sel;
  wire [7:0] lcd_byte;
  wire [31:0] adr, written;
  reg [31:0] ram_word;
  reg ram_ack;

  wire at_lcd = adr[28];

  picorv32_wb #(.STACKADDR(1024)) cpu (
      .wb_clk_i(clk), .wb_rst_i(rst), .wbm_cyc_o(cyc), .wbm_stb_o(stb), .wbm_we_o(we),
      .wbm_adr_o(adr), .wbm_sel_o(sel), .wbm_dat_o(written),
      .wbm_dat_i(at_lcd ? {24'd0, lcd_byte} : ram_word), .wbm_ack_i(lcd_ack || ram_ack),
      .pcpi_wr(1'b0), .pcpi_rd(32'd0), .pcpi_wait(1'b0), .pcpi_ready(1'b0), .irq(32'd0),
      .trap(), .pcpi_valid(), .pcpi_insn(), .pcpi_rs1(), .pcpi_rs2(), .eoi(), .trace_valid(),
      .trace_data(), .mem_instr()
  );

  hd44780_wishbone #(.CLOCK_HZ(CLOCK_HZ)) lcd (
      .clk(clk), .rst(rst), .wb_cyc_i(cyc), .wb_stb_i(stb && at_lcd), .wb_we_i(we), .wb_adr_i(adr[2]),
      .wb_dat_i(written[7:0]), .wb_dat_o(lcd_byte), .wb_ack_o(lcd_ack),
      .pixel_clk(pixel_clk), .x(x), .y(y), .lit(lit)
  );

  reg [31:0] ram[0:255];
  integer n;

  initial $readmemh("hello.hex", ram);

  wire at_ram = cyc && stb && !at_lcd;

  always @(posedge clk) begin
    ram_ack  <= at_ram && !ram_ack;
    ram_word <= ram[adr[9:2]];
    for (n = 0; n < 4; n = n + 1) if (at_ram && we && sel[n]) ram[adr[9:2]][8*n+:8] <= written[8*n+:8];
  end
endmodule

`default_nettype wire
