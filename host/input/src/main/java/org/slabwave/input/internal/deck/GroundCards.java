package org.slabwave.input.internal.deck;

import java.util.List;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.Vacuum;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumSpec;

/** The ground of one run. Each of NEC's approximations to a real ground is replaced by the ground itself. */
final class GroundCards {
    private static final int FREE_SPACE = -1;
    private static final int PERFECT = 1;

    private GroundCards() {}

    /** GN: type, radials, two blanks, permittivity, conductivity, and then the radials' sizes or a second ground. */
    static MediumSpec medium(Settings settings, double firstFrequencyHz) {
        if (settings.ground().isEmpty() || settings.ground().get().integer(1) == FREE_SPACE) {
            return MediumSpec.air();
        }
        Card gn = settings.ground().get();
        Card gd = settings.secondGround().orElse(null);
        boolean hasSecond = gd != null ? gd.number(5) != 0 : gn.integer(2) == 0 && gn.number(7) != 0;
        Card second = gd != null ? gd : gn;
        if (hasSecond && settings.cliffPattern().isEmpty()) {
            second.warn("the second ground is not used, as in NEC, since no RP card asks for a cliff");
        } else if (hasSecond && gd != null && gn.integer(1) == PERFECT && gd.number(7) == 0 && gd.number(8) == 0) {
            gd.warn("perfect ground with a real one all round it is MININEC's approximation; the real ground is"
                    + " solved exactly instead, so its loss shows in the impedance");
            return constants(gd, firstFrequencyHz);
        } else if (hasSecond) {
            throw second.refuse("a second ground beyond a cliff, which the RP card on line "
                    + settings.cliffPattern().orElseThrow().place().line() + " asks for, is not handled;"
                    + " name the deck in a scenario with a path or terrain");
        }
        switch (gn.integer(1)) {
            case PERFECT -> {
                return MediumSpec.named("perfect-conductor");
            }
            case 0 ->
                gn.warn("type 0 approximates the ground by reflection coefficients; it is solved exactly instead");
            case 2 -> {}
            case 3 ->
                gn.warn("type 3 is MININEC's ground in 4nec2 and Sommerfeld's in NEC-4.2; the ground is solved"
                        + " exactly, so unlike MININEC's its loss shows in the impedance");
            default -> throw gn.refuse("there is no ground of type " + gn.integer(1) + "; expected -1 to 3");
        }
        return constants(gn, firstFrequencyHz);
    }

    private static MediumSpec constants(Card card, double firstFrequencyHz) {
        double conductivitySPerM = card.number(6);
        if (conductivitySPerM < 0) {
            conductivitySPerM *= -2 * Math.PI * firstFrequencyHz * Vacuum.PERMITTIVITY_F_PER_M;
            card.warn("a negative conductivity is the permittivity's imaginary part at the first frequency, as in NEC: "
                    + NumberText.of(conductivitySPerM) + " S/m");
        }
        double permittivity = card.positive(5, "the permittivity");
        double lossSPerM = conductivitySPerM;
        return card.check(() -> MediumSpec.isotropic(permittivity, lossSPerM));
    }

    /** The wires of a radial screen, which NEC stands in for by a surface impedance. */
    static List<Wire> radials(Card gn, DeckLimits limits) {
        if (gn.integer(1) == FREE_SPACE || gn.integer(1) == PERFECT || gn.integer(2) == 0) {
            return List.of();
        }
        int count = gn.atLeast(0, 2, "the number of radials");
        Geometry.requireFewWires(count, gn);
        limits.spend(count, gn);
        double lengthM = gn.positive(7, "the radials' length");
        double radiusM = gn.positive(8, "the radials' radius");
        gn.warn("the screen is taken as " + NumberText.count(count, "real radial") + " of " + NumberText.length(lengthM)
                + ", lying on the ground from the origin, in place of NEC's approximation");
        return gn.check(() -> IntStream.range(0, count)
                .mapToObj(n -> {
                    double angleDeg = 360.0 * n / count;
                    Point end = new Point(lengthM * Degrees.cos(angleDeg), lengthM * Degrees.sin(angleDeg), 0);
                    return Wire.of(new Point(0, 0, 0), end, radiusM)
                            .withName(
                                    "radial " + (n + 1) + " (line " + gn.place().line() + ")");
                })
                .toList());
    }

    /** Says where the GE card, which in NEC joins wires to the ground or leaves them open, is at odds with what is taken. */
    static void checkContact(Card ge, boolean hasGround, List<DeckWire> wires) {
        double lowestM = wires.stream()
                .mapToDouble(wire -> Math.min(wire.from().zM(), wire.to().zM()))
                .min()
                .orElseThrow();
        if (hasGround && ge.integer(1) <= 0 && lowestM == 0) {
            ge.warn(
                    "wires that end on the ground are joined to it; NEC-2 would leave them open, since field 1 is not 1");
        }
    }
}
