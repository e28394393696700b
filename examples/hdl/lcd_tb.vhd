-- A driver in VHDL, on a 4-bit bus, and its test against a live display.
--
--   $ ghdl -a $(dispsim flags ghdl) lcd_tb.vhd && ghdl -r lcd_tb
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.dispsim_pkg.all;

entity lcd_tb is
  generic (SETUP_NS : natural := 100);  -- from RS and RW to E; 10 breaks the rule address-setup
end entity;

architecture test of lcd_tb is
  signal rs, rw, e  : std_logic := '0';
  signal db         : std_logic_vector(7 downto 0) := (others => 'Z');
  signal violations : natural;
  signal screen     : dispsim_screen;
begin
  lcd : entity work.dispsim_hd44780
    generic map (CONFIG => "panel=16x2")
    port map (rs => rs, rw => rw, e => e, db => db, violations => violations, screen => screen);

  driver : process
    variable answer : std_logic_vector(3 downto 0);

    procedure strobe(is_data, is_read : std_logic; nibble : std_logic_vector(3 downto 0)) is
    begin
      rs <= is_data;
      rw <= is_read;
      db(7 downto 4) <= nibble;
      wait for SETUP_NS * 1 ns;
      e <= '1';
      wait for 500 ns;
      answer := to_x01(db(7 downto 4));
      e <= '0';
      wait for 500 ns;
    end;

    procedure send(is_data : std_logic; byte : std_logic_vector(7 downto 0)) is
      variable busy : std_logic := '1';
    begin
      while busy = '1' loop
        strobe('0', '1', "ZZZZ");
        busy := answer(3);
        strobe('0', '1', "ZZZZ");
      end loop;
      strobe(is_data, '0', byte(7 downto 4));
      strobe(is_data, '0', byte(3 downto 0));
    end;

    constant GREETING : string := "Hello, VHDL";
  begin
    wait for 15 ms;
    strobe('0', '0', x"2");  -- the bus has 4 bits from here on
    send('0', x"28");        -- two lines
    send('0', x"0C");        -- display on
    for i in GREETING'range loop
      send('1', std_logic_vector(to_unsigned(character'pos(GREETING(i)), 8)));
    end loop;

    wait until text_of(screen) = GREETING for 50 ms;
    save_png(screen, "lcd.png");
    assert violations = 0 report "the driver broke a rule" severity failure;
    assert text_of(screen) = GREETING report "the screen shows: " & text_of(screen) severity failure;
    wait;
  end process;
end architecture;
