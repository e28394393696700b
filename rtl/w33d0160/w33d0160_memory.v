// The 168 bits. They are registers, because they all shift at once and a reset clears them at once.
`default_nettype none

module w33d0160_memory (
    input  wire         clk,
    input  wire         cleared,
    input  wire         write,
    input  wire         restart,  // at address 0, whatever `full` and `address` say
    input  wire         rewinds,  // the address returns to 0 on this clock
    input  wire         full,     // every bit moves down one, and `data` enters at the top
    input  wire [  7:0] address,
    input  wire         data,
    output wire [161:0] used
);
  reg [167:0] bits;

  assign used = bits[161:0];

  function above(input integer index);
    above = index == 167 ? data : bits[(index+1)%168];
  endfunction

  integer n, i;

  // Two writes are never on successive clocks, so there is time to decode the address ahead.
  reg [20:0] chosen_bytes;

  always @(posedge clk) begin
    chosen_bytes <= cleared || rewinds ? 21'd1 : full ? ~21'd0 : 21'd1 << address[7:3];
  end

  // Kept whole, or synthesis shares its terms among the bytes and makes their enables slow.
  (* keep *) wire stores;
  assign stores = write && !restart;

  always @(posedge clk) begin
    if (cleared) begin
      bits <= 168'd0;
    end else if (stores) begin
      for (n = 0; n < 21; n = n + 1) begin
        if (chosen_bytes[n]) begin
          for (i = 0; i < 8; i = i + 1) begin
            bits[8*n+i] <= full ? above(8 * n + i) : address[2:0] == i[2:0] ? data : bits[8*n+i];
          end
        end
      end
    end else if (write) begin
      bits[0] <= data;
    end
  end
endmodule

`default_nettype wire
