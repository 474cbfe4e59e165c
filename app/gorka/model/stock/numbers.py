"""Wagon numbers: eight digits on the 1520 mm railways, twelve in the UIC system."""

import re

from gorka.model.stock.vehicle import Kind

# 5 is any private wagon, and 3 and 9 are "other", so those say nothing of the type.
BY_FIRST_OF_EIGHT = {
    "0": Kind.COACH,
    "2": Kind.BOX,
    "4": Kind.FLAT,
    "6": Kind.GONDOLA,
    "7": Kind.TANK,
    "8": Kind.REFRIGERATED,
}
_BY_FIFTH_OF_TWELVE = {
    "1": Kind.BOX,
    "2": Kind.BOX,
    "3": Kind.FLAT,
    "4": Kind.FLAT,
    "5": Kind.GONDOLA,
    "6": Kind.HOPPER,
    "7": Kind.TANK,
    "8": Kind.REFRIGERATED,
}


def plain_number(typed: str) -> str:
    """Return the digits of a number such as "31 RIV 81 ÖBB 665 0 286-0". Any other name stays as typed."""
    words = [word for word in typed.split() if not any(letter.isalpha() for letter in word)]
    digits = re.sub(r"[^0-9]", "", "".join(words))
    return digits if is_standard(digits) else " ".join(typed.split())


def is_standard(number: str) -> bool:
    return len(number) in (8, 12) and number.isascii() and number.isdigit()


def check_digit(stem: str) -> str:
    """Return the Luhn digit that completes these digits."""
    products = (int(digit) * (2 - place % 2) for place, digit in enumerate(reversed(stem)))
    return str(-sum(product // 10 + product % 10 for product in products) % 10)


def is_valid(number: str) -> bool:
    return is_standard(number) and check_digit(number[:-1]) == number[-1]


def kind_of_number(number: str) -> Kind | None:
    """Return the type that a number tells, if it tells one."""
    if not is_standard(number):
        return None
    if len(number) == 8:
        return BY_FIRST_OF_EIGHT.get(number[0])
    if number[0] == "9":  # a powered or special vehicle
        return None
    return Kind.COACH if number[0] in "567" else _BY_FIFTH_OF_TWELVE.get(number[4])
