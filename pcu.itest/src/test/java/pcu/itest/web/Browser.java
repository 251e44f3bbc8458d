package pcu.itest.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import pcu.itest.host.Pcu;
import pcu.itest.lab.Await;
import pcu.itest.lab.Program;
import pcu.testing.Prerequisites;

/** Headless Chromium, driven through the W3C WebDriver protocol. */
final class Browser implements AutoCloseable {
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server");

    private final HttpClient http = HttpClient.newHttpClient();
    private final Path chromium = Prerequisites.requireProgram("chromium");
    private final Path folder;
    private final Program driver;
    private final int port = Pcu.freePort();
    private String session = "";

    Browser(Path folder) {
        this.folder = folder;
        String program = Prerequisites.requireProgram("chromedriver").toString();
        driver = new Program("chromedriver", folder, List.of(program, "--port=" + port)).start();
    }

    void start() throws IOException {
        driver.awaitLog("started successfully");
        List<String> flags = new ArrayList<>(FLAGS);
        flags.add("--user-data-dir=" + folder.resolve("profile"));
        if (Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0)) {
            // Chromium does not start as root with its sandbox.
            flags.add("--no-sandbox");
        }
        Map<String, Object> options = Map.of(
                "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags),
                "goog:loggingPrefs", Map.of("browser", "WARNING"));
        session = "/"
                + post("", Map.of("capabilities", Map.of("alwaysMatch", options)))
                        .getAsJsonObject()
                        .get("sessionId")
                        .getAsString();
    }

    void open(String address) {
        post("/url", Map.of("url", address));
    }

    void resize(int width, int height) {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** The value of a JavaScript expression, in which the argument is {@code arguments[0]}. */
    JsonElement evaluate(String expression, Object... arguments) {
        return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of(arguments)));
    }

    int count(String selector) {
        return evaluate("document.querySelectorAll(arguments[0]).length", selector)
                .getAsInt();
    }

    String text(String selector) {
        return evaluate("document.querySelector(arguments[0])?.innerText ?? ''", selector)
                .getAsString();
    }

    void await(String selector, String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
        try {
            Await.until(
                    selector + " to show " + regex,
                    () -> pattern.matcher(text(selector)).find());
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + ":\n" + text("body"), e);
        }
    }

    void click(String selector) {
        post(element(selector) + "/click", Map.of());
    }

    void type(String selector, String text) {
        post(element(selector) + "/clear", Map.of());
        post(element(selector) + "/value", Map.of("text", text));
    }

    /** The console's warnings and errors since the last call, which include breaches of the page's policy. */
    List<JsonElement> complaints() {
        return post("/se/log", Map.of("type", "browser")).getAsJsonArray().asList();
    }

    void photograph(Path file) throws IOException {
        JsonElement picture = devTools("Page.captureScreenshot", Map.of());
        Files.write(
                file,
                Base64.getDecoder().decode(picture.getAsJsonObject().get("data").getAsString()));
    }

    private JsonElement devTools(String command, Map<String, Object> parameters) {
        return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
    }

    private String element(String selector) {
        JsonElement found = post("/element", Map.of("using", "css selector", "value", selector));
        return "/element/"
                + found.getAsJsonObject().asMap().values().iterator().next().getAsString();
    }

    private JsonElement post(String path, Map<String, ?> body) {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body))));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/session" + session + path))
                .version(HttpClient.Version.HTTP_1_1);
    }

    private JsonElement send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).as(response::body).isEqualTo(200);
            return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(driver.log(), e);
        }
    }

    @Override
    public void close() {
        try {
            if (!session.isEmpty()) {
                // In good order, so that it no longer writes to its profile when that is deleted.
                send(request("").DELETE());
            }
        } finally {
            driver.kill();
        }
    }
}
