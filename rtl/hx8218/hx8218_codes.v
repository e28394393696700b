// Finds BT.656 timing codes, FF 00 00 XY, and corrects one wrong bit in XY.
`default_nettype none

module hx8218_codes (
    input  wire       clk,
    input  wire       clear,
    input  wire [7:0] data,
    output reg        usable,  // `data` is the XY of a code with at most one wrong bit
    output reg        f,
    output reg        h
);
  // What a wrong F, V or H does to the four protection bits.
  localparam [3:0] WRONG_F = 4'b0111, WRONG_V = 4'b1011, WRONG_H = 4'b1101;

  reg [2:0] preamble;  // the last one, two or three bytes began a code

  always @(posedge clk) begin
    preamble <= clear ? 3'd0 : {data == 8'h00 ? preamble[1:0] : 2'b00, data == 8'hFF};
  end

  reg [3:0] syndrome;

  always @* begin
    {syndrome, usable, f, h} = 7'd0;
    if (preamble[2]) begin
      syndrome = data[3:0] ^ ({4{data[6]}} & WRONG_F) ^ ({4{data[5]}} & WRONG_V) ^ ({4{data[4]}} & WRONG_H);
      f = data[6] ^ (syndrome == WRONG_F);
      h = data[4] ^ (syndrome == WRONG_H);
      case (syndrome)
        4'b0000, 4'b0001, 4'b0010, 4'b0100, 4'b1000, WRONG_F, WRONG_V, WRONG_H: usable = 1'b1;
        default: usable = 1'b0;
      endcase
    end
  end
endmodule

`default_nettype wire
