package org.slabwave.numerics.antenna;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Vacuum;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * Point dipoles among layers, seen from far off. By reciprocity their far field is the sum of each moment times the field
 * that a plane wave from that direction makes at the dipole.
 */
final class Radiator {
    private final List<CurrentElement> elements;
    private final LayerStack stack;
    private final double skyWavenumberPerM;
    private final double gainPerSquaredMoment;
    private final double[] xM;
    private final double[] yM;
    private final double[] heightsM;
    private final int[] heightOf;
    private final double radiusM;
    private final SkyWave skyWave;

    Radiator(List<CurrentElement> unsorted, double inputPowerW, LayerStack stack) {
        this.stack = stack;
        elements = new ArrayList<>(unsorted);
        elements.sort(Comparator.comparingDouble(element -> element.position().zM()));
        double permeability = stack.above().permeability();
        double k = stack.wavenumberPerM();
        double index =
                Math.sqrt(permeability * stack.above().horizontalPermittivity().getReal());
        skyWavenumberPerM = k * index;
        gainPerSquaredMoment = k * k * Vacuum.IMPEDANCE_OHM * permeability * index / (4 * Math.PI * inputPowerW);
        xM = centred(Point::xM);
        yM = centred(Point::yM);
        heightsM = elements.stream()
                .mapToDouble(element -> element.position().zM())
                .distinct()
                .toArray();
        heightOf = new int[xM.length];
        double farthestM = 0;
        for (int n = 0, level = 0; n < xM.length; n++) {
            level += elements.get(n).position().zM() > heightsM[level] ? 1 : 0;
            heightOf[n] = level;
            farthestM = Math.max(farthestM, Math.hypot(xM[n], yM[n]));
        }
        radiusM = farthestM;
        skyWave = new SkyWave(stack, heightsM);
    }

    private double[] centred(ToDoubleFunction<Point> coordinate) {
        DoubleSummaryStatistics range = elements.stream()
                .map(CurrentElement::position)
                .mapToDouble(coordinate)
                .summaryStatistics();
        double middleM = (range.getMin() + range.getMax()) / 2;
        return elements.stream()
                .mapToDouble(element -> coordinate.applyAsDouble(element.position()) - middleM)
                .toArray();
    }

    boolean isInFreeSpace() {
        return skyWave.isInFreeSpace();
    }

    double lowestElevation() {
        return isInFreeSpace() ? -Math.PI / 2 : 0;
    }

    /** The phase across the antenna's horizontal radius, which bounds how fast the pattern varies with azimuth. */
    double horizontalPhase() {
        return skyWavenumberPerM * radiusM;
    }

    /** The phase over half the height of the antenna and its images. */
    double verticalPhase() {
        double lowestM = heightsM[0];
        double highestM = heightsM[heightsM.length - 1];
        return skyWavenumberPerM
                * (isInFreeSpace()
                        ? (highestM - lowestM) / 2
                        : Math.max(highestM, stack.coverHeightM()) - Math.min(lowestM, stack.topM(stack.size() - 1)));
    }

    Cone cone(double elevation) {
        return new Cone(elevation);
    }

    /** The directions at one elevation. Not thread-safe. */
    final class Cone {
        private final int count = xM.length;
        private final double horizontalWavenumberPerM;
        // What each dipole's x, y and z parts send out in the two polarisations.
        private final ComplexArray tmX = new ComplexArray(count);
        private final ComplexArray tmY = new ComplexArray(count);
        private final ComplexArray tmZ = new ComplexArray(count);
        private final ComplexArray teX = new ComplexArray(count);
        private final ComplexArray teY = new ComplexArray(count);
        private final ComplexArray exponent = new ComplexArray(count);
        private final ComplexArray phase = new ComplexArray(count);
        private final ComplexArray work = new ComplexArray(count);

        private Cone(double elevation) {
            horizontalWavenumberPerM = skyWavenumberPerM * Math.cos(elevation);
            SkyWave.Field field = skyWave.from(elevation);
            for (int n = 0; n < count; n++) {
                CurrentElement element = elements.get(n);
                weigh(field.along(), element.momentAm(), element.direction().x(), tmX, n);
                weigh(field.along(), element.momentAm(), element.direction().y(), tmY, n);
                weigh(field.up(), element.momentAm(), element.direction().z(), tmZ, n);
                weigh(field.across(), element.momentAm(), element.direction().x(), teX, n);
                weigh(field.across(), element.momentAm(), element.direction().y(), teY, n);
            }
        }

        private void weigh(ComplexArray field, Complex moment, double share, ComplexArray out, int n) {
            double re = share * field.re()[heightOf[n]];
            double im = share * field.im()[heightOf[n]];
            out.set(
                    n,
                    re * moment.getReal() - im * moment.getImaginary(),
                    re * moment.getImaginary() + im * moment.getReal());
        }

        /** The vertical and the horizontal gain at this azimuth, and then the same at the opposite azimuth. */
        double[] gains(double azimuth) {
            double cos = Math.cos(azimuth);
            double sin = Math.sin(azimuth);
            double[] angle = exponent.im();
            for (int n = 0; n < count; n++) {
                angle[n] = horizontalWavenumberPerM * (cos * xM[n] + sin * yM[n]);
            }
            ComplexArrays.exp(exponent, phase, work, count);
            double[] along = sums(tmX, cos, tmY, sin);
            double[] up = sums(tmZ, 1, tmZ, 0);
            double[] across = sums(teX, -sin, teY, cos);
            return new double[] {
                gain(up[0] + along[0], up[1] + along[1]),
                gain(across[0], across[1]),
                gain(up[2] - along[2], up[3] - along[3]),
                gain(across[2], across[3])
            };
        }

        /** Σ (p·a + q·b)·phase as real and imaginary parts, and then the same with the conjugate phase. */
        private double[] sums(ComplexArray a, double p, ComplexArray b, double q) {
            double reCos = 0;
            double reSin = 0;
            double imCos = 0;
            double imSin = 0;
            for (int n = 0; n < count; n++) {
                double re = p * a.re()[n] + q * b.re()[n];
                double im = p * a.im()[n] + q * b.im()[n];
                reCos += re * phase.re()[n];
                reSin += re * phase.im()[n];
                imCos += im * phase.re()[n];
                imSin += im * phase.im()[n];
            }
            return new double[] {reCos - imSin, imCos + reSin, reCos + imSin, imCos - reSin};
        }

        private double gain(double re, double im) {
            return gainPerSquaredMoment * (re * re + im * im);
        }
    }
}
