// Prints a character ROM as a Verilog module, from its drawing in the golden model.
#include <fmt/core.h>

#include <string>

#include "golden/hd44780/rom.h"

int main(int argc, char** argv) {
  namespace model = dispsim::golden::hd44780;
  const std::string name = argc == 2 ? argv[1] : "";
  if (name != "a00" && name != "a02" && name != "splc") {
    std::fputs("usage: hd44780_rom_to_verilog a00|a02|splc\n", stderr);
    return 2;
  }
  const bool is_splc = name == "splc";
  fmt::print(R"(// {1}.
// Written by scripts/update-roms.sh from the drawing in golden/hd44780/rom_{2}.cpp; edit that.
`default_nettype none

module hd44780_rom_{0} (
    input  wire       clk,
    input  wire       read,
    input  wire [7:0] code,
    input  wire [3:0] row,
    output reg  [4:0] dots   // bit 4 is the leftmost
);
  // A byte for each of ten rows, the top row first.
  localparam [256*80-1:0] FONT = {{
)",
             name,
             is_splc ? "The SPLC780D1's character ROM, which is A00 with six other glyphs"
                     : "A character ROM, read off table 4 of Hitachi's HD44780U datasheet",
             is_splc ? "a00" : name);
  const model::Font& font =
      model::font(is_splc ? model::Variant::splc780d1 : model::Variant::hd44780u,
                  name == "a02" ? model::Rom::a02 : model::Rom::a00);
  for (std::size_t code = 0; code < font.size(); ++code) {
    std::string rows;
    for (const unsigned row : font[code].rows) rows += fmt::format("_{:02X}", row);
    fmt::print("    80'h{}{}  // {:02X}H\n", rows.substr(1), code + 1 < font.size() ? ',' : ' ',
               code);
  }
  fmt::print("{}", R"(  };

  reg [4:0] memory[0:4095];
  integer i;

  initial begin
    for (i = 0; i < 4096; i = i + 1) begin
      memory[i] = i % 16 < 10 ? FONT[8*(2559-i/16*10-i%16%10)+:5] : 5'd0;
    end
  end

  always @(posedge clk) if (read) dots <= memory[{code, row}];
endmodule

`default_nettype wire
)");
}
