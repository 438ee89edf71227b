package org.slabwave.api.solver;

import java.util.Arrays;
import org.slabwave.api.internal.Rotation;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;

/** The coordinates of a block's points. */
final class Positions {
    final double[] xM;
    final double[] yM;
    final double[] rangeM;
    final double[] heightM;
    final double[] cosAzimuth;
    final double[] sinAzimuth;

    Positions(int capacity) {
        xM = new double[capacity];
        yM = new double[capacity];
        rangeM = new double[capacity];
        heightM = new double[capacity];
        cosAzimuth = new double[capacity];
        sinAzimuth = new double[capacity];
    }

    void load(Receivers receivers, long first, int count) {
        if (receivers.form() == Receivers.Form.LISTED) {
            for (int point = 0; point < count; point++) {
                int index = (int) first + point;
                place(
                        point,
                        receivers.firstAxis().get(index),
                        receivers.secondAxis().get(index));
                heightM[point] = receivers.heightsM().get(index);
            }
            return;
        }
        int rowLength = receivers.firstAxis().size();
        int point = 0;
        while (point < count) {
            long row = (first + point) / rowLength;
            int column = (int) ((first + point) % rowLength);
            int end = point + Math.min(count - point, rowLength - column);
            loadRow(receivers, row, column, point, end);
            point = end;
        }
    }

    private void loadRow(Receivers receivers, long row, int firstColumn, int from, int to) {
        Axis columns = receivers.firstAxis();
        int rowsPerHeight = receivers.secondAxis().size();
        double second = receivers.secondAxis().get((int) (row % rowsPerHeight));
        Arrays.fill(heightM, from, to, receivers.heightsM().get((int) (row / rowsPerHeight)));
        if (receivers.form() == Receivers.Form.CARTESIAN) {
            for (int point = from; point < to; point++) {
                place(point, columns.get(firstColumn + point - from), second);
            }
            return;
        }
        Rotation azimuth = Rotation.ofDegrees(second);
        double cos = azimuth.cos();
        double sin = azimuth.sin();
        Arrays.fill(cosAzimuth, from, to, cos);
        Arrays.fill(sinAzimuth, from, to, sin);
        for (int point = from; point < to; point++) {
            double range = columns.get(firstColumn + point - from);
            rangeM[point] = range;
            xM[point] = range * cos + 0.0;
            yM[point] = range * sin + 0.0;
        }
    }

    private void place(int point, double x, double y) {
        double range = Receivers.rangeM(x, y);
        xM[point] = x;
        yM[point] = y;
        rangeM[point] = range;
        cosAzimuth[point] = range > 0 ? x / range : 1;
        sinAzimuth[point] = range > 0 ? y / range : 0;
    }

    void copyTo(Positions other, int count) {
        System.arraycopy(xM, 0, other.xM, 0, count);
        System.arraycopy(yM, 0, other.yM, 0, count);
        System.arraycopy(rangeM, 0, other.rangeM, 0, count);
        System.arraycopy(heightM, 0, other.heightM, 0, count);
        System.arraycopy(cosAzimuth, 0, other.cosAzimuth, 0, count);
        System.arraycopy(sinAzimuth, 0, other.sinAzimuth, 0, count);
    }
}
