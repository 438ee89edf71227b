package org.slabwave.runtime;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.slabwave.api.Service;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.composer.internal.registry.Registry;
import org.slabwave.composer.internal.registry.ServiceWatcher;

/** Starts a bundle and finds out whether it works. The registry is paused meanwhile, so no job sees it. */
final class StartCheck {
    /** One class of each package whose types cross between host and plugin. */
    private static final List<Class<?>> SHARED = List.of(
            Service.class, MediumModel.class, Problem.class, SourceRegion.class, FieldSolver.class, Complex.class);

    private static final List<String> ROLES =
            List.of(MediumModel.class.getName(), SourceRegion.class.getName(), FieldSolver.class.getName());

    private final BundleContext context;
    private final Registry registry;
    private final ServiceWatcher watcher;

    StartCheck(BundleContext context, Registry registry, ServiceWatcher watcher) {
        this.context = context;
        this.registry = registry;
        this.watcher = watcher;
    }

    /** Passes a bundle whose components all work. If it is a library, the result says why it gives no service. */
    Optional<Fault> start(Bundle bundle) throws Fault {
        try {
            bundle.start();
        } catch (BundleException failed) {
            throw notStarted(bundle, failed);
        }
        requireSharedClasses(bundle);
        int components = requireWorkingComponents(bundle);
        List<String> faults = watcher.faultsOf(bundle.getBundleId());
        if (!faults.isEmpty()) {
            throw new Fault(
                    String.join("; ", faults),
                    "Make its name(), description() and other plain getters return a value.");
        }
        if (registry.hasServices(bundle.getBundleId())) {
            return Optional.empty();
        }
        Fault noService = noService(bundle, components);
        boolean exports = bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null;
        if (!exports && bundle.getRegisteredServices() == null) {
            throw noService;
        }
        return Optional.of(noService);
    }

    private Fault notStarted(Bundle bundle, BundleException failed) {
        if (bundle.getState() != Bundle.INSTALLED) {
            return failedActivation("the bundle", Fault.rootOf(failed));
        }
        return Requirements.unmet(bundle, context.getBundle())
                .orElseGet(() -> new Fault(
                        "it cannot be resolved: " + Fault.rootOf(failed),
                        "Check its manifest. A singleton bundle cannot start beside the one it replaces: remove that first.",
                        true));
    }

    private static void requireSharedClasses(Bundle bundle) throws Fault {
        Set<Object> imported = new HashSet<>();
        for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE)) {
            if (wire.getProvider().getBundle().getBundleId() == Constants.SYSTEM_BUNDLE_ID) {
                imported.add(wire.getCapability().getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE));
            }
        }
        for (Class<?> shared : SHARED) {
            if (!imported.contains(shared.getPackageName())
                    && bundle.getResource(shared.getName().replace('.', '/') + ".class") != null) {
                throw new Fault(
                        "it has its own copy of " + shared.getPackageName()
                                + ", a part of the API that the host must share with it",
                        "Give slabwave-api the scope 'provided', and do not shade or embed it or Commons Math.");
            }
        }
    }

    private int requireWorkingComponents(Bundle bundle) throws Fault {
        ServiceComponentRuntime components =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        Collection<ComponentDescriptionDTO> descriptions = components.getComponentDescriptionDTOs(bundle);
        for (ComponentDescriptionDTO description : descriptions) {
            for (ComponentConfigurationDTO configuration : components.getComponentConfigurationDTOs(description)) {
                if (configuration.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
                    throw failedActivation(description.name, rootLine(configuration.failure));
                }
                if (configuration.state == ComponentConfigurationDTO.SATISFIED && shouldBeActive(description)) {
                    throw failedActivation(description.name, whyInactive(bundle, description));
                }
                if (configuration.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
                    throw unsatisfied(description, configuration.unsatisfiedReferences[0].name);
                }
            }
        }
        return descriptions.size();
    }

    // The composer has asked for every service in one of its roles.
    private static boolean shouldBeActive(ComponentDescriptionDTO component) {
        return component.immediate || Stream.of(component.serviceInterfaces).anyMatch(ROLES::contains);
    }

    // Declarative Services keeps no record of a class that fails to load.
    private static String whyInactive(Bundle bundle, ComponentDescriptionDTO component) {
        try {
            return bundle.loadClass(component.implementationClass).getName() + " gave no service object";
        } catch (ClassNotFoundException | LinkageError unloadable) {
            return Fault.rootOf(unloadable);
        }
    }

    private static Fault failedActivation(String what, String cause) {
        return new Fault(
                what + " failed to activate: " + cause,
                cause.contains("ClassNotFound") || cause.contains("NoClassDefFound")
                        ? "Pack that class into the plugin, or import its package."
                        : "Fix the code that threw this, in a constructor, initialiser or activate method.");
    }

    private static String rootLine(String stackTrace) {
        String cause = "Caused by: ";
        return stackTrace
                .lines()
                .filter(line -> line.startsWith(cause))
                .reduce((outer, inner) -> inner)
                .map(line -> line.substring(cause.length()))
                .orElse(stackTrace.lines().findFirst().orElse(""));
    }

    private static Fault unsatisfied(ComponentDescriptionDTO component, String reference) {
        String service = Stream.of(component.references)
                .filter(each -> each.name.equals(reference))
                .map(each -> each.interfaceName)
                .findFirst()
                .orElse(reference);
        return new Fault(
                component.name + " needs the service " + service + ", which no bundle here gives",
                "Install a bundle that does.",
                true);
    }

    private static Fault noService(Bundle bundle, int components) {
        String annotate =
                "annotate the class with @Component(service = MediumModel.class), or SourceRegion or FieldSolver, and build with bnd-maven-plugin.";
        String descriptors = bundle.getHeaders("").get(ComponentConstants.SERVICE_COMPONENT);
        if (descriptors == null) {
            return new Fault(
                    "it has no component descriptor: its manifest has no Service-Component",
                    "To make it a plugin, " + annotate);
        }
        return components == 0
                ? new Fault(
                        "its component descriptor, " + descriptors + ", is missing or malformed",
                        "To have it written, " + annotate)
                : new Fault(
                        "none of its components is published as a MediumModel, SourceRegion or FieldSolver",
                        "To publish one, " + annotate);
    }
}
