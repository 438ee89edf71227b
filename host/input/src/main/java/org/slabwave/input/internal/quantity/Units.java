package org.slabwave.input.internal.quantity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;

/** The units that can be typed, under all their spellings. */
public final class Units {
    private static final String RATIO = "ratio";
    private static final List<Unit> ALL = new ArrayList<>();
    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    /** Spellings in which the case of the first letter is in doubt, and is worth a factor of 10⁹. */
    private static final Map<String, String> DOUBTFUL = Map.of(
            "mw", "mW (milliwatts) or MW (megawatts)",
            "Mw", "mW (milliwatts) or MW (megawatts)",
            "mHz", "MHz, or for millihertz a number of Hz",
            "Mm", "mm, or for megametres a number of km",
            "MS/m", "mS/m, or for megasiemens a number of S/m");

    private static final Unit MILLIWATT;

    static {
        add("length", "1", "m", "metre", "metres", "meter", "meters");
        add("length", "1e3", "km", "kilometre", "kilometres", "kilometer", "kilometers");
        add("length", "1e-2", "cm");
        add("length", "1e-3", "mm");
        add("length", "1e-6", "µm");
        add("length", "0.3048", "ft", "foot", "feet");
        add("length", "0.0254", "in", "inch", "inches");
        add("length", "0.9144", "yd", "yard", "yards");
        add("length", "1609.344", "mi", "mile", "miles");
        add("length", "1852", "nmi");
        add("frequency", "1", "Hz", "hertz");
        add("frequency", "1e3", "kHz", "kilohertz");
        add("frequency", "1e6", "MHz", "megahertz");
        add("frequency", "1e9", "GHz", "gigahertz");
        add("conductivity", "1", "S/m", "mho/m", "mhos/m", "siemens/m", "S m-1");
        add("conductivity", "1e-3", "mS/m", "mmho/m", "mmhos/m", "mS m-1");
        add("conductivity", "1e-6", "µS/m");
        add("conductivity", "1e-1", "dS/m");
        add("conductivity", "1e2", "S/cm");
        add("conductivity", "1e-1", "mS/cm");
        add("conductivity", "1e-4", "µS/cm");
        add("resistivity", "1", "Ω·m", "ohms m");
        add("resistivity", "1e3", "kΩ·m");
        add("resistivity", "1e-2", "Ω·cm");
        add("power", "1", "W", "watt", "watts");
        add("power", "1e3", "kW", "kilowatt", "kilowatts");
        MILLIWATT = add("power", "1e-3", "mW", "milliwatt", "milliwatts");
        add("power", "1e6", "MW", "megawatt", "megawatts");
        add("power", "1e-6", "µW");
        add("power", "1e-9", "nW");
        add("power", "1e-12", "pW");
        add("power", "1e-15", "fW");
        add(new Unit("dBm", "power", new BigDecimal("1e-3"), BigDecimal.ZERO, 10), "dBmW");
        add(new Unit("dBW", "power", BigDecimal.ONE, BigDecimal.ZERO, 10));
        add(new Unit("dBkW", "power", new BigDecimal("1e3"), BigDecimal.ZERO, 10), "dBk");
        addField("electric field", "V");
        addField("magnetic field", "A");
        // Broadcasters' names for dB(µV/m).
        Stream.of("dBu", "dBµV m-1").forEach(name -> BY_SPELLING.put(fold(name), BY_SPELLING.get(fold("dBµV/m"))));
        add("level", "1", "dB");
        add("gain", "1", "dBi");
        add(new Unit("dBd", "gain", BigDecimal.ONE, new BigDecimal("2.15"), 0));
        add("electric moment", "1", "A·m");
        add("electric moment", "1e-3", "mA·m");
        add("magnetic moment", "1", "A·m²");
        add("magnetic moment", "1e-3", "mA·m²");
        add("resistance", "1", "Ω", "ohms");
        add("resistance", "1e3", "kΩ", "kohms");
        addCircuitUnit("inductance", "H", "henry", Map.of("m", "1e-3", "µ", "1e-6", "n", "1e-9"));
        addCircuitUnit("capacitance", "F", "farad", Map.of("µ", "1e-6", "n", "1e-9", "p", "1e-12"));
        addCircuitUnit("voltage", "V", "volt", Map.of("k", "1e3", "m", "1e-3"));
        addCircuitUnit("current", "A", "ampere", Map.of("m", "1e-3"));
        add("angle", "1", "°", "deg", "degree", "degrees");
        add("angle", "57.29577951308232087679815", "rad", "radian", "radians");
        add("time", "1", "s", "sec");
        add("time", "1e-3", "ms");
        add("time", "1e-6", "µs");
        add("time", "1e-9", "ns");
        add("time", "1e-12", "ps");
        add(new Unit("°C", "temperature", BigDecimal.ONE, new BigDecimal("273.15"), 0), "C", "degC", "℃");
        add("temperature", "1", "K", "kelvin");
        BigDecimal fiveNinths = new BigDecimal("0.5555555555555555555555555555555556");
        add(new Unit("°F", "temperature", fiveNinths, new BigDecimal("459.67"), 0), "F", "degF", "℉");
        add("density", "1", "kg/m³", "kg m-3");
        add("density", "1e3", "g/cm³", "g/cc", "g cm-3");
        add(RATIO, "1", "", "m3/m3", "relative");
        add(RATIO, "1e-2", "%", "percent");
        add(RATIO, "1e-3", "g/kg", "ppt", "psu", "‰");
        add("refractivity", "1", "N-units", "N", "N-unit");
        add("modified refractivity", "1", "M-units", "M-unit");
    }

    private Units() {}

    /** A unit that is stated by its name, since its one letter may be Fahrenheit or the title of a column. */
    private static void addCircuitUnit(String dimension, String symbol, String name, Map<String, String> prefixes) {
        Unit base = new Unit(symbol, dimension, BigDecimal.ONE, BigDecimal.ZERO, 0);
        ALL.add(base);
        BY_SPELLING.put(name, base);
        new TreeMap<>(prefixes).forEach((prefix, factor) -> add(dimension, factor, prefix + symbol));
    }

    private static void addField(String dimension, String base) {
        List<String> prefixes = List.of("", "m", "µ", "n", "p");
        for (int n = 0; n < prefixes.size(); n++) {
            String unit = prefixes.get(n) + base;
            BigDecimal factor = BigDecimal.ONE.movePointLeft(3 * n);
            add(new Unit(unit + "/m", dimension, factor, BigDecimal.ZERO, 0), unit + " m-1");
            add(new Unit("dB" + unit + "/m", dimension, factor, BigDecimal.ZERO, 20), "dB re 1 " + unit + "/m");
        }
    }

    private static Unit add(String dimension, String factor, String symbol, String... spellings) {
        return add(new Unit(symbol, dimension, new BigDecimal(factor), BigDecimal.ZERO, 0), spellings);
    }

    private static Unit add(Unit unit, String... spellings) {
        ALL.add(unit);
        BY_SPELLING.put(fold(unit.symbol()), unit);
        for (String spelling : spellings) {
            BY_SPELLING.put(fold(spelling), unit);
        }
        return unit;
    }

    /** The unit that a parameter states. One that is not known here has a dimension of its own. */
    public static Unit stated(String symbol) {
        Unit known = lookUp(symbol);
        // A plugin means the case that it writes: its mHz is not our MHz.
        boolean same = known != null && (symbol.isEmpty() || !differsInPrefix(symbol, known.symbol()));
        return known != null && same
                ? known
                : new Unit(symbol, "quantity in " + symbol, BigDecimal.ONE, BigDecimal.ZERO, 0);
    }

    /** The symbol of the base unit of this one's dimension: that of SI, but for degrees of angle and decibels. */
    public static String baseSymbol(Unit unit) {
        return ALL.stream()
                .filter(other -> other.dimension().equals(unit.dimension())
                        && other.isProportional()
                        && other.factor().compareTo(BigDecimal.ONE) == 0)
                .findFirst()
                .orElse(unit)
                .symbol();
    }

    private static boolean differsInPrefix(String stated, String known) {
        return fold(stated).equals(fold(known))
                && stated.charAt(0) != known.charAt(0)
                && Character.toLowerCase(stated.charAt(0)) == Character.toLowerCase(known.charAt(0));
    }

    /** The unit that was typed for a value wanted in {@code target}. */
    public static Unit typed(String text, Unit target, Place place) {
        if (text.equals(target.symbol())) {
            return target;
        }
        Unit unit = lookUp(text);
        if (unit != null && unit.dimension().equals(target.dimension())) {
            String meanings = DOUBTFUL.get(text);
            if (meanings != null) {
                throw place.refuse("the unit " + Quoting.quote(text) + " is ambiguous; write " + meanings);
            }
            return unit;
        }
        if (unit == null && fold(text).equals(fold(target.symbol()))) {
            return target;
        }
        String fault = unit == null
                ? "unknown unit " + Quoting.quote(text)
                : Quoting.quote(text) + " is a unit of " + unit.dimension();
        throw place.refuse(fault + "; expected " + alternatives(target));
    }

    /** Whether the text is a unit of the same kind as this symbol. */
    public static boolean isLike(String text, String symbol) {
        Unit unit = lookUp(text);
        return unit != null && unit.dimension().equals(stated(symbol).dimension());
    }

    public static boolean isKnown(String text) {
        return lookUp(text) != null;
    }

    private static @Nullable Unit lookUp(String text) {
        return text.equals("mW") ? MILLIWATT : BY_SPELLING.get(fold(text));
    }

    private static String alternatives(Unit target) {
        if (target.symbol().isEmpty()) {
            return "a number with no unit";
        }
        String symbols = ALL.stream()
                .filter(unit -> unit.dimension().equals(target.dimension())
                        && !unit.symbol().isEmpty())
                .map(Unit::symbol)
                .collect(Collectors.joining(", "));
        return symbols.isEmpty() ? target.symbol() : symbols;
    }

    private static String fold(String spelling) {
        StringBuilder folded = new StringBuilder(spelling.length());
        for (int n = 0; n < spelling.length(); n++) {
            char c = Character.toLowerCase(spelling.charAt(n));
            switch (c) {
                case '\u00b5', '\u03bc' -> folded.append('u');
                case 'ω' -> folded.append("ohm");
                case '¹' -> folded.append('1');
                case '²' -> folded.append('2');
                case '³' -> folded.append('3');
                case 'º', '˚' -> folded.append('°');
                case '·', '⋅', '*', '.', '^', '(', ')' -> {}
                default -> {
                    boolean dash = Characters.isDash(c) || c == '⁻';
                    boolean joinsWords =
                            dash && n > 0 && n + 1 < spelling.length() && Character.isLetter(spelling.charAt(n + 1));
                    if (!Characters.isSpace(c) && !joinsWords) {
                        folded.append(dash ? '-' : c);
                    }
                }
            }
        }
        return folded.toString();
    }
}
