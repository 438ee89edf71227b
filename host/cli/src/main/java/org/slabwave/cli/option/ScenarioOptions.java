package org.slabwave.cli.option;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.cli.session.ServiceCatalogue;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.status.CommandException;
import org.slabwave.composer.Composer;
import org.slabwave.input.internal.measured.MeasuredScenario;
import org.slabwave.input.internal.measured.MeasurementTable;
import org.slabwave.input.internal.scenario.FileContents;
import org.slabwave.input.internal.scenario.ScenarioReader;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that takes scenarios. */
public final class ScenarioOptions extends JobOptions {
    /** The name of standard input, or of standard output. */
    public static final Path STANDARD_STREAM = Path.of("-");

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Scenario files, or - for standard input.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--trace", description = "Print the stack trace of a plugin that fails.")
    public boolean trace;

    /**
     * Everything that was read, with the options applied.
     *
     * @param files the scenario files, and those that they name
     */
    public record Input(
            List<Scenario> scenarios,
            List<Path> files,
            List<String> warnings,
            Composer composer,
            ServiceCatalogue catalogue) {}

    /** {@link #readAny} for a command that computes fields. */
    public Input read(Session session, Optional<String> solver) {
        Input input = readAny(session, solver);
        for (Scenario scenario : input.scenarios()) {
            if (!scenario.hasReceivers()) {
                throw CommandException.badInput(
                        scenario.name()
                                + ": has no receivers. For a field, use a scenario with a line such as 'receivers: {range: 1 km, height: 2 m}'; it can name a deck, as 'antenna: {file: NAME.nec}'. For impedance and gain, use 'slabwave antenna'");
            }
        }
        return input;
    }

    /** Reads all the input, so that a fault in the last file is found before the first is computed. */
    public Input readAny(Session session, Optional<String> solver) {
        start(session);
        ScenarioReader reader = new ScenarioReader(
                () -> new ServiceCatalogue(host.awaitAndWarn(session).composer()).installed());
        List<FileContents> readings = files.stream()
                .map(file -> file.equals(STANDARD_STREAM)
                        ? reader.readStandardInput(session.streams().in())
                        : reader.read(file))
                .toList();
        Composer composer = host.awaitAndWarn(session).composer();
        ServiceCatalogue catalogue = new ServiceCatalogue(composer);
        List<Scenario> scenarios = new ArrayList<>();
        List<Path> inputs = new ArrayList<>(files);
        InstalledServices installed = catalogue.installed();
        for (FileContents reading : readings) {
            reading.scenarios().forEach(scenario -> scenarios.add(overridden(scenario, solver, installed)));
            inputs.addAll(reading.namedFiles());
        }
        List<String> warnings = readings.stream()
                .flatMap(reading -> reading.warnings().stream())
                .toList();
        warnings.forEach(session.streams()::warn);
        return new Input(scenarios, inputs, warnings, composer, catalogue);
    }

    /** Reads a table of measurements, and the scenarios as they apply to it. */
    public MeasuredInput readMeasured(Session session, Path table, Optional<String> solver) {
        if (table.equals(STANDARD_STREAM) && files.contains(STANDARD_STREAM)) {
            throw CommandException.badInput("standard input can be read only once");
        }
        start(session);
        InputStream in = session.streams().in();
        MeasurementTable measured = MeasurementTable.read(
                table.equals(STANDARD_STREAM)
                        ? TextFile.read(in, "stdin", InputLimits.TABLE_FILE_MB)
                        : TextFile.read(table, InputLimits.TABLE_FILE_MB, Place.of(table.toString())));
        Composer composer = host.awaitAndWarn(session).composer();
        InstalledServices installed = InstalledServices.of(composer);
        List<MeasuredScenario> scenarios = files.stream()
                .flatMap(file -> (file.equals(STANDARD_STREAM)
                                ? MeasuredScenario.readStandardInput(in, measured, installed)
                                : MeasuredScenario.read(file, measured, installed))
                        .stream())
                .toList();
        List<Path> inputs = new ArrayList<>(files);
        inputs.add(table);
        Set<String> warnings = new LinkedHashSet<>(measured.warnings());
        for (MeasuredScenario scenario : scenarios) {
            inputs.addAll(scenario.namedFiles());
            warnings.addAll(scenario.warnings());
        }
        warnings.forEach(session.streams()::warn);
        return new MeasuredInput(
                scenarios,
                scenario -> overridden(scenario, solver, installed),
                inputs,
                List.copyOf(warnings),
                composer);
    }

    private void start(Session session) {
        checkThreads();
        if (Collections.frequency(files, STANDARD_STREAM) > 1) {
            throw CommandException.badInput("standard input can be read only once");
        }
        host.start(session);
    }

    /** Refuses a scenario that has no threshold, which this command or option needs. */
    public static void requireThreshold(String what, Scenario scenario) {
        if (scenario.threshold().isEmpty()) {
            throw CommandException.badInput(
                    scenario.name() + ": " + what + " needs a threshold. Add a line such as 'threshold: 0.5 mV/m',"
                            + " 'threshold: -110 dBm' or 'threshold: {bandwidth: 3 kHz, snr: 10 dB, noise: rural}'");
        }
    }

    /** Whether this name of an output means standard output. */
    public static boolean isStandardOutput(Path name) {
        return name.equals(STANDARD_STREAM) || name.equals(Path.of("/dev/stdout"));
    }
}
