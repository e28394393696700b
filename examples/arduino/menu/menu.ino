// A menu on an LCD keypad shield, whose keys share the analog input A0. A line from the serial port
// becomes its title, and a button on pin 2 makes the cursor blink.
//
//   dispsim-avr menu.elf --board uno --chip hd44780 --map RS=8 --map E=9 --map 'DB[7:4]=7,6,5,4' \
//     --steps menu.yaml

const uint8_t RS = 8, E = 9, DB4 = 4, BUTTON = 2;
const char* const ITEMS[] = {"Tea", "Coffee", "Cocoa"};
const uint8_t ITEM_COUNT = 3;

class Lcd : public Print {
 public:
  // It starts at once, and relies on the board's start-up time for the display's power-on wait.
  void begin() {
    for (uint8_t pin = DB4; pin <= E; ++pin) pinMode(pin, OUTPUT);
    for (uint8_t i = 0; i < 3; ++i) {
      nibble(0x3);
      delay(5);
    }
    nibble(0x2);
    command(0x28);
    command(0x0C);
  }

  void command(uint8_t value) { send(LOW, value); }
  size_t write(uint8_t value) override {
    send(HIGH, value);
    return 1;
  }

 private:
  void send(uint8_t rs, uint8_t value) {
    digitalWrite(RS, rs);
    nibble(value >> 4);
    nibble(value);
  }

  void nibble(uint8_t bits) {
    for (uint8_t i = 0; i < 4; ++i) digitalWrite(DB4 + i, bits >> i & 1);
    digitalWrite(E, HIGH);
    digitalWrite(E, LOW);
    delayMicroseconds(60);
  }
};

enum Key { NONE, UP, DOWN, SELECT };

Lcd lcd;
String title = "Menu";
String typed;
uint8_t item = 0;
Key held = NONE;
bool blinking = false;

Key readKey() {
  const int reading = analogRead(A0);
  if (reading > 50 && reading < 195) return UP;
  if (reading >= 195 && reading < 380) return DOWN;
  return reading >= 555 && reading < 790 ? SELECT : NONE;
}

void draw() {
  lcd.command(0x01);
  delay(3);
  lcd.print(title);
  lcd.command(0xC0);
  lcd.print("> ");
  lcd.print(ITEMS[item]);
}

void setup() {
  Serial.begin(9600);
  pinMode(BUTTON, INPUT_PULLUP);
  lcd.begin();
  draw();
}

void loop() {
  const Key key = readKey();
  if (key != held) {
    held = key;
    if (key == SELECT) Serial.println(ITEMS[item]);
    if (key == UP || key == DOWN) {
      item = (item + (key == DOWN ? 1 : ITEM_COUNT - 1)) % ITEM_COUNT;
      draw();
    }
  }

  if (blinking != (digitalRead(BUTTON) == LOW)) {
    blinking = !blinking;
    lcd.command(blinking ? 0x0F : 0x0C);
  }

  while (Serial.available()) {
    const char c = Serial.read();
    if (c != '\n') {
      typed += c;
      continue;
    }
    title = typed;
    typed = "";
    draw();
  }
}
