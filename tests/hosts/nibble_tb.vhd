-- A 4-bit host for a clock of 10 kHz, which does not wait for power, in a bench that runs at 100 MHz.
library ieee;
use ieee.std_logic_1164.all;
use work.dispsim_pkg.all;

entity nibble_tb is
end entity;

architecture bench of nibble_tb is
  signal clk, rs, e : std_logic := '0';
  signal d          : std_logic_vector(3 downto 0) := x"0";
  signal screen     : dispsim_screen;
  signal judged     : boolean;
begin
  lcd : entity work.dispsim_hd44780
    generic map (CONFIG => "power=settled", DB_BITS => 4, HOST_HZ => 10_000)
    port map (rs => rs, e => e, db => d, host_clk => clk, screen => screen, judged => judged);

  process
    procedure tick is
    begin
      wait for 5 ns;
      clk <= '0';
      wait for 5 ns;
      clk <= '1';
      wait until clk = '1';
    end;
    procedure send(is_data : std_logic; nibble : std_logic_vector) is
    begin
      rs <= is_data;
      d  <= nibble;
      tick;
      e <= '1';
      tick;
      e <= '0';
      tick;
    end;
  begin
    tick;
    assert not judged severity failure;
    send('0', x"2");
    send('0', x"0");
    send('0', x"C");
    send('1', x"4");
    send('1', x"8");
    for i in 1 to 400 loop
      tick;
    end loop;
    assert judged and text_of(screen) = "H" severity failure;
    wait;
  end process;
end architecture;
