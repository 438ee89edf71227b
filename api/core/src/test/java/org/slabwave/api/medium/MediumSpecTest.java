package org.slabwave.api.medium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class MediumSpecTest {
    private static final class Dilution implements MediumModel {
        @Override
        public String name() {
            return "dilution";
        }

        @Override
        public String description() {
            return "A share of another medium";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.quantity("share", "%", "how much")
                            .allowing(new Interval(0, 100))
                            .validIn(new Interval(0, 50)),
                    Parameter.medium("of", "what").withDefault(MediumSpec.air()));
        }

        @Override
        public Interval validFrequenciesHz() {
            return new Interval(1e3, 1e6);
        }

        @Override
        public Medium create(Arguments arguments) {
            return frequencyHz -> MediumConstants.isotropic(arguments
                    .medium("of")
                    .at(frequencyHz)
                    .verticalPermittivity()
                    .multiply(arguments.quantity("share") / 100));
        }
    }

    private static final MediumSpec DILUTION = MediumSpec.named("Dilution");

    private static MediumConstants at(double frequencyHz, MediumSpec spec) {
        return spec.resolve(name -> new Dilution()).at(frequencyHz);
    }

    private static String complaint(MediumSpec spec) {
        return assertThrows(IllegalArgumentException.class, () -> at(1e5, spec)).getMessage();
    }

    @Test
    void defaultsAreFilledIn() {
        MediumConstants constants = at(1e5, DILUTION.with("share", 25));
        assertEquals(new Complex(0.25), constants.horizontalPermittivity());
        assertEquals(List.of(), constants.warnings());
    }

    @Test
    void warningsComeFromRangesAndFromIngredients() {
        MediumSpec spec = DILUTION.with("share", 10).with("of", DILUTION.with("share", 80));
        assertEquals(
                List.of(
                        "dilution: the frequency is outside the model's valid range, 1 kHz to 1 MHz",
                        "dilution: share 80 % is outside the model's valid range, 0 % to 50 %"),
                at(1e7, spec).warnings());
    }

    @Test
    void badArgumentsAreNamed() {
        assertEquals("dilution needs 'share'", complaint(DILUTION));
        assertEquals("dilution: share must be 0 % to 100 %, not 101 %", complaint(DILUTION.with("share", 101)));
        assertEquals("dilution: share must be a quantity", complaint(DILUTION.with("share", "some")));
        assertEquals("dilution has no parameter 'shore'; it has share, of", complaint(DILUTION.with("shore", 1)));
    }
}
