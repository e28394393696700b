#include "sim/reports/html.h"

#include <fmt/core.h>

#include <cctype>

#include "sim/reports/markup.h"
#include "sim/reports/words.h"

namespace dispsim {
namespace {

constexpr std::string_view kHead = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
:root { color-scheme: light dark; }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.5rem; }
h2 { font-size: 1.1rem; margin: 1.8rem 0 .4rem; overflow-wrap: anywhere; }
h3 { font-size: .9rem; margin: 1rem 0 .3rem; }
details { border-top: 1px solid #8884; }
details > div { padding: 0 0 1rem 1.1rem; }
summary { padding: .35rem 0; cursor: pointer; overflow-wrap: anywhere; }
summary b { display: inline-block; width: 3.2rem; margin-right: .5rem; border-radius: 4px;
  color: #fff; background: #c22; font-size: .8rem; text-align: center; }
.pass summary b { background: #1a7f37; }
small { opacity: .7; margin-left: .4rem; }
p { margin: .3rem 0; }
pre { margin: .3rem 0; padding: .6rem; border-radius: 4px; background: #8882; font-size: .85rem;
  white-space: pre-wrap; overflow-wrap: anywhere; }
img { display: block; max-width: 100%; }
.screens { display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)); gap: .7rem; }
.screens.two { grid-template-columns: 1fr 1fr; }
figure { margin: 0; }
figcaption { font-size: .85rem; }
</style>
)";

std::string base64(std::string_view bytes) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::string_view group = bytes.substr(at, 3);
    unsigned bits = 0;
    for (std::size_t i = 0; i < group.size(); ++i)
      bits |= unsigned{static_cast<unsigned char>(group[i])} << (16 - 8 * i);
    for (std::size_t i = 0; i < 4; ++i)
      text += i <= group.size() ? kDigits[bits >> (18 - 6 * i) & 63] : '=';
  }
  return text;
}

std::string url_of(const std::filesystem::path& file, const std::filesystem::path& page) {
  const auto whole = [](const std::filesystem::path& path) {
    return std::filesystem::absolute(path).lexically_normal();
  };
  std::string url;
  for (const char c : whole(file).lexically_relative(whole(page).parent_path()).string()) {
    const auto byte = static_cast<unsigned char>(c);
    const bool plain =
        std::isalnum(byte) != 0 || std::string_view("/.-_").find(c) != std::string::npos;
    url += plain ? std::string(1, c) : fmt::format("%{:02X}", byte);
  }
  return url;
}

std::string text_block(std::string_view heading, const std::string& text) {
  return text.empty() ? "" : fmt::format("<h3>{}</h3><pre>{}</pre>", heading, escaped(text));
}

std::string image_of(const std::string& png, const std::string& about) {
  return fmt::format(R"(<img alt="{}" src="data:image/png;base64,{}">)", escaped(about),
                     base64(png));
}

std::string figure_of(const Shot& shot, const std::string& caption) {
  const std::string about = shot.screen.text.empty() ? "A screen" : join(shot.screen.text, " / ");
  return "<figure>" + image_of(shot.png, about) + "<figcaption>" + caption +
         "</figcaption></figure>";
}

std::string both_screens(const DifferingScreens& differing) {
  return fmt::format(R"(<p>On the screen at {}, {}.</p><div class="screens two">{}{}</div>)",
                     format_time(differing.golden.time), escaped(differing.difference),
                     figure_of(differing.rtl, "RTL"), figure_of(differing.golden, "Golden model"));
}

std::string screens_in_order(const Shots& film) {
  if (film.shots.size() < 2) return "";
  std::string html = R"(<h3>Screens over time</h3><div class="screens">)";
  for (const Shot& shot : film.shots) html += figure_of(shot, format_time(shot.time));
  return html + "</div>" +
         (film.cut ? fmt::format("<p>These are the first {}.</p>", film.shots.size()) : "");
}

std::string about_test(const Record& record, const std::filesystem::path& page) {
  if (record.verdict() == Verdict::error) return text_block("Bad input", record.error);
  const Result& result = record.result;
  std::string html = "<p>" + escaped(record.place.str()) + "</p>";
  if (!record.checks.empty()) html += "<p>Checks: " + escaped(record.checks) + "</p>";
  if (!result.waves.empty()) {
    html += fmt::format(R"(<p>Waves: <a href="{}">{}</a></p>)", url_of(result.waves, page),
                        escaped(result.waves.filename().string()));
  }
  if (!result.waves_error.empty()) html += "<p>No waves: " + escaped(result.waves_error) + "</p>";

  const bool mismatch = result.failure && result.failure->kind == Failure::Kind::mismatch;
  html += text_block(mismatch ? "First mismatch" : "Failure", report_stop(result));
  if (result.differing) html += both_screens(*result.differing);
  html += text_block("Findings", report_findings(result.findings));
  html += screens_in_order(record.film);
  html += "<h3>Last screen</h3>" + image_of(record.png, "The final screen");
  if (result.screen && !result.screen->text.empty())
    html += "<pre>" + escaped(boxed(result.screen->text)) + "</pre>";
  return html;
}

std::string test_entry(const Record& record, const std::filesystem::path& page) {
  const Verdict verdict = record.verdict();
  return fmt::format(
      "<details class=\"{0}\"{1}><summary><b>{0}</b> {2} <small>{3}</small></summary>"
      "<div>{4}</div></details>\n",
      name_of(verdict), verdict == Verdict::pass ? "" : " open", escaped(record.title()),
      verdict == Verdict::error ? "" : format_time(record.result.duration),
      about_test(record, page));
}

}  // namespace

std::string report_html(const Records& records, const std::filesystem::path& page) {
  std::string title = fmt::format("dispsim: {} passed, {} failed", count(records, Verdict::pass),
                                  count(records, Verdict::fail));
  if (const std::size_t errors = count(records, Verdict::error))
    title += ", " + counted(errors, "error") + " in the input";
  std::string html = fmt::format("{0}<title>{1}</title>\n<h1>{1}</h1>\n", kHead, title);

  for (const Record& record : records) {
    if (record.verdict() != Verdict::pass) html += test_entry(record, page);
  }
  std::string file;
  for (const Record& record : records) {
    if (record.verdict() != Verdict::pass) continue;
    if (file != record.place.file) html += "<h2>" + escaped(record.place.file) + "</h2>\n";
    file = record.place.file;
    html += test_entry(record, page);
  }
  return html + "</html>\n";
}

}  // namespace dispsim
