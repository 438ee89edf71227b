package org.slabwave.solver.contour;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.numerics.poles.PoleStrips;
import org.slabwave.numerics.poles.Sheet;

/** A problem's poles, which all its receivers share. */
final class ContourSolution implements Solution {
    /**
     * The cuts lean by a degree. Zenneck's pole of a good conductor lies straight under the branch point, and would all
     * but touch a vertical cut. The lean puts it on the other sheet.
     */
    private static final double CUT_LEAN = 1.0 / 64;

    // At the farthest range, the first strip alone should do.
    private static final double FIRST_FLOOR_NEPERS = 60;

    private final Problem problem;
    private final SolverContext context;
    private final Spectrum spectrum;
    private final List<PoleStrips> poleStrips = new ArrayList<>();

    ContourSolution(Problem problem, SolverContext context) {
        this.problem = problem;
        this.context = context;
        Dipole source = problem.source();
        spectrum = context.spectrum(problem.stack(), source.heightM());
        Polarisation own = source.type() == DipoleType.ELECTRIC ? Polarisation.TM : Polarisation.TE;
        List<Sheet> sheets = Stream.of(Polarisation.values())
                .filter(polarisation ->
                        polarisation == own || !source.direction().isVertical())
                .map(polarisation -> Sheet.leaning(spectrum, polarisation, CUT_LEAN))
                .toList();
        double firstFloorPerM = sheets.stream()
                .mapToDouble(PoleStrips::deepestFirstFloorPerM)
                .reduce(FIRST_FLOOR_NEPERS / problem.receivers().maxRangeM(), Math::min);
        sheets.forEach(sheet -> poleStrips.add(new PoleStrips(sheet, firstFloorPerM, context::checkCancelled)));
    }

    @Override
    public void fill(FieldBlock block) {
        HeightSolver solver = null;
        for (int point = 0; point < block.size(); point++) {
            context.checkCancelled();
            if (solver == null || solver.heightM() != block.heightM(point)) {
                solver = solverAt(block.heightM(point));
            }
            solver.answer(block, point);
        }
    }

    private HeightSolver solverAt(double heightM) {
        return new HeightSolver(problem, spectrum, poleStrips, heightM);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        WaveShares shares = new WaveShares(problem.receivers(), this::solverAt, context);
        List<Diagnostic> diagnostics = new ArrayList<>(PoleTables.of(poleStrips, shares.stripsUsed()));
        diagnostics.addAll(shares.tables());
        return List.copyOf(diagnostics);
    }
}
