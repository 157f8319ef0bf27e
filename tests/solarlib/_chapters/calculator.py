"""Work out a printed line of numbers as a student's calculator would, in degrees."""

import math
import re

_KEYS = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "atan2": lambda y, x: math.degrees(math.atan2(y, x)),
    "exp": math.exp, "sqrt": math.sqrt, "max": max, "min": min, "abs": abs, "ceil": math.ceil,
}  # fmt: skip
_PLAINER = [
    (r"\^\\circ|\\big|\\left|\\right|\\,|¶|\\mathrm", " "),
    (r"\|(.*?)\|", r"abs(\1)"),
    (r"\\lceil(.*?)\\rceil", r"ceil(\1)"),
    (r"\{atan2\}", "atan2"),
    (r"\\t?frac", " frac"),
    (r"\\cdot", "*"),
    (r"[{\[]", "("),
    (r"[}\]]", ")"),
]


def calculate(latex):
    for pattern, plain in _PLAINER:
        latex = re.sub(pattern, plain, latex)
    keys = re.findall(r"\d+\.?\d*|[a-z]+2?|[-+*/^(),]", latex)

    def take(*wanted):
        return keys.pop(0) if keys and keys[0] in wanted else None

    def group():
        if not take("("):
            return [atom()]
        values = [total()]
        while take(","):
            values.append(total())
        assert take(")"), latex
        return values

    def atom():
        if keys[0] == "(":
            return group()[0]
        key = keys.pop(0)
        if key == "frac":
            return atom() / atom()
        if key in _KEYS:
            return _KEYS[key](*group())
        return math.pi if key == "pi" else float(key)

    def power():
        base = atom()
        return base ** atom() if take("^") else base

    def product():
        value = power()
        while keys and keys[0] not in ("+", "-", ")", ","):
            value = value / power() if take("*", "/") == "/" else value * power()
        return value

    def total():
        value = 0 if keys[0] == "-" else product()
        while sign := take("+", "-"):
            value += product() if sign == "+" else -product()
        return value

    result = total()
    assert keys == [], latex
    return result
