#include "sim/parts/captured_reads.h"

#include <fmt/core.h>

#include <utility>

#include "sim/parts/shared_hints.h"

namespace dispsim {

unsigned CapturedReads::judge(std::string_view what, unsigned answer, unsigned mask,
                              const Report& report) {
  if (!std::exchange(shown_.is_new, false)) return 0;
  if (shown_.known == 0 && shown_.unknown == 0) {
    report.add(kReadUnanswered,
               "nothing drove the data bus in this read, so the host never got an answer. A replay "
               "cannot give it one; put a live model in the test bench");
    return 0;
  }
  mask &= shown_.known;
  const unsigned wrong = (shown_.byte ^ answer) & mask;
  if (wrong == 0) return 0;
  report.add(
      kReadDiffers,
      fmt::format("the capture read {} as {:02X}H where the chip gives {:02X}H; whatever answered "
                  "the host was a stub, a part in another state or one with another oscillator",
                  what, shown_.byte & mask, answer & mask));
  return wrong;
}

}  // namespace dispsim
