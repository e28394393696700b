// The character generator. Over one character's ticks it works out the cell (phase 1), reads its
// code (2), reads the pattern (3) and adds the cursor (4), while the one before leaves dot by dot.
`default_nettype none

module hd44780_glyph (
    input  wire       clk,
    input  wire       rst,
    input  wire       ce,
    input  wire       is_hd44780u,
    input  wire       rom_a02,
    input  wire [4:1] phase,
    input  wire [6:0] position,
    input  wire [3:0] row,
    input  wire       two_lines,    // this frame is at 1/16 duty
    input  wire       tall,         // this frame is at 1/11 duty
    input  wire [6:0] shift,
    input  wire [6:0] ac,
    input  wire       clearing,
    input  wire       display_on,
    input  wire       cursor_on,
    input  wire       blink,        // the cursor's cell is all lit just now
    output wire       ram_read,
    output wire [7:0] ram_address,
    input  wire [7:0] ram_byte,
    output wire       dot           // enters the shift register on the coming tick
);
  reg [7:0] unwrapped;  // position + shift
  reg at_cursor, from_cgram;
  reg [4:0] dots;

  // A line is 5 or 10 groups of 8 cells, so wrapping it leaves the low three bits alone. Each table
  // has a digit for each of the 20 groups that `unwrapped` can reach, from the right: the group of
  // the RAM that it wraps to. Adders would be too slow here.
  localparam [127:0] ONE_LINE = 128'h98765_43210_98765_43210;  // group % 10
  localparam [127:0] LINE_1 = 128'h43210_43210_43210_43210;  // group % 5
  localparam [127:0] LINE_2 = 128'h98765_98765_98765_98765;  // group % 5 + 5

  wire [6:0] entry = {unwrapped[7:3], 2'd0};
  wire line_2 = two_lines && row[3];
  wire [3:0] in_its_line = two_lines ? LINE_1[entry+:4] : ONE_LINE[entry+:4];
  wire [6:0] ddram_cell = {line_2 ? LINE_2[entry+:4] : in_its_line, unwrapped[2:0]};
  wire [6:0] ddram_address = {line_2 || in_its_line[3], in_its_line[2:0], unwrapped[2:0]};

  wire [3:0] glyph_row = {tall && row[3], row[2:0]};
  wire [5:0] cgram_address = {ram_byte[2:1], tall ? row[3] : ram_byte[0], row[2:0]};

  assign ram_read = phase[2] || phase[3];
  assign ram_address = phase[2] ? {1'b0, ddram_cell} : {2'b10, cgram_address};

  wire [4:0] a00_dots, a02_dots, splc_dots;
  hd44780_rom_a00 a00 (
      .clk(clk), .read(ce && phase[3]), .code(ram_byte), .row(glyph_row), .dots(a00_dots)
  );
  hd44780_rom_a02 a02 (
      .clk(clk), .read(ce && phase[3]), .code(ram_byte), .row(glyph_row), .dots(a02_dots)
  );
  hd44780_rom_splc splc (
      .clk(clk), .read(ce && phase[3]), .code(ram_byte), .row(glyph_row), .dots(splc_dots)
  );

  wire [4:0] rom_dots = rom_a02 ? a02_dots : is_hd44780u ? a00_dots : splc_dots;
  wire [4:0] pattern = clearing ? 5'd0 : from_cgram ? ram_byte[4:0] : rom_dots;
  wire cursor_row = glyph_row == (tall ? 4'd10 : 4'd7);
  wire all_lit = at_cursor && (blink || (cursor_on && cursor_row));

  always @(posedge clk) begin
    if (ce && phase[1]) unwrapped <= {1'b0, position} + {1'b0, shift};
    if (ce && phase[3]) begin
      at_cursor  <= ddram_address == ac;
      from_cgram <= ram_byte[7:4] == 4'h0;
    end

    if (rst) dots <= 5'd0;
    else if (ce) dots <= !phase[4] ? dots >> 1 : !display_on ? 5'd0 : all_lit ? 5'h1F : pattern;
  end

  assign dot = dots[0];
endmodule

`default_nettype wire
