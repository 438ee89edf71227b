package org.slabwave.pictures.plot;

/**
 * What the values of a plot are.
 *
 * @param sign 1 if they rise with the signal, as a field does, and −1 if they fall, as a loss does
 */
public record DecibelAxis(String name, String unit, int sign) {
    /** Between two strengths, which are values times the sign. */
    public Scale scale(double weakest, double strongest) {
        return sign > 0
                ? Scale.spanning(name, unit, weakest, strongest, false)
                : Scale.spanning(name, unit, -strongest, -weakest, false);
    }
}
