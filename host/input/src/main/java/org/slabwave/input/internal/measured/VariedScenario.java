package org.slabwave.input.internal.measured;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.measured.VariedNumber.Request;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.yaml.YamlEdits;
import org.slabwave.input.internal.yaml.YamlNode;
import org.slabwave.input.internal.yaml.YamlWriter;
import org.slabwave.measurements.Unknown;

/**
 * A scenario with some of its numbers left open. Each trial puts values into the document and reads that again, so any
 * number can vary and every check of the reader applies.
 */
public final class VariedScenario {
    private static final int ALL_DIGITS = 17;
    private static final int WRITTEN_DIGITS = 8;

    private final MeasuredScenario measured;
    private final YamlNode document;
    private final YamlNode atTable;
    private final List<VariedNumber> numbers = new ArrayList<>();
    private final List<Unknown> unknowns = new ArrayList<>();

    /**
     * Opens the numbers with these keys, each of which may be followed by {@code =LOW..HIGH}.
     *
     * @throws InputException if one is not a number of the scenario, or its bounds are not valid
     */
    public VariedScenario(MeasuredScenario measured, List<String> keys, Consumer<String> warnings) {
        this.measured = measured;
        List<Request> requests = keys.stream().map(Request::parse).toList();
        requests.forEach(request -> requireOfUse(request.key()));
        double frequencyHz = measured.scenario().frequenciesHz().min();
        KeyFinder finder = new KeyFinder(
                measured.complete(), new ImpliedValues(measured.scope().services(), frequencyHz));
        // First write out all that is implied, since that may replace the node of an earlier key.
        requests.forEach(request -> finder.find(request.key()));
        document = finder.document();
        atTable = measured.atTable(document);
        IdentityHashMap<YamlNode, VariedNumber> read = new IdentityHashMap<>();
        measured.read(
                atTable,
                measured.scope().again(),
                (node, value, unit, allowed) -> read.put(node, new VariedNumber(node, value, unit, allowed)));
        IdentityHashMap<YamlNode, String> taken = new IdentityHashMap<>();
        for (Request request : requests) {
            KeyFinder.Found found = finder.find(request.key());
            VariedNumber number = read.get(found.node());
            if (number == null) {
                throw KeyFinder.refuse(
                        request.key(), Quoting.quote(found.node().text()) + " is not a quantity that a fit can vary");
            }
            String earlier = taken.put(found.node(), request.key());
            if (earlier != null) {
                throw KeyFinder.refuse(request.key(), "is the same number as " + earlier + "; name it once");
            }
            SearchRange usual = SearchRange.of(
                    KeyFinder.steps(request.key()),
                    number.unit().symbol(),
                    number.value(),
                    number.allowed(),
                    found.parameter());
            numbers.add(number);
            unknowns.add(number.unknown(request, usual, warnings));
        }
    }

    private void requireOfUse(String key) {
        List<String> steps = KeyFinder.steps(key);
        String first = steps.get(0);
        if (first.equals("receivers")
                || (first.equals("frequency") && measured.tableValues().givesFrequency())
                || (first.equals("source")
                        && steps.indexOf("height") == 1
                        && measured.tableValues().givesSourceHeight())) {
            throw KeyFinder.refuse(key, "the table of measurements gives this, so the scenario's is not used");
        }
        if (first.equals("threshold") || first.equals("tolerance")) {
            throw KeyFinder.refuse(key, "does not change the field, so measurements cannot fix it");
        }
    }

    /** In SI. */
    public List<Unknown> unknowns() {
        return List.copyOf(unknowns);
    }

    /**
     * The scenario with these values of the unknowns.
     *
     * @throws IllegalArgumentException if they make none
     */
    public Scenario at(double[] values) {
        try {
            YamlNode trial = YamlEdits.replaced(atTable, replacements(values, ALL_DIGITS));
            return measured.read(trial, measured.scope().again(), (node, value, unit, allowed) -> {});
        } catch (InputException refused) {
            throw new IllegalArgumentException(refused.getMessage(), refused);
        }
    }

    /**
     * The text of the scenario with these values, for a file in this folder. It has its own receivers, if it had any.
     *
     * @param fitted says which solver, region and tolerance were used, since options may have overridden the file's
     */
    public String text(double[] values, Scenario fitted, Path folder) throws IOException {
        IdentityHashMap<YamlNode, YamlNode> replacements = replacements(values, WRITTEN_DIGITS);
        FileScope scope = measured.scope();
        Path to = folder.toRealPath();
        if (!to.equals(scope.folder().toRealPath())) {
            for (var named : scope.fileNames().entrySet()) {
                if (!Path.of(named.getKey().text()).isAbsolute()) {
                    replacements.put(
                            named.getKey(),
                            YamlEdits.text(nameFrom(to, named.getValue().toRealPath())));
                }
            }
        }
        return YamlWriter.text(withMethod(YamlEdits.replaced(document, replacements), fitted));
    }

    private YamlNode withMethod(YamlNode written, Scenario fitted) {
        Scenario own = measured.scenario();
        YamlNode changed = written;
        if (!fitted.solver().equals(own.solver())) {
            changed = YamlEdits.with(
                    changed, "solver", YamlEdits.text(fitted.solver().orElse("auto")));
        }
        if (!fitted.region().equals(own.region())) {
            changed = YamlEdits.with(
                    changed, "region", YamlEdits.text(fitted.region().orElse("auto")));
        }
        if (fitted.tolerance() != own.tolerance()) {
            changed = YamlEdits.with(changed, "tolerance", YamlEdits.text(NumberText.exact(fitted.tolerance())));
        }
        return changed;
    }

    // A relative name lets the two files move together, which they will not if they share only the root.
    private static String nameFrom(Path folder, Path file) {
        boolean areRelated =
                folder.getNameCount() > 0 && file.startsWith(folder.getRoot().resolve(folder.getName(0)));
        Path name = areRelated ? folder.relativize(file) : file;
        return name.toString().replace(name.getFileSystem().getSeparator(), "/");
    }

    private IdentityHashMap<YamlNode, YamlNode> replacements(double[] values, int digits) {
        IdentityHashMap<YamlNode, YamlNode> replacements = new IdentityHashMap<>();
        for (int index = 0; index < numbers.size(); index++) {
            replacements.put(numbers.get(index).node(), numbers.get(index).at(values[index], digits));
        }
        return replacements;
    }
}
