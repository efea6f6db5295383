"""A number or a time as a spreadsheet's format code shows it."""

import re
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

BUILT_IN = {
    1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 5: "$#,##0", 6: "$#,##0", 7: "$#,##0.00",
    8: "$#,##0.00", 9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??", 18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss", 45: "h:mm:ss",
}  # fmt: skip
"""The codes that an xlsx file gives only by number."""

# Colours, padding and quotation marks show nothing. Of [$€-407], the sign shows.
_UNSHOWN = re.compile(r'\[\$([^-\]]*)[^\]]*\]|\[[^\]]*\]|[_*].|["\\]')
_FRACTION = re.compile(r"([#0]+ +)?[?#]+/(\?+|\d+) *")
_DECIMAL = re.compile(r"([^#0]*)([#,]*0+)(?:\.(0*)(#*))?([^#0]*)")


def formatted(number: float, code: str) -> str:
    value = Decimal(f"{number:.15g}")
    if code in ("", "General"):
        return f"{value:f}"
    code = _UNSHOWN.sub(r"\1", code.split(";")[0][:80])
    sign = "-" if value < 0 else ""
    if re.search("[hm]:[ms]", code):
        return _time(round(number * 86400), code)
    if parts := _FRACTION.fullmatch(code):
        return sign + _fraction(abs(value), bool(parts[1]), parts[2])
    if parts := _DECIMAL.fullmatch(code):
        before, digits, fixed, free, after = parts.groups("")
        value = abs(value) * (100 if "%" in code else 1)
        return sign + before + _decimal(value, digits, len(fixed), len(fixed + free)) + after
    return f"{value:f}"


def _time(seconds: int, code: str) -> str:
    hours, half = seconds // 3600, ""
    if "AM/PM" in code.upper():
        hours, half = (hours - 1) % 12 + 1, " AM" if hours < 12 else " PM"
    clock = f"{hours:0{2 if 'hh' in code else 1}}:{seconds // 60 % 60:02}"
    return f"{clock}:{seconds % 60:02}{half}" if "ss" in code else clock + half


def _fraction(value: Decimal, mixed: bool, denominator: str) -> str:
    """The `denominator` is a number, or a ? for each digit that it may have."""
    if "?" in denominator:
        under = Fraction(value).limit_denominator(10 ** len(denominator) - 1).denominator
    else:
        under = int(denominator)
    over = round(value * under)
    whole, over = divmod(over, under) if mixed or under == 1 else (0, over)
    return f"{whole or ''} {over}/{under}".strip() if over else str(whole)


def _decimal(value: Decimal, digits: str, least_places: int, most_places: int) -> str:
    """`digits` is the part of the code before its point."""
    value = value.quantize(Decimal(10) ** -most_places, ROUND_HALF_UP)
    units, _, places = format(value, ",f" if "," in digits else "f").partition(".")
    places = places.rstrip("0").ljust(least_places, "0")
    return units.zfill(digits.count("0")) + (f".{places}" if places else "")
