// The 168 bits. They are registers, because they all shift at once and a reset clears them at once.
`default_nettype none

module w33d0160_memory (
    input  wire         clk,
    input  wire         cleared,
    input  wire         write,
    input  wire         restart,  // at address 0, whatever the next two say
    input  wire         full,     // every bit moves down one, and `data` enters at the top
    input  wire [  7:0] address,
    input  wire         data,
    output wire [161:0] used
);
  reg [167:0] bits;
  wire [167:0] shifted = {data, bits[167:1]};

  assign used = bits[161:0];

  // Two lines steer each column of the 21 bytes, so that a bit needs one 4-input LUT: a chosen bit
  // takes `level`, and any other shifts if `level` is 1.
  wire [7:0] chosen = restart ? 8'h01 : full ? 8'h00 : 8'd1 << address[2:0];
  wire [7:0] level = full && !restart ? 8'hFF : data ? chosen : 8'h00;

  integer n;

  always @(posedge clk) begin
    if (cleared) begin
      bits <= 168'd0;
    end else if (write) begin
      for (n = 0; n < 21; n = n + 1) begin
        if (restart ? n == 0 : full || address[7:3] == n[4:0]) begin
          bits[8*n+:8] <= (level & (chosen | shifted[8*n+:8])) | (~level & ~chosen & bits[8*n+:8]);
        end
      end
    end
  end
endmodule

`default_nettype wire
