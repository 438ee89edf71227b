package org.slabwave.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.cli.option.HostOptions;
import org.slabwave.cli.session.ServiceCatalogue;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.cli.text.MediumText;
import org.slabwave.cli.text.TextTable;
import org.slabwave.composer.Composer;
import org.slabwave.composer.JobException;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.input.internal.scenario.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "media",
        description = "List the medium models, or print a medium's constants.",
        footer = {"", "Example: slabwave media dry-snow density=300 --frequency 10MHz"})
public final class MediaCommand implements Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "One model. Default: all.")
    @Nullable
    String name;

    @Parameters(index = "1..*", paramLabel = "KEY=VALUE", description = "Its parameters.")
    List<String> words = new ArrayList<>();

    @Option(
            names = {"-f", "--frequency"},
            paramLabel = "F",
            description = "Print the constants at this frequency. Can be repeated.")
    List<String> frequencies = new ArrayList<>();

    @Mixin
    HostOptions host = new HostOptions();

    @Override
    public int run(Session session) throws IOException {
        Streams streams = session.streams();
        Composer composer = host.awaitAndWarn(session).composer();
        ServiceCatalogue catalogue = new ServiceCatalogue(composer);
        List<ServiceInfo> models = catalogue.of(ServiceInfo.Role.MEDIUM).stream()
                .filter(model -> name == null || model.name().equalsIgnoreCase(name))
                .sorted(Comparator.comparing(ServiceInfo::name))
                .toList();
        if (frequencies.isEmpty() && words.isEmpty() && (name == null || !models.isEmpty())) {
            return describe(models, streams);
        }
        List<MediumSpec> media = name == null
                ? withoutRequiredParameters(models)
                : List.of(new ScenarioReader(catalogue::installed).medium(name, words, streams::warn));
        if (frequencies.isEmpty()) {
            throw CommandException.badInput(
                    "the constants of " + name + " need a frequency, such as --frequency 10MHz");
        }
        return printConstants(composer, media, streams);
    }

    private static int describe(List<ServiceInfo> models, Streams streams) throws IOException {
        List<String> lines = new ArrayList<>();
        for (ServiceInfo model : models) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.addAll(MediumText.describe(model));
        }
        streams.print(lines);
        return ExitStatus.DONE;
    }

    private static List<MediumSpec> withoutRequiredParameters(List<ServiceInfo> models) {
        return models.stream()
                .filter(model -> model.parameters().stream().noneMatch(Parameter::isRequired))
                .map(model -> MediumSpec.named(model.name()))
                .toList();
    }

    private int printConstants(Composer composer, List<MediumSpec> media, Streams streams) throws IOException {
        List<Double> frequenciesHz = frequencies.stream()
                .map(text -> Quantities.parse("--frequency", text, "Hz", Interval.POSITIVE, streams::warn))
                .toList();
        TextTable table = MediumText.constantsTable();
        int status = ExitStatus.DONE;
        for (MediumSpec medium : media) {
            for (double frequencyHz : frequenciesHz) {
                try {
                    MediumConstants constants = composer.constants(medium, frequencyHz);
                    constants.warnings().forEach(streams::warn);
                    MediumText.addConstants(table, medium.model(), frequencyHz, constants);
                } catch (IllegalArgumentException | JobException none) {
                    if (name != null && none instanceof IllegalArgumentException) {
                        throw CommandException.badInput(String.valueOf(none.getMessage()));
                    }
                    streams.tell(String.valueOf(none.getMessage()));
                    status = ExitStatus.INCOMPLETE;
                }
            }
        }
        streams.print(table.lines(""));
        return status;
    }
}
