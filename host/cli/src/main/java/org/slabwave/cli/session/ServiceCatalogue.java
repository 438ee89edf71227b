package org.slabwave.cli.session;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.input.internal.scope.InstalledServices;

/** The services that jobs can use at this moment. */
public final class ServiceCatalogue {
    private final Composer composer;
    private final List<ServiceInfo> services;

    public ServiceCatalogue(Composer composer) {
        this.composer = composer;
        services = composer.services();
    }

    public List<ServiceInfo> of(ServiceInfo.Role role) {
        return services.stream()
                .filter(service -> service.role() == role && !service.isShadowed())
                .toList();
    }

    public Set<String> solversThatPromiseTolerance() {
        return solvers(ServiceInfo::promisesTolerance);
    }

    public Set<String> solversChosenByNameOnly() {
        return solvers(ServiceInfo::isChosenByNameOnly);
    }

    private Set<String> solvers(Predicate<ServiceInfo> kind) {
        return of(ServiceInfo.Role.SOLVER).stream()
                .filter(kind)
                .map(ServiceInfo::name)
                .collect(Collectors.toSet());
    }

    public InstalledServices installed() {
        return InstalledServices.of(composer);
    }
}
