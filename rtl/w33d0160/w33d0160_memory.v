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

  integer n, i;

  // The address is still for a clock before any write but a restart, so it is decoded ahead.
  reg [20:0] chosen_bytes;
  always @(posedge clk) chosen_bytes <= full ? ~21'd0 : 21'd1 << address[7:3];

  always @(posedge clk) begin
    if (cleared) begin
      bits <= 168'd0;
    end else if (write && restart) begin
      bits[0] <= data;
    end else if (write) begin
      for (n = 0; n < 21; n = n + 1) begin
        if (chosen_bytes[n]) begin
          for (i = 0; i < 8; i = i + 1) begin
            bits[8*n+i] <= full ? shifted[8*n+i] : address[2:0] == i[2:0] ? data : bits[8*n+i];
          end
        end
      end
    end
  end
endmodule

`default_nettype wire
