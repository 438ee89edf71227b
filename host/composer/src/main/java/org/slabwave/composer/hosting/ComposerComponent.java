package org.slabwave.composer.hosting;

import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.slabwave.composer.Composer;

/** Publishes a {@link Composer} over the services of whatever container this bundle runs in. */
@Component(
        service = {},
        immediate = true)
@Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>=\"org.slabwave.composer.Composer\"",
        uses = Composer.class)
public final class ComposerComponent {
    private final HostedComposer hosted;
    private final ServiceRegistration<Composer> registration;

    @Activate
    public ComposerComponent(BundleContext context) {
        hosted = new HostedComposer(context);
        registration = context.registerService(Composer.class, hosted.composer(), null);
    }

    @Deactivate
    void deactivate() {
        registration.unregister();
        hosted.close();
    }
}
