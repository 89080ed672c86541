#include "report/html.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/markup.h"
#include "base/units.h"
#include "report/timeline.h"

Words words_of_count(uint64_t count) {
    char digits[24];
    const int length = snprintf(digits, sizeof digits, "%" PRIu64, count);
    Words words = {""};
    for (int i = 0, used = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0) {
            words.text[used++] = ',';
        }
        words.text[used++] = digits[i];
    }
    return words;
}

Words words_of_size(size_t bytes) {
    Words words;
    if (bytes % KIB) {
        snprintf(words.text, sizeof words.text, "%zu bytes", bytes);
    } else {
        const bool mega = bytes % MIB == 0;
        snprintf(words.text, sizeof words.text, "%zu%c", bytes / (mega ? MIB : KIB), "KM"[mega]);
    }
    return words;
}

Words words_of_time(double ns) {
    static const char *const units[] = {"ns", "&#181;s", "ms", "s"};
    size_t unit = 0;
    for (; unit + 1 < COUNT_OF(units) && ns >= 1000; unit++) {
        ns /= 1000;
    }
    Words words = {"0"};
    if (ns > 0) {
        snprintf(words.text, sizeof words.text, "%.*f %s", (ns < 100) + (ns < 10), ns, units[unit]);
    }
    return words;
}

Words words_of_window(unsigned window) {
    Words words;
    snprintf(words.text, sizeof words.text, "%04X-%04X", window * BANK_SIZE,
             (window + 1) * BANK_SIZE - 1);
    return words;
}

void html_text(const char *text, FILE *stream) {
    markup_write_text(text, strlen(text), stream);
}

void html_begin_table(const char *id, const char *const *headings, FILE *stream) {
    fprintf(stream, "<div class='scroll'><table id='%s'><thead><tr>", id);
    for (; *headings; headings++) {
        fprintf(stream, "<th>%s</th>", *headings);
    }
    fputs("</tr></thead><tbody>\n", stream);
}

void html_end_table(FILE *stream) {
    fputs("</tbody></table></div>\n", stream);
}

void html_begin_lane(const char *label, int height, FILE *stream) {
    fprintf(stream, "<div class='lane'><span>%s</span><svg height='%d'>\n", label, height);
}

void html_end_lane(FILE *stream) {
    fputs("</svg></div>\n", stream);
}

void html_begin_bar(const char *class, double left, double width, uint64_t count, uint64_t most,
                    FILE *stream) {
    enum { LEAST = 4 };
    const long height =
        LEAST + lround((BAR_LANE_HEIGHT - LEAST) * log1p((double)count) / log1p((double)most));
    fprintf(stream, "<rect class='%s' x='%.2f%%' width='%.2f%%' y='%ld' height='%ld'><title>",
            class, left, width, BAR_LANE_HEIGHT - height, height);
}

void html_end_bar(FILE *stream) {
    fputs("</title></rect>\n", stream);
}

void html_axis(const Words labels[AXIS_LABELS], FILE *stream) {
    fputs("<div class='lane axis'><span></span><svg height='20'>", stream);
    for (int i = 0; i < AXIS_LABELS; i++) {
        const int x = 100 * i / (AXIS_LABELS - 1);
        const char *anchor = x == 0 ? "start" : x == 100 ? "end" : "middle";
        fprintf(stream,
                "<line x1='%d%%' x2='%d%%' y2='4'/><text x='%d%%' y='16' text-anchor='%s'%s>%s"
                "</text>",
                x, x, x, anchor, i % 2 ? " class='roomy'" : "", labels[i].text);
    }
    html_end_lane(stream);
}
