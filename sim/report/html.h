/* What the sections of the page share. Charts are placed in percent, so that they stretch to the
 * window while their text keeps its size. */
#ifndef REPORT_HTML_H
#define REPORT_HTML_H

#include <stdint.h>
#include <stdio.h>

/* Returned by value, to be used within one printf. */
typedef struct {
    char text[32];
} Words;

Words words_of_count(uint64_t count);   /* 1,234 */
Words words_of_size(size_t bytes);      /* 128K */
Words words_of_time(double ns);         /* 1.25 ms */
Words words_of_window(unsigned window); /* 4000-5FFF */

void html_text(const char *text, FILE *stream);

/* `headings` are markup, and end with NULL. */
void html_begin_table(const char *id, const char *const *headings, FILE *stream);
void html_end_table(FILE *stream);

/* A row of a chart: its label, then a drawing. */
void html_begin_lane(const char *label, int height, FILE *stream);
void html_end_lane(FILE *stream);

/* A bar from the foot of a lane, on a logarithmic scale. The caller adds its tooltip. */
enum { BAR_LANE_HEIGHT = 26 };
void html_begin_bar(const char *class, double left, double width, uint64_t count, uint64_t most,
                    FILE *stream);
void html_end_bar(FILE *stream);

/* Labels at even distances, from the left edge to the right one. */
enum { AXIS_LABELS = 5 };
void html_axis(const Words labels[AXIS_LABELS], FILE *stream);

#endif
