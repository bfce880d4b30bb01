#include "base/decimal.h"

#include "base/memory.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdckdint.h>
#include <string.h>

enum { FARTHEST_EXPONENT = 400 };

static bool has_room_for_digit(int64_t digits)
{
    return imaxabs(digits) < INT64_MAX / 10 - 1;
}

bool decimal_parse(const char *text, Decimal *decimal)
{
    int64_t sign = *text == '-' ? -1 : 1;
    bool has_digit = false, has_point = false;
    *decimal = (Decimal){};
    for (text += *text == '-' || *text == '+'; *text && *text != 'e' && *text != 'E'; text++) {
        if (*text == '.' && !has_point) {
            has_point = true;
            continue;
        }
        if (*text < '0' || *text > '9')
            return false;
        has_digit = true;
        bool is_kept = has_room_for_digit(decimal->digits);
        if (is_kept)
            decimal->digits = decimal->digits * 10 + sign * (*text - '0');
        decimal->exponent += !is_kept - has_point;
    }
    if (!*text)
        return has_digit;
    char *end = nullptr;
    long power = strtol(text + 1, &end, 10);
    if (power < -FARTHEST_EXPONENT || power > FARTHEST_EXPONENT)
        return false;
    decimal->exponent += (int)power;
    return has_digit && end > text + 1 && !*end;
}

static bool is_small_and_whole(double number)
{
    return fabs(number) < 1e15 && number == floor(number);
}

Decimal decimal_of(double number)
{
    if (is_small_and_whole(number))
        return (Decimal){(int64_t)number, 0};
    Short text;
    Decimal decimal;
    for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        text = short_printf("%.*g", digits, number);
        if (strtod(text.text, nullptr) == number)
            break;
    }
    return decimal_parse(text.text, &decimal) ? decimal : (Decimal){};
}

double decimal_value(Decimal decimal)
{
    return strtod(short_printf("%" PRId64 "e%d", decimal.digits, decimal.exponent).text, nullptr);
}

Decimal decimal_refined(Decimal decimal, int exponent)
{
    while (decimal.exponent > exponent && has_room_for_digit(decimal.digits))
        decimal = (Decimal){decimal.digits * 10, decimal.exponent - 1};
    return decimal;
}

Short decimal_text(Decimal decimal)
{
    enum { MOST_PLACES = 24 };
    Decimal plain = decimal_refined(decimal, 0);
    if (plain.exponent > 0 || plain.exponent < -MOST_PLACES)
        return short_printf("%" PRId64 "e%d", decimal.digits, decimal.exponent);
    int places = -plain.exponent;
    Short text = short_printf("%.*" PRId64, places + 1, plain.digits);
    if (places) {
        char *point = text.text + strlen(text.text) - places;
        memmove(point + 1, point, (size_t)places + 1);
        *point = '.';
    }
    return text;
}

double decimal_sum(double a, double b)
{
    if (!isfinite(a + b) || (is_small_and_whole(a) && is_small_and_whole(b)))
        return a + b;
    Decimal first = decimal_of(a), second = decimal_of(b);
    Decimal sum = {.exponent = MIN(first.exponent, second.exponent)};
    first = decimal_refined(first, sum.exponent);
    second = decimal_refined(second, sum.exponent);
    bool fits =
        first.exponent == second.exponent && !ckd_add(&sum.digits, first.digits, second.digits);
    return fits ? decimal_value(sum) : a + b;
}

double decimal_product(double a, double b)
{
    if (!isfinite(a * b) || (is_small_and_whole(a) && is_small_and_whole(b)))
        return a * b;
    Decimal first = decimal_of(a), second = decimal_of(b);
    Decimal product = {.exponent = first.exponent + second.exponent};
    return ckd_mul(&product.digits, first.digits, second.digits) ? a * b : decimal_value(product);
}
