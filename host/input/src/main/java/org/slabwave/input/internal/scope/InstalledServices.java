package org.slabwave.input.internal.scope;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Place;

/** The names that a scenario may use, as plain data: the installed medium models, solvers and regions. */
public final class InstalledServices {
    private final Map<String, List<Parameter>> models;
    private final @Nullable List<String> solvers;
    private final @Nullable List<String> regions;
    private final @Nullable Function<MediumSpec, Medium> media;

    private InstalledServices(
            Map<String, List<Parameter>> models,
            @Nullable List<String> solvers,
            @Nullable List<String> regions,
            @Nullable Function<MediumSpec, Medium> media) {
        this.models = models;
        this.solvers = solvers;
        this.regions = regions;
        this.media = media;
    }

    /** These medium models, each with its parameters. Any solver or region name passes. */
    public static InstalledServices of(Map<String, List<Parameter>> models) {
        return new InstalledServices(new TreeMap<>(models), null, null, null);
    }

    /** What a composer has in service at this moment. */
    public static InstalledServices of(Composer composer) {
        List<ServiceInfo> services = composer.services();
        return of(inRole(services, ServiceInfo.Role.MEDIUM)
                        .collect(Collectors.toMap(ServiceInfo::name, ServiceInfo::parameters)))
                .withSolvers(inRole(services, ServiceInfo.Role.SOLVER)
                        .map(ServiceInfo::name)
                        .toList())
                .withRegions(inRole(services, ServiceInfo.Role.REGION)
                        .map(ServiceInfo::name)
                        .toList())
                .withMedia(medium -> frequencyHz -> composer.constants(medium, frequencyHz));
    }

    private static Stream<ServiceInfo> inRole(List<ServiceInfo> services, ServiceInfo.Role role) {
        return services.stream().filter(service -> service.role() == role && !service.isShadowed());
    }

    /** These services, with only these solvers. */
    public InstalledServices withSolvers(Collection<String> names) {
        return new InstalledServices(models, withAuto(names), regions, media);
    }

    /** These services, with only these regions. */
    public InstalledServices withRegions(Collection<String> names) {
        return new InstalledServices(models, solvers, withAuto(names), media);
    }

    /**
     * These services, with a way to make media. Each is then tried at its scenario's lowest and highest frequency, so
     * that what only its model can object to, by an {@link IllegalArgumentException}, is refused with its line and key.
     */
    public InstalledServices withMedia(Function<MediumSpec, Medium> maker) {
        return new InstalledServices(models, solvers, regions, maker);
    }

    /**
     * The solver that a command-line option names, or {@code auto}.
     *
     * @throws InputException if there is none, suggesting the nearest
     */
    public String solver(String option, String name) {
        return solver(name, Place.option(option));
    }

    /**
     * The region that a command-line option names, or {@code auto}.
     *
     * @throws InputException if there is none, suggesting the nearest
     */
    public String region(String option, String name) {
        return region(name, Place.option(option));
    }

    public String solver(String name, Place place) {
        return solvers == null ? name : Names.choose("solver", name, solvers, place);
    }

    public String region(String name, Place place) {
        return regions == null ? name : Names.choose("region", name, regions, place);
    }

    public Set<String> modelNames() {
        return models.keySet();
    }

    public List<Parameter> parameters(String model) {
        return models.getOrDefault(model, List.of());
    }

    public Optional<Function<MediumSpec, Medium>> media() {
        return Optional.ofNullable(media);
    }

    private static List<String> withAuto(Collection<String> names) {
        return Stream.concat(Stream.of("auto"), names.stream()).distinct().toList();
    }
}
