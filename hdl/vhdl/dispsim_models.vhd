-- Live displays for a VHDL test bench, with the ports and generics of those in hdl/verilog. They are
-- for simulation only; see docs/hdl.md.

-- A character LCD module. A 40x4 panel has e1 and e2 in place of e.
library ieee;
use ieee.std_logic_1164.all;
use work.dispsim_pkg.all;

entity dispsim_hd44780 is
  generic (CONFIG : string := ""; MODEL : string := "golden"; WAVES : string := "";
           ALLOW : string := ""; DB_BITS : positive := 8; HOST_HZ : natural := 0);
  port (
    rs         : in    std_logic := 'Z';
    rw         : in    std_logic := 'Z';
    e          : in    std_logic := 'Z';
    e1         : in    std_logic := 'Z';
    e2         : in    std_logic := 'Z';
    db         : inout std_logic_vector(DB_BITS - 1 downto 0) := (others => 'Z');
    violations : out   natural := 0;
    screen     : out   dispsim_screen := dispsim_off;
    host_clk   : in    std_logic := '0';
    judged     : out   boolean := false);
end entity;

architecture live of dispsim_hd44780 is
  constant PORTS : string := "RS RW E E1 E2 DB:" & integer'image(DB_BITS);
  signal nets, drive : std_logic_vector(DB_BITS + 4 downto 0) := (others => 'Z');
begin
  nets <= rs & rw & e & e1 & e2 & db;
  db <= drive(db'range);
  db <= (others => 'H');
  dispsim_run(dispsim_hd44780'path_name, "hd44780", CONFIG & " allow=" & ALLOW,
              MODEL, WAVES, PORTS, nets, drive, violations, screen, HOST_HZ, host_clk, judged);
end architecture;

-- The same with a PCF8574 backpack.
library ieee;
use ieee.std_logic_1164.all;
use work.dispsim_pkg.all;

entity dispsim_hd44780_i2c is
  generic (CONFIG : string := ""; MODEL : string := "golden"; WAVES : string := "";
           ALLOW : string := ""; HOST_HZ : natural := 0);
  port (
    scl        : inout std_logic := 'Z';
    sda        : inout std_logic := 'Z';
    violations : out   natural := 0;
    screen     : out   dispsim_screen := dispsim_off;
    host_clk   : in    std_logic := '0';
    judged     : out   boolean := false);
end entity;

architecture live of dispsim_hd44780_i2c is
  constant PORTS : string := "SCL SDA";
  signal nets, drive : std_logic_vector(1 downto 0) := (others => 'Z');
begin
  nets <= scl & sda;
  sda <= drive(0);
  scl <= 'H';
  sda <= 'H';
  dispsim_run(dispsim_hd44780_i2c'path_name, "hd44780", "backpack=pcf8574 " & CONFIG & " allow=" & ALLOW,
              MODEL, WAVES, PORTS, nets, drive, violations, screen, HOST_HZ, host_clk, judged);
end architecture;

-- A graphic LCD module. Its CONFIG decides which strobes and selects it has.
library ieee;
use ieee.std_logic_1164.all;
use work.dispsim_pkg.all;

entity dispsim_sed1520 is
  generic (CONFIG : string := ""; MODEL : string := "golden"; WAVES : string := "";
           ALLOW : string := ""; HOST_HZ : natural := 0);
  port (
    a0         : in    std_logic := 'Z';
    rw         : in    std_logic := 'Z';
    res        : in    std_logic := 'Z';
    e          : in    std_logic := 'Z';
    e1         : in    std_logic := 'Z';
    e2         : in    std_logic := 'Z';
    e3         : in    std_logic := 'Z';
    cs         : in    std_logic := 'Z';
    cs1        : in    std_logic := 'Z';
    cs2        : in    std_logic := 'Z';
    cs3        : in    std_logic := 'Z';
    db         : inout std_logic_vector(7 downto 0) := (others => 'Z');
    violations : out   natural := 0;
    screen     : out   dispsim_screen := dispsim_off;
    host_clk   : in    std_logic := '0';
    judged     : out   boolean := false);
end entity;

architecture live of dispsim_sed1520 is
  constant PORTS : string := "A0 RW RES E E1 E2 E3 CS CS1 CS2 CS3 DB:8";
  signal nets, drive : std_logic_vector(18 downto 0) := (others => 'Z');
begin
  nets <= a0 & rw & res & e & e1 & e2 & e3 & cs & cs1 & cs2 & cs3 & db;
  db <= drive(7 downto 0);
  dispsim_run(dispsim_sed1520'path_name, "sed1520", CONFIG & " allow=" & ALLOW,
              MODEL, WAVES, PORTS, nets, drive, violations, screen, HOST_HZ, host_clk, judged);
end architecture;

-- Four LED digits and a keypad.
library ieee;
use ieee.std_logic_1164.all;
use work.dispsim_pkg.all;

entity dispsim_bc7278 is
  generic (CONFIG : string := ""; MODEL : string := "golden"; WAVES : string := "";
           ALLOW : string := ""; HOST_HZ : natural := 0);
  port (
    clk        : in    std_logic := 'Z';
    mosi       : in    std_logic := 'Z';
    s          : in    std_logic_vector(15 downto 0) := (others => 'Z');
    miso       : out   std_logic;
    key        : out   std_logic;
    violations : out   natural := 0;
    screen     : out   dispsim_screen := dispsim_off;
    host_clk   : in    std_logic := '0';
    judged     : out   boolean := false);
end entity;

architecture live of dispsim_bc7278 is
  constant PORTS : string := "CLK MOSI S:16 MISO KEY";
  signal nets, drive : std_logic_vector(19 downto 0) := (others => 'Z');
begin
  nets <= clk & mosi & s & '0' & '0';
  miso <= drive(1);
  key <= drive(0);
  dispsim_run(dispsim_bc7278'path_name, "bc7278", CONFIG & " allow=" & ALLOW,
              MODEL, WAVES, PORTS, nets, drive, violations, screen, HOST_HZ, host_clk, judged);
end architecture;

-- An LCD of digits with a real-time clock.
library ieee;
use ieee.std_logic_1164.all;
use work.dispsim_pkg.all;

entity dispsim_w33d0160 is
  generic (CONFIG : string := ""; MODEL : string := "golden"; WAVES : string := "";
           ALLOW : string := ""; HOST_HZ : natural := 0);
  port (
    wclk       : in    std_logic := 'Z';
    wclk2      : in    std_logic := 'Z';
    wdata      : in    std_logic := 'Z';
    rclk       : in    std_logic := 'Z';
    ms         : in    std_logic := 'Z';
    mode       : in    std_logic := 'Z';
    set        : in    std_logic := 'Z';
    rst        : in    std_logic := 'Z';
    h12        : in    std_logic := 'Z';
    rdata      : out   std_logic;
    wfg        : out   std_logic;
    violations : out   natural := 0;
    screen     : out   dispsim_screen := dispsim_off;
    host_clk   : in    std_logic := '0';
    judged     : out   boolean := false);
end entity;

architecture live of dispsim_w33d0160 is
  constant PORTS : string := "WCLK WCLK2 WDATA RCLK MS MODE SET RST H12 RDATA WFG";
  signal nets, drive : std_logic_vector(10 downto 0) := (others => 'Z');
begin
  nets <= wclk & wclk2 & wdata & rclk & ms & mode & set & rst & h12 & '0' & '0';
  rdata <= drive(1);
  wfg <= drive(0);
  dispsim_run(dispsim_w33d0160'path_name, "w33d0160", CONFIG & " allow=" & ALLOW,
              MODEL, WAVES, PORTS, nets, drive, violations, screen, HOST_HZ, host_clk, judged);
end architecture;

-- A 320x240 TFT module. Its CONFIG gives the levels of if1 and if2 if they are left open.
library ieee;
use ieee.std_logic_1164.all;
use work.dispsim_pkg.all;

entity dispsim_hx8218 is
  generic (CONFIG : string := ""; MODEL : string := "golden"; WAVES : string := "";
           ALLOW : string := ""; HOST_HZ : natural := 0);
  port (
    if1        : in    std_logic := 'Z';
    if2        : in    std_logic := 'Z';
    dclk       : in    std_logic := 'Z';
    hsync      : in    std_logic := 'Z';
    vsync      : in    std_logic := 'Z';
    enb        : in    std_logic := 'Z';
    r          : in    std_logic_vector(7 downto 0) := (others => 'Z');
    g          : in    std_logic_vector(7 downto 0) := (others => 'Z');
    b          : in    std_logic_vector(7 downto 0) := (others => 'Z');
    ud         : in    std_logic := 'Z';
    lrc        : in    std_logic := 'Z';
    reset      : in    std_logic := 'Z';
    spena      : in    std_logic := 'Z';
    spcl       : in    std_logic := 'Z';
    spda       : inout std_logic := 'Z';
    pol        : out   std_logic;
    npc        : out   std_logic;
    violations : out   natural := 0;
    screen     : out   dispsim_screen := dispsim_off;
    host_clk   : in    std_logic := '0';
    judged     : out   boolean := false);
end entity;

architecture live of dispsim_hx8218 is
  constant PORTS : string := "IF1 IF2 DCLK HSYNC VSYNC ENB R:8 G:8 B:8 UD LRC RESET SPENA SPCL SPDA POL NPC";
  signal nets, drive : std_logic_vector(37 downto 0) := (others => 'Z');
begin
  nets <= if1 & if2 & dclk & hsync & vsync & enb & r & g & b & ud & lrc & reset & spena & spcl & spda & '0' & '0';
  spda <= drive(2);
  pol <= drive(1);
  npc <= drive(0);
  dispsim_run(dispsim_hx8218'path_name, "hx8218", CONFIG & " allow=" & ALLOW,
              MODEL, WAVES, PORTS, nets, drive, violations, screen, HOST_HZ, host_clk, judged);
end architecture;
