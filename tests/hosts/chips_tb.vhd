-- Each entity's two-way pins and outputs, under GHDL. The example has the parallel HD44780.
library ieee;
use ieee.std_logic_1164.all;
use work.dispsim_pkg.all;

entity chips_tb is
  generic (MODEL : string := "golden"; CONFIG : string := "address=3FH");
end entity;

architecture test of chips_tb is
  signal scl, sda, spda                : std_logic := 'Z';
  signal a0, rw, e1, mosi              : std_logic := '0';
  signal clk, rclk, spena, spcl        : std_logic := '1';
  signal miso, key, rdata, wfg         : std_logic;
  signal db                            : std_logic_vector(7 downto 0) := (others => 'Z');
  signal s                             : std_logic_vector(15 downto 0) := (others => '0');
  signal dots, digits                  : dispsim_screen;
  signal in_pack, in_sed, in_led, in_tft : natural;
begin
  pack : entity work.dispsim_hd44780_i2c generic map (CONFIG, MODEL)
    port map (scl => scl, sda => sda, violations => in_pack);
  graphic : entity work.dispsim_sed1520 generic map (MODEL => MODEL)
    port map (a0 => a0, rw => rw, e1 => e1, db => db, violations => in_sed, screen => dots);
  led : entity work.dispsim_bc7278 generic map (MODEL => MODEL)
    port map (clk => clk, mosi => mosi, s => s, miso => miso, key => key, violations => in_led,
              screen => digits);
  watch : entity work.dispsim_w33d0160 generic map (MODEL => MODEL)
    port map (rclk => rclk, rdata => rdata, wfg => wfg);
  tft : entity work.dispsim_hx8218 generic map (MODEL => MODEL)
    port map (spena => spena, spcl => spcl, spda => spda, violations => in_tft);

  process
    variable heard : std_logic_vector(15 downto 0);

    procedure sed_cycle(is_data, is_read : std_logic; value : std_logic_vector) is
    begin
      a0 <= is_data; rw <= is_read; db <= value; wait for 100 ns;
      e1 <= '1'; wait for 500 ns;
      heard(7 downto 0) := db;
      e1 <= '0'; wait for 500 ns;
    end;

    -- The clock idles high, and both sides take their bits as it rises.
    procedure shift(word : std_logic_vector; half : time; signal clock, data : out std_logic;
                    signal answer : in std_logic) is
    begin
      for i in word'range loop
        wait for half; clock <= '0'; data <= word(i);
        wait for half; clock <= '1';
        heard := heard(14 downto 0) & to_x01(answer);
      end loop;
      wait for half;
    end;
  begin
    wait for 30 ms;
    sda <= '0';
    shift("0ZZZZZZ0Z", 5 us, scl, sda, sda);
    assert heard(0) = '0' report "no acknowledge" severity failure;

    sed_cycle('0', '0', x"AF");
    sed_cycle('0', '1', "ZZZZZZZZ");
    assert heard(7 downto 0) = x"40" report "wrong status" severity failure;
    sed_cycle('1', '0', x"08");

    s(5) <= '1';
    wait until key = '0';
    shift(x"1B07", 10 us, clk, mosi, miso);
    assert heard = x"FFDF" report "wrong key map" severity failure;
    wait until text_of(digits) = "7";

    spena <= '0'; shift(x"0015", 200 ns, spcl, spda, spda); spena <= '1'; wait for 1 us;
    spena <= '0'; shift("00001ZZZZZZZZZZZ", 200 ns, spcl, spda, spda); spena <= '1';
    assert heard(7 downto 0) = x"15" report "wrong R0" severity failure;

    wait until wfg = '1';
    shift(x"FF", 500 ns, rclk, a0, rdata);
    assert heard(7 downto 0) = x"80" report "not January, lowest bit first" severity failure;

    assert pixel_of(dots, 0, 3) = 1 and pixel_of(dots, 0, 2) = 0 report "no dot" severity failure;
    assert in_pack + in_sed + in_led + in_tft = 0 report "a rule was broken" severity failure;
    report "all is well";
    wait;
  end process;
end architecture;
