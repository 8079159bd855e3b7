"""The vocabulary, held to pint and to what teachers mean."""

import pint
import pytest

from derive import Refusal
from derive._math.dimension import BASE_UNITS
from derive._math.units import is_common_word, read_unit, unit_names
from derive._math.units.vocabulary import listed_word, spellings, table
from derive._tex.numerals import unit_latex

PINT = pint.UnitRegistry()
for currency in ("EUR", "USD", "GBP"):
    PINT.define(f"{currency} = [{currency}]")


def in_base_units(scale, dimension):
    powers = zip(BASE_UNITS, dimension.exponents, strict=True)
    return PINT.Quantity(scale, "*".join(f"{base}**({power})" for base, power in powers if power))


def test_every_word_is_worth_what_pint_says():
    for word in {word.pint: word for word in map(listed_word, spellings()) if word}.values():
        own = in_base_units(1, word.dimension).units
        zero, one = (PINT.Quantity(value, word.pint).to(own).magnitude for value in (0.0, 1.0))
        assert (word.zero, word.scale) == pytest.approx((zero, one - zero), rel=1e-8, abs=0), word


def test_every_ambiguous_word_can_be_written_in_each_of_its_readings():
    for key in table()["ambiguous"]:
        unit = read_unit("J" * key.startswith("/") + key, settle_later=True)
        ways = unit.unsettled().message.partition("Write ")[2][:-1].replace(" or ", ", ").split(", ")
        for way, reading in zip(ways, unit.readings, strict=True):
            assert reading.dimension in [own.dimension for own in read_unit(way).readings], key


@pytest.mark.parametrize(
    "pair",
    """amps=A mb=hPa PS=metric_horsepower °c=degC Nm-1=N/m Tm/A=T*m/A mNm=mN*m rd/s=rad/s AU=au Torr=torr
    bbl=oil_barrel gr=g hrs=hour mins=minute Kg=kg KPa=kPa Mpa=MPa cc=cm**3 kph=km/hour Cal=kcal ft-lb=ft*lbf
    lb/in^2=psi Pas=Pa*s Wm-2K-1=W/m**2/K kgm-3=kg/m**3 kgm2=kg*m**2 mo=month an=year N/mm2=MPa psia=psi lbs=lb
    kms=km kms-1=km/s ms-2=m/s**2 kg/cm2=kgf/cm**2 Jkg-1K-1=J/kg/K rads=rad Mev=MeV Khz=kHz uF=microfarad
    furlongs=furlong millinewton=mN kilometers=km Gm=gigameter fs=femtosecond daL=decaliter MeV/c^2=MeV/c**2
    kilomètres=km mAh=mA*hour Kohm=kiloohm cycles/s=Hz mK=millikelvin V/ms=V/ms kWh=kW*hour As=A*s
    mpg=mile/gallon L/100km=mL/hm TR=ton_of_refrigeration dpt=1/m cpm=1/min kg/ms2=Pa Btu/hr-ft2-°F=Btu/hour/ft**2/degR
    nanometer=nm decimeters=dm imperial_gallon=imperial_gallon MWh=MW*hour meter_H2O=mH2O""".split(),
)
def test_what_a_teacher_means(pair):
    written, meant = pair.split("=")
    unit = read_unit(written)
    ours = in_base_units(unit.to_si(1), unit.dimension)
    assert ours.magnitude == pytest.approx(PINT.Quantity(1, meant).to(ours.units).magnitude, rel=1e-8, abs=0)


@pytest.mark.parametrize(
    ("written", "si"),
    [
        ("fl oz", 29.5735e-6),
        ("tons of refrigeration", 3516.85),
        ("g/100 mL", 10),
        ("nautical miles/h", 0.514444),
    ],
)
def test_a_unit_in_several_words(written, si):
    assert read_unit(written).to_si(1) == pytest.approx(si, rel=1e-5)


@pytest.mark.parametrize("written", "cats pas dots alpha ams fat Ne dat kin".split())
def test_no_unit_is_made_up_of_a_prefix_and_a_plural(written):
    with pytest.raises(Refusal, match="unknown unit"):
        read_unit(written)


@pytest.mark.parametrize(
    ("written", "ways"),
    [("MBtu", "kBtu or MMBtu"), ("mil", "thou, mrad or mL"), ("g/ms", r"g/\(m\*s\) or g/msec")],
)
def test_what_is_ambiguous_is_refused_with_its_readings(written, ways):
    with pytest.raises(Refusal, match=ways):
        read_unit(written)


@pytest.mark.parametrize(
    ("written", "latex"),
    [
        ("KW", "kW"),
        ("1/deg", "deg^{-1}"),
        ("kohms", r"k\Omega"),
        ("Nm", r"N{\cdot}m"),
        ("lb/ft^2", "lb/ft^2"),
        ("$/h", "USD/h"),
    ],
)
def test_how_units_are_typeset(written, latex):
    assert unit_latex(read_unit(written)) == rf"\mathrm{{{latex}}}"


def test_units_in_running_text():
    assert all(map(is_common_word, ["kPa", "litres", "lb", "Nm"]))
    assert not any(map(is_common_word, ["at", "are", "a", "As", "am", "mv", "w"]))
    assert unit_names("fr")["kilomètres"] == "km"
    assert unit_names("en")["degrees Celsius"] == "°C"
