/* Numbers as people write them. Times are doubles, in which three tenths are not 0.3, so the edges
 * of windows are worked out in decimal and rounded once, just as a record's time is when it is
 * read. */
#ifndef EGOSCOPE_BASE_DECIMAL_H
#define EGOSCOPE_BASE_DECIMAL_H

#include "base/text.h"

/* digits × 10^exponent. The exponent is also the precision: 2.50 is {250, -2}. */
typedef struct {
    int64_t digits;
    int exponent;
} Decimal;

/* "-2.50" or "1.4e18". Digits past the 18th or 19th, which no double tells apart, are dropped. */
bool decimal_parse(const char *text, Decimal *decimal);

/* The shortest that gives this finite number back. */
Decimal decimal_of(double number);
double decimal_value(Decimal decimal);

/* The same number with a lower exponent, or with the lowest on the way there that it can have. */
Decimal decimal_refined(Decimal decimal, int exponent);

/* With every digit, and with an exponent only if it would not fit without. */
Short decimal_text(Decimal decimal);

/* The double nearest to the result for the numbers as they would be written. */
double decimal_sum(double a, double b);
double decimal_product(double a, double b);

#endif
