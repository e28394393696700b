// What else sketches ask of Wire: 400 kHz, a repeated START, and reads of several bytes.
#include <Wire.h>

void setup() {
  Serial.begin(115200);
  Wire.begin();
  Wire.setClock(400000);
  Wire.beginTransmission(0x27);
  Wire.write(0x58);
  Serial.println(Wire.endTransmission(false));
  Wire.requestFrom(0x27, 2);
  while (Wire.available()) Serial.println(Wire.read(), HEX);
  Serial.println(Wire.requestFrom(0x68, 1));
  Serial.println(digitalRead(SCL));
}

void loop() {}
