// A character display on an I2C backpack. It polls the busy flag, and shows the address counter that
// it read back.
//
//   dispsim-avr backpack.elf --board uno --chip hd44780 --set backpack=pcf8574
#include <Wire.h>

const uint8_t ADDRESS = 0x27;
const uint8_t RS = 0x01, RW = 0x02, E = 0x04, BACKLIGHT = 0x08;

void writePorts(uint8_t levels) {
  Wire.beginTransmission(ADDRESS);
  Wire.write(levels | BACKLIGHT);
  Wire.endTransmission();
}

void writeNibble(uint8_t rs, uint8_t nibble) {
  writePorts(nibble << 4 | rs);
  writePorts(nibble << 4 | rs | E);
  writePorts(nibble << 4 | rs);
}

uint8_t readNibble() {
  writePorts(0xF0 | RW);
  writePorts(0xF0 | RW | E);
  Wire.requestFrom(ADDRESS, uint8_t{1});
  const uint8_t nibble = Wire.read() >> 4;
  writePorts(0xF0 | RW);
  return nibble;
}

uint8_t readStatus() {
  const uint8_t high = readNibble();
  return high << 4 | readNibble();
}

void writeByte(uint8_t rs, uint8_t value) {
  while (readStatus() & 0x80) continue;
  writeNibble(rs, value >> 4);
  writeNibble(rs, value & 0x0F);
}

void setup() {
  Serial.begin(115200);
  Wire.begin();
  for (uint8_t address = 0x20; address < 0x28; ++address) {
    Wire.beginTransmission(address);
    if (Wire.endTransmission() == 0) Serial.println(address, HEX);
  }

  writeNibble(0, 0x2);  // the bus has 4 bits from here on
  writeByte(0, 0x28);
  writeByte(0, 0x0C);
  writeByte(0, 0x01);
  for (const char* c = "Wire"; *c; ++c) writeByte(RS, *c);
  writeByte(RS, '0' + readStatus());
}

void loop() {}
