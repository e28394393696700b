// Gives any bytes to one of the file readers, for libFuzzer and for the seeded property tests.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace dispsim {

// `reader` is vcd, csv, sr, 656, png or vector. Returns whether the bytes were taken. A reader may
// refuse them only with an InputError that names `file`; any other outcome throws std::logic_error.
//
// Damage to a zip seldom gets past its checksums, so for sr, bytes that are not a zip are packed
// into one: the metadata up to a NUL, and then the samples.
bool try_reader(std::string_view reader, const std::string& bytes,
                const std::filesystem::path& file);

// The same for any reader, and a file that has been written.
bool takes(void (*read)(const std::filesystem::path&), const std::filesystem::path& file);

// A sigrok session with a file of samples for each of `chunks`.
void write_session(const std::filesystem::path& file, const std::string& metadata,
                   const std::vector<std::string>& chunks);

}  // namespace dispsim
