// Checks one power-on fact of each model, through the headers that users get.
#include <dispsim/golden/bc7278/chip.h>
#include <dispsim/golden/hd44780/chip.h>
#include <dispsim/golden/hx8218/chip.h>
#include <dispsim/golden/pcf8574/chip.h>
#include <dispsim/golden/sed1520/module.h>
#include <dispsim/golden/w33d0160/chip.h>

int main() {
  using namespace dispsim::golden;
  hd44780::Chip lcd;
  lcd.set_inputs({.rs = false, .rw = true, .e = true});
  const bool busy = lcd.outputs().db == 0x80;
  lcd.advance(2700);
  const bool ready = lcd.outputs().db == 0x00;

  const bool others = bc7278::Chip().outputs().key && hx8218::Chip().outputs().npc &&
                      !sed1520::Module({}).outputs().db_oe && w33d0160::Chip().outputs().com == 1;
  const bool ports_high = pcf8574::Chip(0x27).outputs().latch == 0xFF;
  return busy && ready && others && ports_high ? 0 : 1;
}
