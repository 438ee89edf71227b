package org.slabwave.input.internal.deck;

import java.util.Optional;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;

/** One solution that a deck asks for. Its ground and frequencies are checked only if they are wanted. */
public final class DeckRun {
    private static final double HZ_PER_MHZ = 1e6;

    /** NEC's, at which a wavelength is a metre. */
    private static final double DEFAULT_FREQUENCY_HZ = 299.8e6;

    private final Segments segments;
    private final Settings settings;
    private final Card execute;
    private final Optional<Card> geometryEnd;
    private final DeckLimits limits;
    private final Antenna antenna;

    DeckRun(Segments segments, Controls.Execution execution, Optional<Card> geometryEnd, DeckLimits limits) {
        this.segments = segments;
        this.settings = execution.settings();
        this.execute = execution.card();
        this.geometryEnd = geometryEnd;
        this.limits = limits;
        antenna = AntennaAssembly.of(segments, settings, execute, limits);
    }

    public Antenna antenna() {
        return antenna;
    }

    /** Where the card stands that starts it. */
    public Place place() {
        return execute.place();
    }

    /** The ground; air for free space. */
    public MediumSpec ground() {
        MediumSpec ground = GroundCards.medium(settings, frequenciesHz()[0]);
        if (geometryEnd.isPresent()
                && geometryEnd.get().integer(1) != 0
                && settings.ground().isEmpty()) {
            geometryEnd
                    .get()
                    .warn(
                            "field 1 says that there is a ground, but no GN card gives one; free space is taken, as in NEC");
        }
        geometryEnd.ifPresent(
                card -> GroundCards.checkContact(card, !ground.equals(MediumSpec.air()), segments.wires()));
        return ground;
    }

    /** FR: 0 for steps or 1 for ratios, how many, two blanks, the first in MHz, and the step or ratio. */
    public double[] frequenciesHz() {
        if (settings.frequencies().isEmpty()) {
            execute.warn("no FR card comes before this, so the frequency is NEC's default, "
                    + NumberText.frequency(DEFAULT_FREQUENCY_HZ));
            return new double[] {DEFAULT_FREQUENCY_HZ};
        }
        Card fr = settings.frequencies().get();
        int type = fr.integer(1);
        if (type != 0 && type != 1) {
            throw fr.refuse("field 1 must be 0 for equal steps or 1 for equal ratios, not " + type);
        }
        int count = Math.max(1, fr.atLeast(0, 2, "the number of frequencies"));
        InputLimits.require(count, DeckLimits.FREQUENCIES, "frequencies", fr.place());
        limits.spend(count, fr);
        double firstHz = HZ_PER_MHZ * fr.positive(5, "the frequency");
        double step = fr.number(6);
        double[] frequenciesHz = IntStream.range(0, count)
                .mapToDouble(n -> type == 0 ? firstHz + n * (HZ_PER_MHZ * step) : firstHz * Math.pow(step, n))
                .map(DeckRun::rounded)
                .toArray();
        for (double frequencyHz : frequenciesHz) {
            if (!(frequencyHz > 0 && Double.isFinite(frequencyHz))) {
                throw fr.refuse("the sweep reaches " + NumberText.of(frequencyHz) + " Hz, which is no frequency");
            }
        }
        return frequenciesHz;
    }

    /** A whole number of hertz that rounding has spoilt is made whole again. */
    private static double rounded(double frequencyHz) {
        double whole = Math.rint(frequencyHz);
        return Math.abs(frequencyHz - whole) <= 4 * Math.ulp(whole) ? whole : frequencyHz;
    }
}
