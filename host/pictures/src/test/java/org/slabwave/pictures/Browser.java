package org.slabwave.pictures;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slabwave.pictures.text.Markup;

/** A headless Chromium of the test's own, driven over the DevTools protocol. */
public final class Browser implements AutoCloseable {
    private static final int PATIENCE_S = 120;

    private final Process process;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final List<String> events = new ArrayList<>();
    private WebSocket socket;
    private String session = "";
    private int lastId;

    public static Optional<Path> find() {
        return Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Arrays.stream(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    public Browser(Path program, Path profile) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-port=0",
                "--window-size=1000,900",
                "--user-data-dir=" + profile));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(profile.resolve("log").toFile())
                .start();
    }

    public void open(Path profile, Path page) throws Exception {
        Path portFile = profile.resolve("DevToolsActivePort");
        for (int tries = 0;
                !Files.exists(portFile) || Files.readAllLines(portFile).size() < 2;
                tries++) {
            assertTrue(process.isAlive() && tries < 20 * PATIENCE_S, Files.readString(profile.resolve("log")));
            Thread.sleep(50);
        }
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile))), new Inbox())
                .get(PATIENCE_S, TimeUnit.SECONDS);
        String target = field("targetId", call("Target.createTarget", "'url':'about:blank'"));
        session = field("sessionId", call("Target.attachToTarget", "'flatten':true,'targetId':'" + target + "'"));
        for (String domain : List.of("Network", "Log", "Runtime")) {
            call(domain + ".enable", "");
        }
        call("Page.navigate", "'url':" + Markup.json(page.toUri().toString()));
        evaluate(
                "new Promise(done => document.readyState === `complete` ? done(1) : addEventListener(`load`, () => done(1)))");
    }

    private final class Inbox implements WebSocket.Listener {
        private final StringBuilder parts = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
                messages.add(parts.toString());
                parts.setLength(0);
            }
            from.request(1);
            return null;
        }
    }

    /** The parameters are JSON with single quotes. */
    private String call(String method, String parameters) throws Exception {
        String target = session.isEmpty() ? "" : "'sessionId':'" + session + "',";
        String request =
                "{'id':" + ++lastId + "," + target + "'method':'" + method + "','params':{" + parameters + "}}";
        socket.sendText(request.replace('\'', '"'), true).get(PATIENCE_S, TimeUnit.SECONDS);
        while (true) {
            String message = messages.poll(PATIENCE_S, TimeUnit.SECONDS);
            assertNotNull(message, method);
            if (message.startsWith("{\"id\":" + lastId + ",")) {
                return message;
            }
            events.add(message);
        }
    }

    private static String field(String name, String json) {
        Matcher value = Pattern.compile("\"" + name + "\":\"([^\"]*)\"").matcher(json);
        assertTrue(value.find(), json);
        return value.group(1);
    }

    /** The value of an expression, which must hold no single quote, as text. */
    public String evaluate(String script) throws Exception {
        String encoding = "Promise.resolve(" + script + ").then(encodeURIComponent)";
        String reply = call("Runtime.evaluate", "'awaitPromise':true,'expression':" + Markup.json(encoding));
        return URLDecoder.decode(field("value", reply), StandardCharsets.UTF_8);
    }

    public void moveMouse(String x, String y) throws Exception {
        call("Input.dispatchMouseEvent", "'type':'mouseMoved','x':" + x + ",'y':" + y);
    }

    /** Presses the left button at one point and lets it go at another. */
    public void drag(int fromX, int fromY, int toX, int toY) throws Exception {
        String event = "'type':'%s','button':'left','buttons':1,'clickCount':1,'x':%s,'y':%s";
        call("Input.dispatchMouseEvent", event.formatted("mousePressed", fromX, fromY));
        call("Input.dispatchMouseEvent", event.formatted("mouseMoved", toX, toY));
        call("Input.dispatchMouseEvent", event.formatted("mouseReleased", toX, toY));
    }

    /** The DevTools events of this kind so far. */
    public List<String> events(String method) {
        return events.stream()
                .filter(event -> event.startsWith("{\"method\":\"" + method + "\""))
                .toList();
    }

    /** Ends every process of this browser, so that none writes to the profile while it is being deleted. */
    @Override
    public void close() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        if (socket == null) {
            process.destroy();
        } else {
            // Only an orderly exit removes the files that it keeps outside the profile.
            socket.sendText("{\"id\":0,\"method\":\"Browser.close\"}", true)
                    .exceptionally(gone -> socket)
                    .join();
        }
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
