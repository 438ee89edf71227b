package org.slabwave.runtime;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.ComponentConstants;
import org.slabwave.api.Service;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.composer.hosting.HostedComposer;

/** Starts bundles and finds out whether they work. The composer is paused meanwhile, so no job sees them. */
final class StartCheck {
    /** One class of each package whose types cross between host and plugin. */
    private static final List<Class<?>> SHARED = List.of(
            Service.class, MediumModel.class, Problem.class, SourceRegion.class, FieldSolver.class, Complex.class);

    private final BundleContext context;
    private final HostedComposer composer;

    StartCheck(BundleContext context, HostedComposer composer) {
        this.context = context;
        this.composer = composer;
    }

    /** Starts a bundle, unless it is a fragment, which attaches to its host instead. */
    void start(Bundle bundle) throws Fault {
        try {
            if (!isFragment(bundle)) {
                bundle.start();
            }
        } catch (BundleException failed) {
            throw bundle.getState() == Bundle.INSTALLED
                    ? unresolved(bundle, Fault.rootOf(failed))
                    : Components.failedActivation("the bundle", Fault.rootOf(failed));
        }
    }

    /**
     * Checks that all the components of a started bundle work. If it is a library, the result says why it gives no
     * service.
     */
    Optional<Fault> check(Bundle bundle) throws Fault {
        if (isFragment(bundle)) {
            if (!isAttached(bundle)) {
                throw unresolved(bundle, "its host did not take it in");
            }
            return Optional.of(new Fault("it is a fragment, and its host gives any services in it", ""));
        }
        requireSharedClasses(bundle);
        int components = Components.requireWorking(context, bundle);
        List<String> faults = composer.faultsOf(bundle);
        if (!faults.isEmpty()) {
            throw new Fault(
                    String.join("; ", faults),
                    "Make its name(), description() and other plain getters return a value.");
        }
        if (!composer.offeredBy(bundle).isEmpty()) {
            return Optional.empty();
        }
        Fault noService = noService(bundle, components);
        boolean exports = bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null;
        if (!exports && bundle.getRegisteredServices() == null) {
            throw noService;
        }
        return Optional.of(noService);
    }

    private static boolean isFragment(Bundle bundle) {
        return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
    }

    static boolean isAttached(Bundle fragment) {
        BundleWiring wiring = fragment.adapt(BundleWiring.class);
        return wiring != null
                && wiring.getRequiredWires(HostNamespace.HOST_NAMESPACE).stream()
                        .anyMatch(wire -> wire.getProvider().getBundle().getState() != Bundle.UNINSTALLED);
    }

    static Fault noHost(String hostName) {
        return new Fault(
                "it is a fragment of " + hostName + ", which is not in service",
                "Install that bundle, in a version that its Fragment-Host allows.",
                true);
    }

    private Fault unresolved(Bundle bundle, String cause) {
        return Requirements.unmet(bundle, context.getBundle())
                .orElseGet(() -> new Fault(
                        "it cannot be resolved: " + cause,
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

    private static Fault noService(Bundle bundle, int components) {
        String annotate =
                "annotate the class with @Component(service = MediumModel.class), or SourceRegion, FieldSolver or AntennaSolver, and build with bnd-maven-plugin.";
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
                        "none of its components is published as a MediumModel, SourceRegion, FieldSolver or AntennaSolver",
                        "To publish one, " + annotate);
    }
}
