/* A simulated display as a C API. Link to dispsim::sim; see docs/library.md.
 *
 * The caller owns time, which is in nanoseconds. Power comes on at time 0, or long before it with
 * the setting power=settled. `dispsim describe CHIP` lists the names of a chip's pins, settings and
 * rules. A pin is a whole bus (DB), one bit (DB7) or some bits (DB[7:4]).
 *
 * A call that fails returns -1 or NULL, and dispsim_error() then says why. A string that a call
 * returns lasts until the next call on that display. A display belongs to one thread at a time. */
#ifndef DISPSIM_DISPSIM_H
#define DISPSIM_DISPSIM_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)
/* NOLINTBEGIN(modernize-use-using,modernize-redundant-void-arg): this is C */

typedef struct dispsim_display dispsim_display;

/* Why the last call on this thread that failed did so. */
const char* dispsim_error(void);

/* Powers a display on. All but `chip` may be NULL or empty.
 *   config  such as "panel=20x4 rom=A02". With "allow=RULE,RULE", findings of those rules are only
 *           counted, in the JSON's "allowed"
 *   model   "golden", which is the default, "rtl", or "both" for the two in lockstep
 *   waves   a VCD file to write, which is whole after dispsim_finish() or dispsim_close() */
dispsim_display* dispsim_open(const char* chip, const char* config, const char* model,
                              const char* waves);
void dispsim_close(dispsim_display* display);

/* ---- Pins ---- */

typedef struct {
  int width;
  int is_input; /* a two-way pin is both */
  int is_output;
} dispsim_pin_info;

/* The names of the pins that a host can be wired to, parted by spaces. */
const char* dispsim_pins(dispsim_display* display);
int dispsim_pin(dispsim_display* display, const char* pin, dispsim_pin_info* info);

/* Drives each bit of a pin to its level in `high`, unless `unknown` or `released` has that bit. A
 * bit that is released rests at its idle level. Changes that are made at one time reach the chip
 * together. Those at time 0 give starting levels, and are no edges. */
int dispsim_drive(dispsim_display* display, const char* pin, uint64_t high, uint64_t unknown,
                  uint64_t released);
/* The level on the wire, whichever side drives it. */
int dispsim_read(dispsim_display* display, const char* pin, uint64_t* level);

/* For a host in another simulator, where the chip and the host drive one net. Put the bits that
 * dispsim_output() says are `driven` on the net, and give the net's value to dispsim_observe()
 * whenever it changes. The display works out from that what the host drives. */
int dispsim_output(dispsim_display* display, const char* pin, uint64_t* high, uint64_t* driven);
int dispsim_observe(dispsim_display* display, const char* pin, uint64_t high, uint64_t unknown,
                    uint64_t floating);

/* One transfer on a backpack's bus at 100 kHz, which takes its time: a write, then a read after a
 * repeated START. Either may be empty. Returns 1 if it was acknowledged, and 0 if not. */
int dispsim_i2c(dispsim_display* display, int address, const uint8_t* write, size_t write_size,
                uint8_t* read, size_t read_size);

/* ---- Time ---- */

#define DISPSIM_NEVER INT64_MAX

int64_t dispsim_now(dispsim_display* display);
/* A time that has passed does nothing. It fails if the two models differ or the panel would be
 * damaged, and so does every later call that needs the chip to run. */
int dispsim_advance_to(dispsim_display* display, int64_t time);
/* When to advance to, if no pin changes before then. No output changes earlier, and the screen and
 * the news are at most 1 ms late. It is DISPSIM_NEVER once the display has come to rest. */
int64_t dispsim_next_event(dispsim_display* display);

/* ---- The screen: the last whole frame, or what dispsim_look() saw if that is newer ---- */

/* Lets a frame pass, so that the screen shows all that has been written. */
int dispsim_look(dispsim_display* display);
/* The panel is watched from the start. While it is not, only dispsim_look() changes the screen, and
 * the golden model crosses a wait of any length at once. */
int dispsim_watch(dispsim_display* display, int watched);

/* Each of these fails if the chip has no such screen. Each row ends in a newline. */
const char* dispsim_text(dispsim_display* display); /* UTF-8 */
const char* dispsim_dots(dispsim_display* display); /* # lit and . dark */
/* Stores up to `size` digits, and returns how many there are. Bit 0 is A, and 1 is lit. */
int dispsim_segments(dispsim_display* display, uint8_t* digits, size_t size);
/* 0xRRGGBB on a colour panel, and 1 for a lit dot on an LCD. */
int32_t dispsim_pixel(dispsim_display* display, int x, int y);
int dispsim_save_png(dispsim_display* display, const char* file);

/* ---- Findings ---- */

enum { DISPSIM_VIOLATION, DISPSIM_HINT };

typedef struct {
  const char* rule;
  int64_t time;
  const char* message;
  const char* line; /* "RULE at TIME: message" */
} dispsim_finding_info;

/* Gives the findings of one kind in turn, from index 0; at most 100 of each rule are kept. Returns
 * 1 if there is such a finding, and 0 if not. They are those that would stand if the run ended now,
 * with the hints about the last look. Asking changes nothing. */
int dispsim_finding(dispsim_display* display, int kind, size_t index, dispsim_finding_info* info);

/* 1 once the chip has seen a bus operation. Until then, a lack of violations means nothing. */
int dispsim_judged(dispsim_display* display);

/* The new screens and findings since the last call, as text to print; it is often empty. Each entry
 * starts at the margin, and its other lines are indented. Screens are kept only once this has been
 * called. A finding comes once it is final, and advice on the whole run comes at the end.
 * `violations` may be NULL, and gets the count so far. */
const char* dispsim_news(dispsim_display* display, int64_t* violations);
/* Ends the run with a last look, and gives the last news and a summary. */
const char* dispsim_finish(dispsim_display* display);
/* The same for a host that was cut off, so nothing is found about what it left half done. */
const char* dispsim_stop(dispsim_display* display);
/* After either, the result in the form of `dispsim replay --json`. */
const char* dispsim_json(dispsim_display* display);

/* NOLINTEND(modernize-use-using,modernize-redundant-void-arg) */
#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif
