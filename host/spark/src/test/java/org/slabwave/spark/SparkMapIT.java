package org.slabwave.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.MapFiles;
import org.slabwave.coverage.MapJob;
import org.slabwave.runtime.Slabwave;

/** Submits the jar to a cluster of two executors, each a process on 127.0.0.1. */
class SparkMapIT {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String SPARK_JARS = System.getProperty("spark.jars.folder") + File.separator + "*";

    @TempDir
    Path folder;

    private final List<Process> processes = new CopyOnWriteArrayList<>();

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aClusterThatLosesAnExecutorGivesTheSameBitsAsThreads() throws IOException, InterruptedException {
        Path scenario = writeScenario();
        Path plugins = writePlugin();
        try (Slabwave host = Slabwave.builder().pluginFolder(plugins).open()) {
            MapFiles.write(
                    folder.resolve("threads.tif"),
                    MapJob.read(scenario, host).run(RunOptions.defaults()).map());
        }

        Process driver = submit(scenario.toString(), "--plugins", plugins.toString(), "--output", "spark.tif");
        Map<String, Process> executors = new HashMap<>();
        StringBuilder log = new StringBuilder();
        try (BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                log.append(line).append('\n');
                if (line.startsWith(TwoExecutors.WAITING)) {
                    for (String id : List.of("1", "2")) {
                        executors.put(id, startExecutor(id, line.substring(TwoExecutors.WAITING.length())));
                    }
                } else if (executors.size() == 2 && line.contains("Finished task")) {
                    executors
                            .remove(line.replaceAll(".*\\(executor (\\d)\\).*", "$1"))
                            .destroyForcibly();
                }
            }
        }
        assertEquals(0, driver.waitFor(), log::toString);
        assertTrue(log.toString().contains("Lost executor"), log::toString);
        assertEquals(-1, Files.mismatch(folder.resolve("threads.tif"), folder.resolve("spark.tif")));
    }

    /** Starts the class that the script spark-submit starts. Only the driver has the tests' classes. */
    private Process submit(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("org.apache.spark.deploy.SparkSubmit"));
        command.addAll(List.of("--master", TwoExecutors.MASTER, "--conf", "spark.ui.enabled=false"));
        command.addAll(List.of("--conf", "spark.driver.host=" + LOOPBACK));
        command.addAll(List.of("--conf", "spark.driver.bindAddress=" + LOOPBACK));
        command.add(System.getProperty("application.jar"));
        command.addAll(List.of(arguments));
        Path testClasses = Path.of("target/test-classes").toAbsolutePath();
        return start(java("driver", SPARK_JARS + File.pathSeparator + testClasses, command));
    }

    private Process startExecutor(String id, String port) throws IOException {
        List<String> command = new ArrayList<>(List.of("org.apache.spark.executor.CoarseGrainedExecutorBackend"));
        command.addAll(List.of("--driver-url", "spark://CoarseGrainedScheduler@" + LOOPBACK + ":" + port));
        command.addAll(List.of("--executor-id", id, "--hostname", LOOPBACK, "--cores", "1", "--app-id", "map"));
        return start(
                java("executor-" + id, SPARK_JARS, command).redirectOutput(new File("target/executor-" + id + ".log")));
    }

    private ProcessBuilder java(String name, String classPath, List<String> arguments) throws IOException {
        Path own = name.equals("driver") ? folder : Files.createDirectory(folder.resolve(name));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + own, "-cp", classPath));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(own.toFile()).redirectErrorStream(true);
        builder.environment().putAll(Map.of("SPARK_LOCAL_IP", LOOPBACK, "SPARK_LOCAL_HOSTNAME", LOOPBACK));
        return builder;
    }

    private Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    private Path writeScenario() throws IOException {
        ByteBuffer hills = ByteBuffer.allocate(2 * 1201 * 1201);
        for (int pixel = 0; hills.hasRemaining(); pixel++) {
            hills.putShort(
                    (short) (200 + 15 * Math.sin(0.4 * Math.floorDiv(pixel, 1201)) * Math.cos(0.3 * (pixel % 1201))));
        }
        Files.write(folder.resolve("N44W072.hgt"), hills.array());
        return Files.writeString(folder.resolve("hills.yaml"), """
                frequency: 2 MHz
                ground: peat
                source: {latitude: 44.5, longitude: -71.5, height: 2 m}
                receivers: {height: 2 m}
                area: {radius: 1 km, radials: 320, elevation: N44W072.hgt}
                """);
    }

    private Path writePlugin() throws IOException {
        Manifest manifest = new Manifest(new ByteArrayInputStream("""
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: com.example.peat
                Import-Package: org.slabwave.api,org.slabwave.api.medium,
                 org.apache.commons.math3.complex
                Service-Component: peat.xml
                """.getBytes(StandardCharsets.UTF_8)));
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugins.resolve("peat.jar")), manifest);
                InputStream code = Peat.class.getResourceAsStream("Peat.class")) {
            jar.putNextEntry(new JarEntry("org/slabwave/spark/Peat.class"));
            code.transferTo(jar);
            jar.putNextEntry(new JarEntry("peat.xml"));
            jar.write("""
                    <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="peat">
                      <implementation class="org.slabwave.spark.Peat"/>
                      <service><provide interface="org.slabwave.api.medium.MediumModel"/></service>
                    </scr:component>""".getBytes(StandardCharsets.UTF_8));
        }
        return plugins;
    }
}
