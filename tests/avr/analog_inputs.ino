// Sends the reading of each analog input, from A0 up.
void setup() {
  Serial.begin(115200);
  delay(5);
  for (uint8_t i = 0; i < NUM_ANALOG_INPUTS; ++i) Serial.println(analogRead(i));
}

void loop() {}
