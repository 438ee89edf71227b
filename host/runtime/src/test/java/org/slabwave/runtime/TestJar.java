package org.slabwave.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.runtime.fixture.VersionSolver;

/** Packs test classes into a jar, with whatever is to be wrong with it. */
final class TestJar {
    static final String NAME = "com.example.version";
    static final String IMPORTS =
            "org.slabwave.api,org.slabwave.api.problem,org.slabwave.api.solver,org.osgi.framework";
    static final String DESCRIPTOR = "OSGI-INF/component.xml";

    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    static TestJar bundle(String name, int version) {
        return new TestJar()
                .header("Bundle-ManifestVersion", "2")
                .header("Bundle-SymbolicName", name)
                .header("Bundle-Version", version + ".0.0");
    }

    static TestJar solver(int version) {
        return bundle(NAME, version)
                .header("Import-Package", IMPORTS)
                .header("Service-Component", DESCRIPTOR)
                .classes(VersionSolver.class.getNestMembers())
                .component(VersionSolver.class.getName(), FieldSolver.class, "");
    }

    static TestJar medium(Class<? extends MediumModel> model, String moreXml) {
        return bundle("com.example.medium", 1)
                .header(
                        "Import-Package",
                        "org.slabwave.api,org.slabwave.api.medium,org.slabwave.composer,org.apache.commons.math3.complex")
                .header("Service-Component", DESCRIPTOR)
                .classes(model)
                .component(model.getName(), MediumModel.class, moreXml);
    }

    /** A null value takes the header out. */
    TestJar header(String name, String value) {
        headers.compute(name, (key, old) -> value);
        return this;
    }

    TestJar component(String className, Class<?> service, String moreXml) {
        return file(DESCRIPTOR, String.format("""
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
                  <implementation class="%1$s"/><service><provide interface="%s"/></service>%s
                </scr:component>""", className, service.getName(), moreXml));
    }

    TestJar file(String path, String text) {
        files.put(path, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    TestJar classes(Class<?>... types) {
        for (Class<?> type : types) {
            String path = type.getName().replace('.', '/') + ".class";
            try (InputStream code = type.getClassLoader().getResourceAsStream(path)) {
                files.put(path, code.readAllBytes());
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return this;
    }

    byte[] bytes() {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                jar.putNextEntry(new JarEntry(file.getKey()));
                jar.write(file.getValue());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    Path writeTo(Path file) throws IOException {
        return Files.write(file, bytes());
    }
}
