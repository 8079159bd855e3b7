"""The commands in which siunitx spells units, for the teacher's prose and for derivations alike."""

from derive._tex.symbols import word_pairs

PREFIXES = word_pairs(
    "pico p nano n micro μ milli m centi c deci d deca da hecto h kilo k mega M giga G tera T"
)
UNITS = word_pairs(
    """metre m meter m second s minute min hour h day day gram g kilogram kg tonne t litre L liter L newton N
    pascal Pa bar bar joule J electronvolt eV watt W kelvin K celsius °C degreeCelsius °C degree ° radian rad
    steradian sr ampere A volt V ohm Ω farad F henry H coulomb C tesla T weber Wb siemens S hertz Hz mole mol
    percent % bel B becquerel Bq gray Gy sievert Sv lumen lm lux lx candela cd angstrom Å"""
)
POWERS = {"square": 2, "squared": 2, "cubic": 3, "cubed": 3}
