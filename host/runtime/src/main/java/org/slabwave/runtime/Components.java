package org.slabwave.runtime;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.slabwave.api.antenna.AntennaSolver;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.solver.FieldSolver;

/** Asks Declarative Services whether a bundle's components work. */
final class Components {
    private static final List<String> ROLES = List.of(
            MediumModel.class.getName(),
            SourceRegion.class.getName(),
            FieldSolver.class.getName(),
            AntennaSolver.class.getName());

    private Components() {}

    /** Gives the number of components. */
    static int requireWorking(BundleContext context, Bundle bundle) throws Fault {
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

    // The composer requests every service that has one of its roles, which activates it.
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

    static Fault failedActivation(String what, String cause) {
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
}
